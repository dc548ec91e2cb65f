import { buildSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import {
  attribute,
  boxOf,
  centreOf,
  driver,
  emit,
  expectTips,
  frames,
  hover,
  mount,
  run,
  takeProblems,
  until,
  usePage,
  VIEWPORT,
} from './support/page.js'

usePage()

const GAP = 8
const near = (a, b) => expect(Math.abs(a - b)).toBeLessThan(1.5)
const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 })
const button = (x, y) =>
  `<button id="a" style="position: fixed; left: ${x}px; top: ${y}px; width: 80px; height: 30px">A</button>`

/** Shows a tip on #a, and returns the boxes and the side. */
async function place(options, kind = 'tooltip') {
  await emit('hide::all')
  await emit(`show::${kind}`, {
    target: 'a',
    content: 'A tooltip of some length',
    animation: false,
    ...options,
  })
  await until(() => !!$('.tipbus-tip[data-side]')).toBe(true)
  await frames()
  return {
    tip: await boxOf('.tipbus-tip'),
    target: await boxOf('#a'),
    arrow: middle(await boxOf('.tipbus-arrow')),
    side: await attribute('.tipbus-tip', 'data-side'),
  }
}

function expectAbove(tip, target) {
  near(tip.bottom + GAP, target.top)
  near(middle(tip).x, middle(target).x)
}

test.each(['ltr', 'rtl'])('agrees with @floating-ui/dom in %s text', async (dir) => {
  const [oracle] = buildSync({
    entryPoints: ['@floating-ui/dom'],
    bundle: true,
    write: false,
    globalName: 'oracle',
  }).outputFiles
  await driver.evaluate(`(() => { ${oracle.text}; window.oracle = oracle })()`)
  await mount(`<div dir="${dir}">${button(400, 300)}</div>`)

  const misses = await run(async () => {
    const { computePosition, offset, flip, shift } = window.oracle
    const misses = []
    for (const [x, y] of [
      [400, 300],
      [400, 4],
      [400, 566],
      [20, 300],
      [800, 300],
    ]) {
      Object.assign($('#a').style, { left: x + 'px', top: y + 'px' })
      for (const side of ['top', 'right', 'bottom', 'left']) {
        for (const placement of [side, side + '-start', side + '-end']) {
          bus.emit('show::tooltip', { target: 'a', content: 'A tooltip of some length', placement })
          await new Promise((done) => setTimeout(done))
          const tip = $('.tipbus-tip')
          const middleware = [
            offset(8),
            flip({ crossAxis: false, padding: 5 }),
            shift({ padding: 5 }),
          ]
          const right = await computePosition($('#a'), tip, {
            placement,
            middleware,
            strategy: 'fixed',
          })
          const box = tip.getBoundingClientRect()
          if (Math.hypot(box.x - right.x, box.y - right.y) > 1)
            misses.push({ x, y, placement, box: [box.x, box.y], right: [right.x, right.y] })
        }
      }
    }
    return misses
  })
  expect(misses).toEqual([])
})

test("bootstrap-vue's placements extend the body and keep the arrow on the target's centre", async () => {
  await mount(button(400, 300))
  for (const placement of [
    'topleft',
    'topright',
    'bottomleft',
    'bottomright',
    'lefttop',
    'leftbottom',
    'righttop',
    'rightbottom',
  ]) {
    const [, side, way] = /^(top|bottom|left|right)(.+)/.exec(placement)
    const placed = await place({ placement, title: 'Title' }, 'popover')
    const axis = /top|bottom/.test(side) ? 'x' : 'y'
    const slide = middle(placed.tip)[axis] - middle(placed.target)[axis]
    expect(placed.side).toBe(side)
    expect(/left|top/.test(way) ? -slide : slide).toBeGreaterThan(15)
    near(placed.arrow[axis], middle(placed.target)[axis])
  }
})

