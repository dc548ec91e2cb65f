// The options that need layout or the stylesheet, in each place that takes them.
import { expect, test } from 'vitest'
import { driver, expectTips, boxOf, mount, run, usePage } from '../browser/support/page.js'
import { declare, KINDS, PLACES, TRIGGER_PLACES, waysOf } from './places.js'
import { testBoth } from '../entries.js'

usePage()

const PANE =
  'id="pane" style="position: absolute; left: 100px; top: 100px; width: 700px; height: 400px; overflow: auto"'
const at = (left, top, width = 80) =>
  `style="position: absolute; left: ${left}px; top: ${top}px; width: ${width}px; height: 44px; overflow: hidden"`
const MIDDLE = at(310, 180)
const TOP_OF_PANE = at(310, 0)
const TIP = { content: 'A tip of some length' }

/** Runs in the page: shows each declaration's tip in turn, and describes it. */
async function describeEach(kind, declarations, pane) {
  const tick = () => new Promise((done) => setTimeout(done))
  const found = []
  for (const { template, own, plugin, request } of declarations) {
    window.mount(`<div ${pane}>${template}</div>`, () => ({ own }), { plugin })
    await tick()
    bus.emit(`show::${kind}`, { target: $('.a'), ...request })
    await tick()
    const tip = $('.tipbus-tip')
    const [box, target] = [tip ?? $('.a'), $('.a')].map((node) => node.getBoundingClientRect())
    const near = (a, b) => Math.abs(a - b) < 1.5
    const [start, end] = /top|bottom/.test(tip?.dataset.side)
      ? ['left', 'right']
      : ['top', 'bottom']
    const slide = (box[start] + box[end] - target[start] - target[end]) / 2
    let lean = slide < 0 ? start : end
    if (near(slide, 0)) lean = ''
    else if (near(box[start], target[start])) lean = '-start'
    else if (near(box[end], target[end])) lean = '-end'
    found.push({
      shown: !!tip,
      placement: tip?.dataset.side + lean,
      side: tip?.dataset.side,
      slide: Math.round(slide / 5) * 5 || 0,
      left: Math.round(box.left),
      takesPointer: tip && getComputedStyle(tip).pointerEvents !== 'none',
      fades: tip && parseFloat(getComputedStyle(tip).transitionDuration) > 0,
    })
    app.unmount()
  }
  return found
}

async function expectEach(kind, cases, { base, style = MIDDLE, read }) {
  const declarations = cases.map(([, place, options]) =>
    declare(kind, place, options, { ...TIP, ...base }, style),
  )
  const found = await run(describeEach, kind, declarations, PANE)
  expect(
    cases.map(([label], index) => [label, found[index][read]]),
    `${read} of a ${kind}`,
  ).toEqual(cases.map(([label, , , expected]) => [label, expected]))
}

const TOP = { placement: 'top' }

/** The field `read` is `on` with the option and `off` without it. */
const rowsFor = (kind) => ({
  'placement is the side': {
    options: { placement: 'left' },
    alias: { direction: 'left' },
    modifiers: ['left', 'bottom.left'],
    read: 'side',
    on: 'left',
    off: { tooltip: 'top', popover: 'right' }[kind],
  },
  ...Object.fromEntries(
    [
      ['clockwise', 'right'],
      ['counterclockwise', 'left'],
      [['left', 'bottom'], 'left'],
    ].map(([fallbackPlacement, on]) => [
      `fallbackPlacement ${fallbackPlacement} goes ${on}`,
      {
        options: { fallbackPlacement },
        base: TOP,
        style: at(310, 20).replace('absolute', 'fixed'),
        read: 'side',
        on,
        off: 'bottom',
      },
    ]),
  ),
  ...Object.fromEntries(
    [10, -10].map((offset) => [
      `offset ${offset} slides it`,
      {
        options: { offset },
        modifiers: [`o${offset}`],
        base: TOP,
        read: 'slide',
        on: offset,
        off: 0,
      },
    ]),
  ),
  ...Object.fromEntries(
    ['pane', 'scrollParent'].map((boundary) => [
      `boundary ${boundary} keeps it inside`,
      {
        options: { boundary },
        base: TOP,
        style: TOP_OF_PANE,
        read: 'side',
        on: 'bottom',
        off: 'top',
      },
    ]),
  ),
  ...Object.fromEntries(
    ['viewport', 'window'].map((boundary) => [
      `boundary ${boundary} lets it out of a pane`,
      {
        options: { boundary },
        places: [...TRIGGER_PLACES, 'request'],
        modifiers: [boundary],
        base: { ...TOP, boundary: 'pane' },
        style: TOP_OF_PANE,
        read: 'side',
        on: 'top',
        off: 'bottom',
      },
    ]),
  ),
  'boundaryPadding keeps it from the edge': {
    options: { boundaryPadding: '15' },
    base: { ...TOP, boundary: 'pane' },
    style: at(0, 180),
    read: 'left',
    on: 115,
    off: 105,
  },
  'interactive, when off, lets the pointer through': {
    options: { interactive: false },
    alias: { noninteractive: true },
    modifiers: ['noninteractive'],
    read: 'takesPointer',
    on: false,
    off: true,
  },
  'animation, when off, takes the fade away': {
    options: { animation: false },
    alias: { noFade: true },
    modifiers: ['nofade'],
    read: 'fades',
    on: false,
    off: true,
  },
  'onlyTruncated shows nothing for text that fits': {
    options: { onlyTruncated: true },
    modifiers: ['truncated'],
    read: 'shown',
    on: false,
    off: true,
  },
  'onlyTruncated shows text that is cut off': {
    options: { onlyTruncated: true },
    modifiers: ['truncated'],
    base: { content: undefined },
    style: at(310, 180, 20),
    read: 'shown',
    on: true,
    off: false,
  },
})

