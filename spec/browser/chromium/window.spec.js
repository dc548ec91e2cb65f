import { expect, test } from 'vitest'
import {
  boxOf,
  click,
  driver,
  emit,
  expectFocus,
  expectModals,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  mount,
  outlastScrolling,
  press,
  run,
  until,
  usePage,
} from '../support/page.js'

usePage()

/** A driven page never loses focus, so this sends what a browser does when its window does. */
const switchWindowAndBack = () =>
  run(() => {
    const focusEvent = (type) => new FocusEvent(type, { bubbles: true, composed: true })
    document.activeElement.dispatchEvent(focusEvent('focusout'))
    dispatchEvent(new FocusEvent('blur'))
    dispatchEvent(new FocusEvent('focus'))
    document.activeElement.dispatchEvent(focusEvent('focusin'))
  })

test.each([
  ['the keyboard', () => press('Tab')],
  ['the pointer', () => click('#a')],
])(
  'after %s opened a tooltip, a switch of windows leaves none, and focus where it is',
  async (_, open) => {
    await mount('<button id="a" data-tooltip="A">A</button>')
    await open()
    await expectTips('A')
    await press('Alt')
    await switchWindowAndBack()
    await expectTipsToStay()
    await expectFocus('a')
  },
)

test('a popover that is being typed in outlasts a switch of windows', async () => {
  await mount(
    '<PopoverTrigger triggers="click blur"><button id="a">A</button><template #content>Name<input id="name"></template></PopoverTrigger>',
  )
  await click('#a')
  await expectTips('Name')
  await click('#name')
  await switchWindowAndBack()
  await expectTipsToStay('Name')
  await expectFocus('name')
})

test("a press on the page's scrollbar is no outside press", async () => {
  await mount(
    `<button id="a" v-popover="'A'" style="position: fixed">A</button><div style="height: 3000px"></div>`,
  )
  await click('#a')
  await expectTips('A')
  await driver.page.mouse.click(894, 60)
  await expectTipsToStay('A')
})

test('a tip in a fullscreen element is on top and hoverable', async () => {
  await mount(
    `<div id="stage" style="padding: 100px"><button id="a" data-tooltip="A" @click="$event.target.parentNode.requestFullscreen()">A</button></div>`,
  )
  await click('#a')
  await until(() => document.fullscreenElement?.id).toBe('stage')
  await emit('show::tooltip', 'a')
  await expectTips('A')
  await hover('.tipbus-tip')
  await until(() => $('#stage .tipbus-tip').matches(':hover')).toBe(true)
})

test('a tip is placed right on a page with CSS zoom', async () => {
  await mount('<button id="a" data-tooltip="A">A</button>')
  await run(() => void (document.body.style.zoom = 1.5))
  await emit('show::tooltip', 'a')
  await expectTips('A')
  const [tip, target] = [await boxOf('.tipbus-tip'), await boxOf('#a')]
  expect(tip.x + tip.width / 2).toBeCloseTo(target.x + target.width / 2, 0)
  expect(target.top - tip.bottom).toBeCloseTo(12, 0)
})

// Not in WebKit, which reports a move when the page changes under the pointer.
test('a modal that closes under a resting pointer opens nothing until it moves', async () => {
  await mount(
    '<button id="a" v-modal.m data-tooltip="A">A</button><ModalDialog id="m" title="Title" />',
    undefined,
    { plugin: { tooltip: { delay: 0 } } },
  )
  const { x, y } = await boxOf('#a')
  await driver.move(Math.round(x + 5), Math.round(y + 5))
  await emit('show::modal', 'm')
  await driver.move(Math.round(x + 6), Math.round(y + 5))
  await until(() => log).toContain('modal::shown')
  await press('Escape')
  await until(() => log).toContain('modal::hidden')
  await expectTipsToStay()
  await driver.move(Math.round(x + 7), Math.round(y + 5))
  await expectTips('A')
})

test('the wheel scrolls the page through a tip, unless the tip scrolls', async () => {
  await mount('<button id="a" style="margin-top: 200px">A</button><div style="height: 3000px" />')
  const wheelOver = async (content, distance) => {
    await emit('show::tooltip', { target: 'a', content, html: true })
    await until(() => !!$('.tipbus-tip[data-side]')).toBe(true)
    await frames()
    await hover('.tipbus-content')
    await driver.page.mouse.wheel(0, distance)
  }
  await wheelOver('Short', 50)
  await until(() => scrollY).toBe(50)
  await wheelOver('Long<br>'.repeat(100), -50)
  await outlastScrolling()
  expect(await run(() => scrollY)).toBe(50)
})

test('a button with commandfor opens a modal', async () => {
  await mount('<button id="a" commandfor="m" command="show-modal">A</button><ModalDialog id="m" />')
  await click('#a')
  await until(() => log).toContain('modal::shown')
  await expectModals('m')
})