test('falls back as asked', async () => {
  await mount(button(300, 4))
  const side = async (options) => (await place(options)).side
  expect(await side({})).toBe('bottom')
  expect(await side({ fallbackPlacement: 'clockwise' })).toBe('right')
  expect(await side({ fallbackPlacement: 'counterclockwise' })).toBe('left')
  expect(await side({ fallbackPlacement: ['left', 'bottom'] })).toBe('left')
  expect(await side({ fallbackPlacement: [] })).toBe('top')
  expect(await side({ placement: 'auto' })).toBe('bottom')
})

test('offset slides the tip, and the gap is a CSS variable', async () => {
  await mount(button(400, 300))
  await run(() => document.body.style.setProperty('--tipbus-gap', '1.25rem'))
  const { tip, target, arrow } = await place({ offset: '-20' })
  near(middle(tip).x, middle(target).x - 20)
  near(tip.bottom + 20, target.top)
  near(arrow.x, middle(target).x)
})

test.each(['pane', 'scrollParent'])('stays inside the boundary %s', async (boundary) => {
  await mount(
    '<div id="pane" style="height: 200px; overflow: auto"><button id="a">A</button></div>',
  )
  const { tip, side } = await place({ boundary, boundaryPadding: 10 })
  expect(side).toBe('bottom')
  near(tip.left, (await boxOf('#pane')).left + 10)
})

test('a tip larger than the room wraps, then scrolls, and keeps its scroll position', async () => {
  await mount(button(400, 200))
  const { tip, target } = await place({ content: 'word '.repeat(1500) })
  expect(tip.top).toBeGreaterThan(target.bottom)
  expect(tip.bottom).toBeLessThanOrEqual(VIEWPORT.height)
  await run(() => {
    $('.tipbus-content').scrollTop = 99999
    window.scrolled = $('.tipbus-content').scrollTop
    $('#a').style.left = '420px'
  })
  await frames()
  expect(await run(() => window.scrolled)).toBeGreaterThan(100)
  expect(await run(() => $('.tipbus-content').scrollTop - window.scrolled)).toBe(0)
})

test('follows a target that scrolls or moves', async () => {
  await mount('<button id="a">A</button><div style="height: 2000px"></div>')
  await place()
  await run(() => {
    scrollTo(0, 60)
    $('#a').style.marginLeft = '70px'
  })
  await frames()
  expectAbove(await boxOf('.tipbus-tip'), await boxOf('#a'))
})

test('stays put at a rect, and moves with the next one', async () => {
  await mount('')
  for (const x of [310, 500]) {
    await emit('show::tooltip', { content: `${x} ms`, rect: { x, y: 200 } })
    await expectTips(`${x} ms`)
    expectAbove(await boxOf('.tipbus-tip'), { x, y: 200, top: 200, width: 0, height: 0 })
  }
})

test('follows the cursor', async () => {
  await mount(
    `<div id="a" style="height: 100px" v-tooltip="{ content: 'A', followCursor: true }"></div>`,
  )
  for (const x of [300, 500]) {
    await driver.move(x, 280)
    await expectTips('A')
    await frames()
    expectAbove(await boxOf('.tipbus-tip'), { x, y: 280, top: 280, width: 0, height: 0 })
  }
})

