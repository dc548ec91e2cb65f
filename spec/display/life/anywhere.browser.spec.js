// Tips in ordinary pages, and a tip that has focus.
import { describe, expect } from 'vitest'
import {
  addStyle,
  boxOf,
  centreOf,
  click,
  driver,
  emit,
  expectFocus,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  mount,
  outlast,
  press,
  run,
  set,
  until,
  usePage,
} from '../../browser/support/page.js'
import { testBoth, testWith } from '../../entries.js'
import { popover } from './scenes.js'

usePage()

const testPopovers = testWith('popovers')
const TALL = '<div style="height: 3000px"></div>'
const card = (content, props = '') =>
  `<TooltipTrigger ${props}><button id="a">A</button><template #content>${content}</template></TooltipTrigger>`

testBoth("the pointer reaches a card's button over the next row", async () => {
  await mount(
    `<TooltipTrigger tag="div" selector="b" placement="right" style="width: 60px">
      <b v-for="n in 5" :id="'row' + n" style="display: block">Row {{ n }}</b>
      <template #content="{ target }">{{ target.id }}<p style="height: 90px" /><button id="copy" /></template>
    </TooltipTrigger>`,
  )
  await hover('#row2')
  await expectTips('row2')
  const [[x, y], [toX, toY]] = [await centreOf('#row2'), await centreOf('#copy')]
  // In one task, so that a slow machine cannot make the pointer seem to rest.
  await run(
    (x, y, toX, toY) => {
      for (let step = 1; step <= 10; step++) {
        const [clientX, clientY] = [x + ((toX - x) * step) / 10, y + ((toY - y) * step) / 10]
        const event = new PointerEvent('pointermove', { clientX, clientY, bubbles: true })
        document.elementFromPoint(clientX, clientY).dispatchEvent(event)
      }
    },
    ...[x, y, toX, toY],
  )
  await driver.move(toX, toY)
  await expectTipsToStay('row2')
})

testBoth('a card with an [autofocus] field takes no typing as it opens by hover', async () => {
  await mount('<input id="page">' + card('Card<input autofocus>'))
  await click('#page')
  await hover('#a')
  await expectTips('Card')
  await frames()
  await press('x')
  expect(await run(() => $('#page').value)).toBe('x')
})

testBoth("a pick from another library's select keeps the card and its draft", async () => {
  await mount(
    card(`Card<input id="field"><button id="select" role="combobox" aria-controls="list"
      :aria-expanded="isOpen" @click="isOpen = true" />`) +
      `<Teleport to="body"><ul v-if="isOpen" id="list" role="listbox"
        style="position: fixed; z-index: 9; margin: 0; left: 230px; top: 170px; width: 200px; background: white">
        <li id="pick" @click="isOpen = false; log.push('pick')">One</li></ul></Teleport>`,
    () => ({ isOpen: false }),
  )
  await hover('#a')
  await expectTips('Card')
  await click('#field')
  await press('x')
  await click('#select')
  await frames()
  await click('#pick')
  await until(() => log).toContain('pick')
  await expectTipsToStay('Card')
  expect(await run(() => $('#field').value)).toBe('x')
})

testBoth.each(['matches', 'closest', 'id', 'children'])(
  'tips show in a form that has a field named %s',
  async (name) => {
    await mount(`<form style="padding: 9px"><input name="${name}">${card('A<input>')}</form>`)
    await driver.move(...(await run(() => [$('form').offsetLeft + 3, $('form').offsetTop + 3])))
    await hover('#a')
    await expectTips('A')
    await click('input')
    await expectTips()
  },
)

testBoth('tips show while the first application, which has the display, is hidden', async () => {
  await run(() => {
    document.body.insertAdjacentHTML('beforeend', '<div id="first" hidden></div>')
  })
  await mount('', undefined, { into: '#first' })
  await mount('<button id="a" data-tooltip="A">A</button>')
  for (let turn = 0; turn < 2; turn++) {
    await emit('show::tooltip', 'a')
    await expectTips('A')
    expect((await boxOf('.tipbus-tip')).width).toBeGreaterThan(0)
    await emit('hide::all')
    await expectTips()
  }
})

testBoth('a tip stays when the page shrinks and leaves its target in view', async () => {
  await mount(`<div :style="{ height }"></div><button id="a" data-tooltip="A">A</button>`, () => ({
    height: '3000px',
  }))
  await addStyle('* { overflow-anchor: none }')
  await run(() => scrollTo(0, 9999))
  await emit('show::tooltip', 'a')
  await expectTips('A')
  await set({ height: '1000px' })
  await expectTipsToStay('A')
  const [tip, target] = [await boxOf('.tipbus-tip'), await boxOf('#a')]
  expect(target.top - tip.bottom).toBeCloseTo(8, 0)
})

