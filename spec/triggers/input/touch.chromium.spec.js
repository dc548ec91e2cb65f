import { beforeEach, expect, test } from 'vitest'
import {
  boxOf,
  centreOf,
  driver,
  emit,
  expectModals,
  expectTips,
  expectTipsToStay,
  hover,
  mount,
  run,
  until,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage({ context: { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true } })

let devtools
beforeEach(async () => {
  devtools = await driver.page.context().newCDPSession(driver.page)
  await run(() => void ($('#app').style.padding = '200px 20px'))
})

const touch = (type, [x, y] = []) =>
  devtools.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y }] : [] })
const tap = async (selector) => driver.page.touchscreen.tap(...(await centreOf(selector)))
const mountButton = () =>
  mount('<button id="a" data-tooltip="A" @click="clicks++">A button</button>', () => ({
    clicks: 0,
  }))

testBoth('a tap only activates the control, and a touch elsewhere brings nothing up', async () => {
  await mountButton()
  await tap('#a')
  await expectTipsToStay()
  expect(await run(() => state.clicks)).toBe(1)
  await driver.page.touchscreen.tap(300, 500)
  await expectTipsToStay()
})

testBoth(
  'a long press shows the tooltip without activating, and a touch elsewhere closes it',
  async () => {
    await mountButton()
    await touch('touchStart', await centreOf('#a'))
    await expectTips('A')
    await touch('touchEnd')
    await expectTipsToStay('A')
    expect(await run(() => state.clicks)).toBe(0)
    await driver.page.touchscreen.tap(300, 500)
    await expectTips()
  },
)

testBoth('a swipe that starts on a trigger shows nothing', async () => {
  await mountButton()
  const [x, y] = await centreOf('#a')
  await touch('touchStart', [x, y])
  await touch('touchMove', [x, y + 60])
  await expectTipsToStay()
  await touch('touchEnd')
})

test('a tap toggles a popover, which fits a narrow screen', async () => {
  await mount(`<button id="a" style="width: 100%" v-popover="'word '.repeat(60)">A</button>`)
  await tap('#a')
  await until(() => !!$('[data-side]')).toBe(true)
  const { left, right } = await boxOf('.tipbus-tip')
  expect([left >= 5, right <= 355]).toEqual([true, true])
  await tap('#a')
  await expectTips()
})

test('a long, wide modal fits the screen, and scrolls to its buttons', async () => {
  await mount(
    '<ModalDialog id="m" size="xl" title="T"><p style="height: 1500px">Text</p></ModalDialog>',
  )
  await emit('show::modal', 'm')
  const { right, bottom } = await boxOf('dialog')
  expect([right <= 360, bottom <= 640]).toEqual([true, true])
  await driver.page.locator('.tipbus-bg-primary').tap()
  await expectModals()
})

const mountCard = () =>
  mount(
    `<p style="height: 90px" @click="hits.push('row')" /><TooltipTrigger><button id="a">A</button>
    <template #content><button id="act" @click="hits.push('card')">Card</button></template></TooltipTrigger>`,
    () => ({ hits: [] }),
  )

testBoth.each([
  [
    'a long press has opened',
    async () => {
      await touch('touchStart', await centreOf('#a'))
      await expectTips('Card')
      await touch('touchEnd')
    },
  ],
  ['the mouse holds', () => hover('#a')],
])('a tap in a card that %s acts there, and leaves it open', async (_, open) => {
  await mountCard()
  await open()
  await expectTipsToStay('Card')
  await tap('#act')
  await expectTipsToStay('Card')
  expect(await run(() => [...state.hits])).toEqual(['card'])
})

async function pen(type, more) {
  const [x, y] = await centreOf('#a')
  await devtools.send('Input.dispatchMouseEvent', { type, x, y, pointerType: 'pen', ...more })
}
const TIP = { button: 'left', clickCount: 1 }