describe('misplaced', () => {
  test.each([
    [
      'a scaled ancestor',
      '<div style="transform: scale(0.5); overflow: hidden"><button id="a">A</button><TooltipDisplay /></div>',
    ],
    [
      'a 40 px scroll pane',
      '<div style="height: 40px; overflow: auto"><button id="a">A</button><TooltipDisplay /></div>',
    ],
    [
      'an SVG circle',
      '<svg width="200" height="100"><circle id="a" cx="100" cy="50" r="20" /></svg><TooltipDisplay />',
    ],
    [
      'an SVG line with no height',
      '<svg width="200" height="100"><path id="a" d="M10 50h100" /></svg><TooltipDisplay />',
    ],
    ['right-to-left text', '<div dir="rtl"><button id="a">א</button><TooltipDisplay /></div>'],
    [
      'a button that escapes a clipping parent',
      '<div style="height: 0; overflow: hidden"><button id="a" style="position: absolute">A</button></div><TooltipDisplay />',
    ],
  ])('points at its target, unclipped, with %s', async (_, template) => {
    await mount(template, undefined, { display: false })
    const { tip, target } = await place()
    expectAbove(tip, target)
    expect(
      await run(
        (x, y) => !!document.elementFromPoint(x, y).closest('.tipbus-tip'),
        tip.x + 8,
        tip.y + 4,
      ),
    ).toBe(true)
  })

  test.each(['inline', 'contents'])(
    'a wrapper with display: %s takes the shape of its button',
    async (display) => {
      await mount(
        `<span id="a" style="display: ${display}"><button id="b" style="height: 60px">B</button></span>`,
      )
      expectAbove((await place()).tip, await boxOf('#b'))
    },
  )

  test('points at its target on a page with a gutter on each edge', async () => {
    await mount(button(400, 300))
    await run(() => void (document.documentElement.style.scrollbarGutter = 'stable both-edges'))
    const { tip, target } = await place()
    expectAbove(tip, target)
  })

  test('a wrapped link anchors to the line under the pointer', async () => {
    await mount(
      '<p style="width: 200px; line-height: 3"><span style="display: inline-block; width: 150px"></span><a id="a" href="#" data-tooltip="A">one seventeen</a></p>',
    )
    const lines = await run(() => [...$('#a').getClientRects()].map((line) => line.toJSON()))
    expect(lines).toHaveLength(2)
    for (const line of lines) {
      await driver.move(Math.round(middle(line).x), Math.round(middle(line).y))
      await expectTips('A')
      expectAbove(await boxOf('.tipbus-tip'), line)
      await driver.move(3, 550)
      await expectTips()
    }
  })

  test('with just enough room it picks a side and keeps it', async () => {
    await mount(button(400, 300))
    const { tip } = await place()
    for (const spare of [-0.5, 0, 0.5]) {
      await run((top) => void ($('#a').style.top = top + 'px'), tip.height + GAP + 5 + spare)
      await frames()
      const seen = new Set()
      for (let frame = 0; frame < 5; frame++, await frames())
        seen.add(JSON.stringify(await boxOf('.tipbus-tip')))
      expect(seen.size).toBe(1)
    }
  })

  test('a popover with no room on either flank goes above or below', async () => {
    await mount(
      '<button id="a" style="position: fixed; inset: 300px 20px auto; width: 860px">A</button>',
    )
    expect((await place({ placement: 'right' }, 'popover')).side).toMatch(/top|bottom/)
  })
})

describe('wrong layer', () => {
  test("is on top and hoverable in a modal dialog that is not the library's", async () => {
    await mount(
      '<dialog><button id="a" data-tooltip="A">A</button></dialog><div id="elsewhere"></div>',
    )
    await run(() => $('dialog').showModal())
    await place({ container: 'elsewhere' })
    await hover('.tipbus-tip')
    await until(() => $('.tipbus-tip').matches(':hover')).toBe(true)
    expect(
      await run(
        (x, y) => !!document.elementFromPoint(x, y).closest('.tipbus-tip'),
        ...(await centreOf('.tipbus-tip')),
      ),
    ).toBe(true)
  })

  test('a container lends its styles', async () => {
    await mount(
      '<button id="a">A</button><div id="theme" style="--tipbus-background: rgb(1, 2, 3)"></div>',
    )
    await place({ container: '#theme' })
    expect(await run(() => getComputedStyle($('.tipbus-tip')).backgroundColor)).toBe('rgb(1, 2, 3)')
  })
})

test('points at a positioned button whose wrapper is flat and out of view', async () => {
  await mount(
    `<div style="height: 2000px" /><TooltipTrigger tag="div" content="Hint">${button(400, 300)}</TooltipTrigger>`,
  )
  await hover('#a')
  await expectTips('Hint')
  expectAbove(await boxOf('.tipbus-tip'), await boxOf('#a'))
})

test('warns of a display in a hidden element', async () => {
  await mount(button(400, 300) + '<div hidden><TooltipDisplay /></div>', undefined, {
    display: false,
  })
  await emit('show::tooltip', { target: 'a', content: 'Hint' })
  await frames()
  expect(await takeProblems()).toEqual([expect.stringContaining('Move <TooltipDisplay />')])
})