test.each(Object.keys(rowsFor('tooltip')))('%s', async (title) => {
  for (const kind of KINDS) {
    const row = rowsFor(kind)[title]
    const ways = waysOf(row).map((way) => [...way, row.on])
    await expectEach(kind, [['without it', 'directive', {}, row.off], ...ways], row)
  }
})

test('an alias loses to its main name', async () => {
  for (const kind of KINDS) {
    for (const [options, read, expected] of [
      [{ direction: 'left', placement: 'bottom' }, 'side', 'bottom'],
      [{ noninteractive: true, interactive: true }, 'takesPointer', true],
      [{ noFade: true, animation: true }, 'fades', true],
    ]) {
      const cases = TRIGGER_PLACES.map((place) => [place, place, options, expected])
      await expectEach(kind, cases, { read })
    }
  }
})

test.each(KINDS)('followCursor anchors a %s to the pointer', async (kind) => {
  for (const place of PLACES) {
    const base = { content: place, triggers: 'hover', placement: 'top', delay: 0 }
    const declared = declare(kind, place, { followCursor: true }, base, at(300, 300, 300))
    const { template, own, plugin, request } = declared
    await run(
      (template, own, plugin) => window.mount(template, () => ({ own }), { plugin }),
      template,
      own,
      plugin,
    )
    await driver.move(330, 315)
    if (request) {
      await run(
        (name, request) => bus.emit(name, { target: $('.a'), ...request }),
        `show::${kind}`,
        request,
      )
    }
    await expectTips(place)
    const { x, width } = await boxOf('.tipbus-tip')
    expect(Math.abs(x + width / 2 - 330), place).toBeLessThan(1.5)
    await driver.move(3, 550)
    await run(() => app.unmount())
  }
})

test.each(KINDS)('getAnchorRect points a %s at a place in its target', async (kind) => {
  const tipBottomAndMiddle = async () => {
    const { x, width, bottom } = await boxOf('.tipbus-tip')
    return [bottom, x + width / 2].map(Math.round)
  }
  for (const place of [...PLACES, 'preset', 'nowhere']) {
    const base = { content: place, placement: 'top', preset: 'spot' }
    const form = PLACES.includes(place) ? place : 'directive'
    const { template } = declare(kind, form, {}, base, at(300, 300, 300))
    await run(
      async (kind, place, template, base) => {
        const getAnchorRect = (target) => ({ x: target.offsetLeft + 30, y: target.offsetTop + 20 })
        const given = (...places) => (places.includes(place) ? { getAnchorRect } : {})
        const plugin = { [kind]: given('plugin'), presets: { spot: given('preset') } }
        const own = { ...base, ...given('directive', 'component') }
        window.mount(template, () => ({ own }), { plugin })
        await Vue.nextTick()
        const request = place === 'request' ? { ...base, getAnchorRect } : {}
        bus.emit(`show::${kind}`, { target: $('.a'), ...request })
      },
      kind,
      place,
      template,
      base,
    )
    await expectTips(place)
    expect(await tipBottomAndMiddle(), place).toEqual(place === 'nowhere' ? [292, 450] : [312, 330])
    await run(() => app.unmount())
  }
})

test('every placement is an option and a modifier, in any case', () => {
  const sides = ['top', 'right', 'bottom', 'left']
  const names = [
    ...sides.flatMap((side) => [side, `${side}-start`, `${side}-end`]),
    ...'topleft topright bottomleft bottomright lefttop leftbottom righttop rightbottom'.split(' '),
  ]
  const cases = names.flatMap((placement) => [
    [placement, 'directive', { placement }, placement],
    [`.${placement}`, 'modifier', placement, placement],
  ])
  return expectEach('popover', [...cases, ['.topRight', 'modifier', 'left.topRight', 'topright']], {
    base: { title: 'Title' },
    read: 'placement',
  })
})

testBoth('auto takes the side with most room', () =>
  expectEach(
    'tooltip',
    waysOf({ options: { placement: 'auto' }, modifiers: ['auto'] }).map((way) => [...way, 'left']),
    { style: at(600, 180), read: 'side' },
  ),
)

test('placement may be a function of the target', async () => {
  await mount(
    `<button id="a" name="left" v-tooltip="{ content: 'A', placement: (a) => a.name }" />`,
  )
  await run(() => bus.emit('show::tooltip', 'a'))
  await expectTips('A')
  expect(await run(() => $('.tipbus-tip').dataset.side)).toBe('left')
})

testBoth('data-tooltip-placement places an attribute trigger', async () => {
  await mount('<button id="a" data-tooltip="A" data-tooltip-placement="bottom">A</button>')
  await run(() => bus.emit('show::tooltip', 'a'))
  await expectTips('A')
  expect(await run(() => $('.tipbus-tip').dataset.side)).toBe('bottom')
})