testBoth.each([
  ['cannot hover shows the tooltip, and does not activate', false, 0],
  ['hovers is a click', true, 1],
])('a long press with a pen that %s', async (_, hovers, clicks) => {
  await mountButton()
  if (hovers) await pen('mouseMoved')
  await pen('mousePressed', { ...TIP, buttons: 1 })
  await expectTipsToStay('A')
  await pen('mouseReleased', TIP)
  await expectTipsToStay('A')
  expect(await run(() => state.clicks)).toBe(clicks)
})

test.each([
  ['popover', () => !!$('.tipbus-tip')],
  ['modal', () => $('dialog').open],
])(
  'on a page wider than the screen, a tap past the first screenful closes a %s',
  async (kind, isOpen) => {
    await mount(
      `<button id="popover" v-popover="'A'">A</button><ModalDialog id="modal" size="sm" /><p style="width: 1000px; height: 9px" />`,
    )
    await emit(`show::${kind}`, kind)
    await until(isOpen).toBe(true)
    await run(() => addEventListener('pointerdown', ({ clientX }) => (window.pressedAt = clientX)))
    await driver.page.touchscreen.tap(await run(() => visualViewport.width - 20), 600)
    await until(isOpen).toBe(false)
    expect(await run(() => window.pressedAt)).toBeGreaterThan(360)
  },
)

testBoth(
  'on a page wider than the screen, a tap past the first screenful closes a tooltip',
  async () => {
    await mount(
      '<button id="a" data-tooltip="A">A</button><p style="width: 1000px; height: 9px" />',
    )
    await emit('show::tooltip', 'a')
    await expectTips('A')
    await driver.page.touchscreen.tap(await run(() => visualViewport.width - 20), 600)
    await expectTips()
  },
)

testBoth('a short tap clicks, however long the page takes to hear of its end', async () => {
  await mountButton()
  await run(() => {
    $('#a').onpointerdown = () => {
      for (const end = performance.now() + 600; performance.now() < end;);
    }
  })
  const [x, y] = await centreOf('#a')
  const start = Date.now() / 1000
  const send = (type, touchPoints, timestamp) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp })
  await Promise.all([send('touchStart', [{ x, y }], start), send('touchEnd', [], start + 0.08)])
  await until(() => state.clicks).toBe(1)
  await expectTipsToStay()
})

testBoth.each([
  ['<input type="submit"', ['A']],
  ['<input type="checkbox"', ['A']],
  ['<input type="email"', []],
  ['<input readonly', []],
])('a long press on %s> shows %j', async (tag, texts) => {
  await mount(`${tag} id="a" data-tooltip="A">`)
  await touch('touchStart', await centreOf('#a'))
  await expectTipsToStay(...texts)
  await touch('touchEnd')
})

testBoth(
  'a menu that follows the lift of a long press does not open, but a later one does',
  async () => {
    const opensMenu = () =>
      run(() => $('#a').dispatchEvent(new MouseEvent('contextmenu', { cancelable: true })))
    await mountButton()
    await touch('touchStart', await centreOf('#a'))
    await expectTips('A')
    await touch('touchEnd')
    expect(await opensMenu()).toBe(false)
    await driver.press('Shift')
    expect(await opensMenu()).toBe(true)
  },
)

testBoth.each(['before', 'after'])(
  'a finger that comes down %s another, and lifts, leaves that one its long press',
  async (order) => {
    await mountButton()
    await run(() => window.testClock.freeze())
    const [x, y] = await centreOf('#a')
    const [finger, thumb] = [
      { x, y, id: 1 },
      { x: 300, y: 500, id: 2 },
    ]
    const send = (type, ...touchPoints) =>
      devtools.send('Input.dispatchTouchEvent', { type, touchPoints })
    await send('touchStart', order === 'before' ? thumb : finger)
    await send('touchStart', finger, thumb)
    await send('touchEnd', thumb)
    await expectTipsToStay('A')
    await touch('touchEnd')
  },
)
