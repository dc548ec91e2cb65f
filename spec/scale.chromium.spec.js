import { expect, test } from 'vitest'
import { record } from './bench/measure/trace.js'
import {
  addStyle,
  centreOf,
  click,
  driver,
  emit,
  expectTips,
  frames,
  hover,
  leave,
  mount,
  outlast,
  press,
  run,
  set,
  until,
  usePage,
} from './browser/support/page.js'
import { testBoth } from './entries.js'

usePage({ mode: 'production' })

const FORMS = [
  '<button data-tooltip="A">A</button>',
  `<button v-tooltip="{ content: 'A', placement: 'right' }">A</button>`,
  '<TooltipTrigger :delay="{ show: 1 }"><button>A</button><template #content><b>A</b></template></TooltipTrigger>',
]

/** Counts, from now on, the calls that would give a trigger a cost of its own. */
const countCalls = () =>
  run(() => {
    window.calls = []
    const spied = [
      [EventTarget.prototype, 'addEventListener', 'removeEventListener'],
      [window, 'setTimeout', 'setInterval', 'requestAnimationFrame', 'getComputedStyle'],
      [Element.prototype, 'getBoundingClientRect'],
      ...[MutationObserver, ResizeObserver, IntersectionObserver].map(({ prototype }) => [
        prototype,
        'observe',
      ]),
    ]
    for (const [owner, ...names] of spied) {
      for (const name of names) {
        const original = owner[name]
        owner[name] = function (...args) {
          window.calls.push(name)
          return original.apply(this, args)
        }
      }
    }
  })

test.each(FORMS)(
  '2,000 triggers mount and leave with no listener, timer, observer or event: %s',
  async (form) => {
    await mount(`<p v-for="n in count">${form}</p>`, () => ({ count: 0 }))
    await countCalls()
    await set({ count: 2000 })
    expect(await run(() => $('#app').querySelectorAll('button').length)).toBe(2000)
    await set({ count: 0 })
    expect(await run(() => [window.calls, log])).toEqual([[], []])
  },
)

test('typing beside 1,000 triggers with inline options does no DOM work for them', async () => {
  await mount(
    `<input id="field" v-model="text"><div id="rows"><p v-for="n in 500">${FORMS[1] + FORMS[2]}</p></div>`,
    () => ({ text: '' }),
  )
  await click('#field')
  await run(() => {
    window.mutations = 0
    new MutationObserver(() => window.mutations++).observe($('#rows'), {
      subtree: true,
      childList: true,
      attributes: true,
    })
  })
  await countCalls()
  await press('a')
  expect(await run(() => [state.text, window.mutations, window.calls, log])).toEqual([
    'a',
    0,
    [],
    [],
  ])
})

test('no timer or frame runs once a tip has closed', async () => {
  await mount(FORMS[0])
  await hover('button')
  await expectTips('A')
  await leave()
  await until(() => log).toContain('tooltip::hidden')
  await countCalls()
  await outlast(100)
  // These are the test's own.
  expect(await run(() => window.calls)).toEqual([
    'setTimeout',
    'requestAnimationFrame',
    'requestAnimationFrame',
  ])
})

test("the end of a text tip's fade does not repaint the page", async () => {
  await mount(FORMS[0])
  await addStyle(':root { --tipbus-duration: 100s }')
  await hover('button')
  await until(() => document.getAnimations().length).toBe(1)
  await frames()
  const cdp = await driver.page.context().newCDPSession(driver.page)
  const events = await record({ cdp }, async () => {
    await run(() => console.timeStamp('fade'))
    await run(() => document.getAnimations()[0].finish())
    await frames()
  })
  // The trace has the pages of other tests too.
  const mark = events.find(({ args }) => args?.data?.message === 'fade')
  const names = events.filter(({ pid }) => pid === mark.pid).map(({ name }) => name)
  expect(names).toContain('UpdateLayoutTree')
  expect(names).not.toContain('Paint')
})

test.each([
  ['a card in a tip', '<p>Card</p>', '.tipbus-tip p', ''],
  ['a text tip', 'Card', '.tipbus-tip', ''],
  ["a text tip's part", 'Card', '.tipbus-content', 'will-change: auto'],
])('a backdrop filter on %s sees the page', async (_, content, selector, tipStyle) => {
  await mount(`<TooltipTrigger :animation="false"><button>A</button>
    <template #content>${content}</template></TooltipTrigger>`)
  await addStyle(`html { background: white }
    .tipbus-tip { --tipbus-background: transparent; --tipbus-color: transparent; ${tipStyle} }
    ${selector} { backdrop-filter: invert(1) }`)
  await hover('button')
  await expectTips('Card')
  const [x, y] = await centreOf(selector)
  const clip = { x, y, width: 1, height: 1 }
  const filtered = await driver.page.screenshot({ clip })
  await addStyle(`${selector} { background: black; backdrop-filter: none }`)
  const black = await driver.page.screenshot({ clip })
  expect(filtered.equals(black)).toBe(true)
})

test('10,000 rect requests in one frame draw once', async () => {
  await mount('')
  const drawn = await run(async () => {
    const drawn = []
    for (let x = 1; x <= 10_000; x++) {
      const Label = () => (drawn.push(x), String(x))
      bus.emit('show::tooltip', { content: Vue.h(Label), rect: { x: x / 20, y: 200 } })
    }
    await new Promise(requestAnimationFrame)
    return drawn
  })
  expect(drawn).toEqual([10_000])
})

test('show-all opens the triggers on screen, and no others', async () => {
  await mount('<div v-for="n in 1000" :data-tooltip="n" style="height: 100px"></div>')
  await emit('show::tooltip')
  await expectTips('1', '2', '3', '4')
})

test.each(FORMS)('a removed trigger is collected after its tip has shown: %s', async (form) => {
  await mount(`<p v-if="on">${form}</p>`, () => ({ on: true }))
  await press('Tab')
  await hover('button')
  await expectTips('A')
  await run(
    () =>
      void (window.refs = ['button', '.tipbus-tip'].map((selector) => new WeakRef($(selector)))),
  )
  await set({ on: false })
  await expectTips()
  await leave()
  await expect
    .poll(async () => {
      await frames()
      await driver.page.requestGC()
      return run(() => window.refs.map((ref) => !!ref.deref()))
    })
    .toEqual([false, false])
})

testBoth('a view that its own plain button removes is collected', async () => {
  await mount('<div v-if="on" id="view"><button @click="on = false">Close</button></div>', () => ({
    on: true,
  }))
  await run(() => void (window.view = new WeakRef($('#view'))))
  await click('button')
  await leave()
  await expect
    .poll(async () => {
      await frames()
      await driver.page.requestGC()
      return run(() => !!window.view.deref())
    })
    .toBe(false)
})