testBoth('the page holds still when it grows above a card that is typed in', async () => {
  const scene = card('<p id="field" contenteditable>Note</p>', 'id="card"')
  await mount(`<div :style="{ height }"></div><p style="height: 500px" />${scene}${TALL}`, () => ({
    height: '300px',
  }))
  await run(() => scrollTo(0, 700))
  await emit('show::tooltip', 'card')
  await expectTips('Note')
  await click('#field')
  await press('x')
  const before = await run(() => [scrollY, $('#a').getBoundingClientRect().top])
  await set({ height: '450px' })
  await outlast(300)
  const [scrolled, top] = await run(() => [scrollY, $('#a').getBoundingClientRect().top])
  // A browser with no scroll anchoring leaves the scroll position alone instead.
  const anchors = await run(() => CSS.supports('overflow-anchor', 'none'))
  expect(anchors ? top : scrolled).toBeCloseTo(before[anchors ? 1 : 0], 0)
})

testBoth('a closing tip goes with its target', async () => {
  await mount('<button v-if="on" id="a" data-tooltip="A">A</button>', () => ({ on: true }))
  await addStyle(
    `[data-state='closed'] { animation: leave 60s } @keyframes leave { to { scale: 0 } }`,
  )
  await emit('show::tooltip', 'a')
  await until(() => log).toContain('tooltip::shown')
  await emit('hide::tooltip', 'a')
  await expectTipsToStay('A')
  await set({ on: false })
  await until(() => log).toContain('tooltip::hidden')
  await expectTips()
})

testPopovers('a hint that is due does not come over the popover of its own button', async () => {
  await mount(`<TooltipTrigger content="Hint" :delay="5000">${popover('Card')}</TooltipTrigger>`)
  await click('#a')
  await expectTips('Card')
  await outlast(5000)
  await expectTipsToStay('Card')
  expect(await run(() => log)).not.toContain('tooltip::show')
})

testPopovers.each([
  ['click', click, 'field'],
  ['hover', hover, 'page'],
])(
  'a field that focuses itself as it mounts, in a popover opened by %s',
  async (name, open, id) => {
    await mount('<input id="page">' + popover('Card<Field />', `triggers="${name}"`), () => ({
      components: {
        Field: {
          template: '<input id="field" v-focus>',
          directives: { focus: { mounted: (field) => field.focus() } },
        },
      },
    }))
    await click('#page')
    await open('#a')
    await expectTipsToStay('Card')
    await expectFocus(id)
  },
)

describe('when the target of a popover that has focus is scrolled away', () => {
  async function scrollAway(content, use) {
    await mount(popover(content, 'auto-focus') + TALL)
    await click('#a')
    await expectFocus('first')
    await use?.()
    await run(() => scrollTo(0, 2000))
  }

  testPopovers('a link does not keep it, and the page does not scroll back', async () => {
    await scrollAway('<a id="first" href="#more">More</a>')
    await expectTips()
    await expectFocus('a')
    expect(await run(() => scrollY)).toBe(2000)
  })

  testPopovers.each([
    ['a text field', '<input id="first">'],
    ['a changed checkbox', '<input id="first" type="checkbox">', () => press('Space')],
    ['a changed switch', '<button id="first" role="switch" aria-checked />', () => press('Space')],
  ])('%s keeps it, with no arrow until the target is back', async (_, control, use) => {
    await scrollAway('Form' + control, use)
    await expectTipsToStay('Form')
    expect((await boxOf('.tipbus-tip')).top).toBeGreaterThanOrEqual(0)
    await until(() => !!$('.tipbus-arrow')).toBe(false)
    await run(() => scrollTo(0, 0))
    await until(() => !!$('.tipbus-arrow')).toBe(true)
  })
})

testPopovers(
  'a popover that code holds waits out of view, and takes no focus as it returns',
  async () => {
    await mount(
      popover('<button id="next">Next</button>', 'id="step" auto-focus') +
        TALL +
        '<input id="field">',
    )
    await emit('show::popover', { id: 'step', persistent: true })
    await expectFocus('next')
    await run(() => scrollTo(0, 9999))
    await expectTips()
    await click('#field')
    await run(() => scrollTo(0, 0))
    await expectTips('Next')
    await frames()
    await expectFocus('field')
  },
)
