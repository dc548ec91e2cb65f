import { describe, expect, test } from 'vitest'
import {
  boxOf,
  driver,
  emit,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  leave,
  mount,
  outlast,
  run,
  set,
  until,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage()

const PAGE = `<div id="above"></div><div id="pane" style="height: 200px; overflow: auto">
  <p id="row" style="margin: 60px 0 400px 100px"><button id="a" data-tooltip="A">A button</button></p></div>`

/** How far the tip is from where it should be, above the middle of what is seen of its target. */
function miss() {
  const [tip, target, pane] = ['.tipbus-tip', '#a', '#pane'].map((name) =>
    $(name).getBoundingClientRect(),
  )
  const across = tip.x + tip.width / 2 - (Math.max(target.x, pane.x) + target.right) / 2
  return Math.hypot(across, tip.bottom + 8 - target.top)
}

async function rest() {
  await outlast(300)
  await frames()
}

async function openAtRest(rules = '') {
  await mount(PAGE)
  await run((rules) => {
    const style = Object.assign(document.createElement('style'), { textContent: rules })
    const { sheet } = document.head.appendChild(style)
    // Through the style sheet, which no event and no mutation record tells of.
    window.addRule = (rule) => void sheet.insertRule(rule, sheet.cssRules.length)
  }, rules)
  await emit('show::tooltip', 'a')
  await expectTips('A')
  await rest()
}

/** The frames and timers that the library asks for in a second. The test and its driver use some too. */
async function callsAtRest() {
  await run(() => {
    window.calls = 0
    for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
      const original = window[name]
      window[name] = (...args) => {
        if (Error().stack.includes('client.js')) window.calls++
        return original(...args)
      }
    }
  })
  await outlast(1000)
  return run(() => window.calls)
}

describe('at rest, no frame or timer runs', () => {
  testBoth('for an open tip, also after it has moved', async () => {
    await openAtRest()
    await run(() => void ($('#pane').scrollTop = 20))
    await until(miss).toBeLessThan(1)
    await rest()
    expect(await callsAtRest()).toBe(0)
    await run(() => void ($('#pane').scrollTop = 0))
    await until(() => window.calls).toBeGreaterThan(0)
  })

  testBoth('for a pointer in the gap, and its leaving is still noticed', async () => {
    await mount(PAGE)
    await hover('#a')
    await expectTips('A')
    const { x, y, width } = await boxOf('#a')
    await driver.move(Math.round(x + width / 2 + 9), Math.round(y - 4))
    await expectTipsToStay('A')
    expect(await callsAtRest()).toBe(0)
    await driver.move(Math.round(x + width + 90), Math.round(y - 4))
    await expectTips()
  })
})

test.each([
  ['a layout shift', () => void ($('#above').style.height = '40px')],
  ['a rule that moves it', () => window.addRule('#above { height: 3px }')],
  ['a rule that narrows it', () => window.addRule('#a { width: 50px; white-space: nowrap }')],
  ['a rule that shrinks it about its centre', () => window.addRule('#a { scale: 0.5 }')],
  ['a rule that widens the tip', () => window.addRule('.tipbus-content { width: 200px }')],
  [
    'a transition that starts later',
    () => window.addRule('#row { translate: 50px; transition: translate 0.1s 0.2s }'),
  ],
  [
    'a scripted animation',
    () => void $('#row').animate({ translate: '60px' }, { duration: 100, fill: 'forwards' }),
  ],
])('a resting tip follows %s', async (_, change) => {
  await openAtRest()
  const boxes = async () => [await boxOf('#a'), (await boxOf('.tipbus-tip')).width]
  const before = await boxes()
  await run(change)
  await rest()
  await until(miss).toBeLessThan(1)
  expect(await boxes()).not.toEqual(before)
})

test('it follows a target that moves while frames stall', async () => {
  await openAtRest()
  await run(async () => {
    const original = window.requestAnimationFrame
    const stalled = []
    await new Promise((resume) => {
      // The frame that follows the first change is the last for a while.
      window.requestAnimationFrame = (callback) =>
        original(() => {
          window.requestAnimationFrame = (callback) => stalled.push(callback)
          callback()
          window.addRule('#row { translate: 60px }')
          setTimeout(resume, 400)
        })
      window.addRule('#a { width: 120px }')
    })
    window.requestAnimationFrame = original
    for (const callback of stalled) original(callback)
  })
  await until(miss).toBeLessThan(1)
})

test('it still follows a target that has moved in the same render as its content changed', async () => {
  await mount(
    `<div id="pane"><p id="row" :style="{ margin: \`100px \${left}px\` }">
      <button id="a" v-tooltip="text">A button</button></p></div>`,
    () => ({ left: 100, text: 'A' }),
  )
  await emit('show::tooltip', 'a')
  await expectTips('A')
  await rest()
  await set({ left: 300, text: 'B' })
  await expectTips('B')
  await rest()
  await run(() => void $('#row').animate({ translate: '60px' }, { fill: 'forwards' }))
  await rest()
  await until(miss).toBeLessThan(1)
})

test('it follows a target of which a clipping ancestor comes to show more', async () => {
  await openAtRest('#a { margin-left: -130px }')
  await run(() => window.addRule('#a { margin-left: -110px }'))
  await until(miss).toBeLessThan(1)
})

testBoth.each([
  ['a rule', () => window.addRule('#row { display: none }')],
  [
    'a new style sheet',
    () => document.head.insertAdjacentHTML('beforeend', '<style>#a { visibility: hidden }</style>'),
  ],
  [
    'a late transition',
    () => void ($('#row').style = 'visibility: hidden; transition: visibility 0s 0.2s'),
  ],
])('a resting tip closes when %s hides its target', async (_, hide) => {
  await openAtRest()
  await run(hide)
  await rest()
  await expectTips()
})

test('it closes when its target shows only in a hovered row, and the pointer leaves', async () => {
  await mount(PAGE)
  await run(() =>
    document.head.insertAdjacentHTML(
      'beforeend',
      '<style>#row:not(:hover) #a { visibility: hidden }</style>',
    ),
  )
  await hover('#row')
  await emit('show::tooltip', 'a')
  await expectTipsToStay('A')
  await leave()
  await expectTips()
})

test('it follows what a placement function reads', async () => {
  await mount(
    `<button id="a" v-tooltip="{ content: 'A', placement: () => side }">A</button>`,
    () => ({ side: 'top' }),
  )
  await emit('show::tooltip', 'a')
  await expectTipsToStay('A')
  await set({ side: 'bottom' })
  await until(() => $('.tipbus-tip').dataset.side).toBe('bottom')
})
