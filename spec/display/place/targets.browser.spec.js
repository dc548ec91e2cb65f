import { describe, expect, test } from 'vitest'
import {
  boxOf,
  driver,
  expectTips,
  frames,
  hover,
  mount,
  run,
  usePage,
} from '../../browser/support/page.js'
import { GAP, button, expectAbove, middle, place } from './scenes.js'
import { testBoth } from '../../entries.js'

usePage()

describe('misplaced', () => {
  testBoth.each([
    [
      'a scaled ancestor',
      '<div style="transform: scale(0.5); overflow: hidden"><button id="a">A</button><TooltipDisplay /></div>',
    ],
    [
      'a 40 px scroll container',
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

  testBoth.each(['inline', 'contents'])(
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

  testBoth('with just enough room it picks a side and keeps it', async () => {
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

testBoth('points at a positioned button whose wrapper is flat and out of view', async () => {
  await mount(
    `<div style="height: 2000px" /><TooltipTrigger tag="div" content="Hint">${button(400, 300)}</TooltipTrigger>`,
  )
  await hover('#a')
  await expectTips('Hint')
  expectAbove(await boxOf('.tipbus-tip'), await boxOf('#a'))
})
