import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import {
  addStyle,
  boxOf,
  driver,
  frames,
  mount,
  run,
  usePage,
  VIEWPORT,
} from '../../browser/support/page.js'
import { button, expectAbove, middle, near, place } from './scenes.js'
import { testBoth } from '../../entries.js'

usePage()

testBoth.each(['ltr', 'rtl'])('agrees with @floating-ui/dom in %s text', async (dir) => {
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

testBoth('offset slides the tip, and the gap is a CSS variable', async () => {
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

testBoth(
  'a tip larger than the room wraps, then scrolls, and keeps its scroll position',
  async () => {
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
  },
)

test('a container that spaces its children out in a row does not shift a tip', async () => {
  await mount(`${button(400, 300)}<div id="row"><i /></div>`)
  await addStyle('#row > * + * { margin-left: 24px }')
  const { tip, target } = await place({ container: 'row' })
  expect(await run(() => getComputedStyle($('#row > .tipbus-tip')).marginLeft)).toBe('24px')
  expectAbove(tip, target)
})
