import { expect } from 'vitest'
import { attribute, boxOf, emit, frames, until } from '../../browser/support/page.js'

export const GAP = 8
export const near = (a, b) => expect(Math.abs(a - b)).toBeLessThan(1.5)
export const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 })
export const button = (x, y) =>
  `<button id="a" style="position: fixed; left: ${x}px; top: ${y}px; width: 80px; height: 30px">A</button>`

/** Shows a tip on #a, and returns the boxes and the side. */
export async function place(options, kind = 'tooltip') {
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

export function expectAbove(tip, target) {
  near(tip.bottom + GAP, target.top)
  near(middle(tip).x, middle(target).x)
}
