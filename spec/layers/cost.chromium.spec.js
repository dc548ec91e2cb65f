// What a key or a frame costs is counted in calls, which no load on the machine can change.
import { expect, test } from 'vitest'
import { emit, expectTips, mount, press, run, until, usePage } from '../browser/support/page.js'

usePage({ realTime: true })

/** Counts the calls of a method in `window.calls`. */
const count = (type, method) =>
  run(
    (type, method) => {
      const { prototype } = window[type]
      const original = prototype[method]
      window.calls = 0
      prototype[method] = function (...args) {
        window.calls++
        return original.apply(this, args)
      }
    },
    type,
    method,
  )

/** Changes an inline style in each of 40 frames. Returns how many ms that took. */
const fade = (selector) =>
  run(async (selector) => {
    const start = performance.now()
    for (let frame = 0; frame < 40; frame++) {
      $(selector).style.opacity = 1 - frame / 50
      await new Promise(requestAnimationFrame)
    }
    return performance.now() - start
  }, selector)

test('Tab in a modal compares each of 2,000 radio buttons with one other at most', async () => {
  await mount(`<ModalDialog id="m"><p v-for="row in 500">
    <input v-for="n in 4" type="radio" :name="row" :checked="n === 2" :id="row + '-' + n"></p></ModalDialog>`)
  await emit('show::modal', 'm')
  await until(() => log).toContain('modal::shown')
  await run(() => $('[id="1-2"]').focus())
  await count('Node', 'getRootNode')
  await press('Tab')
  expect(await run(() => document.activeElement.id)).toBe('2-2')
  expect(await run(() => window.calls)).toBeLessThan(4000)
})

test("an element that fades beside a tip costs nothing for its children's number", async () => {
  await mount(`<button id="a" data-tooltip="A">A</button>
    <div id="big" style="height: 9px; overflow: hidden; margin-top: 99px"><p v-for="n in 5000" /></div>`)
  await emit('show::tooltip', 'a')
  await expectTips('A')
  await count('Element', 'getBoundingClientRect')
  await fade('#big')
  expect(await run(() => window.calls)).toBeLessThan(5000)
})

test('an inline animation in a list with getItem does not have each frame ask for the row', async () => {
  await mount(
    `<TooltipTrigger selector="button" :get-item="getItem" content="A">
      <button id="a">A</button><p id="bar">Bar</p></TooltipTrigger>`,
    () => ({ getItem: () => ({ id: 1, asked: window.asked++ }) }),
  )
  await emit('show::tooltip', 'a')
  await until(() => log).toContain('tooltip::shown')
  await run(() => void (window.asked = 0))
  await count('Document', 'elementsFromPoint')
  const ms = await fade('#bar')
  const [asked, hitTests] = await run(() => [window.asked, window.calls])
  expect(asked).toBe(0)
  // A burst of three steps, then one in each 110 ms, and another burst after a stall of that length.
  expect(hitTests).toBeLessThanOrEqual(4 + ms / 110 + (4 * Math.max(ms - 700, 0)) / 110)
})

test('a Tab that the page stops leaves no listener behind', async () => {
  await mount('<ModalDialog id="m"><p @keydown.stop><input id="a"><input></p></ModalDialog>')
  await emit('show::modal', 'm')
  await until(() => log).toContain('modal::shown')
  await run(() => $('#a').focus())
  await count('EventTarget', 'removeEventListener')
  await run(() => {
    const { addEventListener } = EventTarget.prototype
    EventTarget.prototype.addEventListener = function (...args) {
      window.calls--
      addEventListener.apply(this, args)
    }
  })
  await press('Tab')
  await until(() => window.calls).toBe(0)
})
