import { expect } from 'vitest'
import {
  addStyle,
  attribute,
  boxOf,
  driver,
  emit,
  frames,
  mount,
  outlast,
  press,
  run,
  until,
} from '../../browser/support/page.js'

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

/** Shows a tip on #a, beside any others, and waits until it has faded in. */
export async function show(options, kind = 'tooltip') {
  await run(() => void (log.length = 0))
  await emit(`show::${kind}`, { target: 'a', content: 'A tooltip of some length', ...options })
  await until(() => log).toContain(`${kind}::shown`)
  await frames()
}

export const expectAtTarget = async () => expectAbove(await boxOf('.tipbus-tip'), await boxOf('#a'))

/** A long page, or the content of a container, whose target is 550 px down. */
export const long = (style = '') => `<div style="height: 2400px; padding: 550px 400px 0">
  <button id="a" style="display: block; width: 80px; height: 30px; ${style}">A</button></div>`

const pane = (content) =>
  `<div id="pane" tabindex="-1" style="height: 520px; overflow: auto">${content}</div>`

/** Each has a `page`, and may have `css` and a `scroller` that is not the root. */
export const SCENES = {
  'the page': { page: long() },
  'a container': { page: pane(long()), scroller: '#pane' },
  'a container in a long page': {
    page: `${pane(long())}<div style="height: 2000px"></div>`,
    scroller: '#pane',
  },
  'a dialog': {
    page: `<dialog id="pane" tabindex="-1" style="width: 890px; max-width: none; padding: 0">${long()}</dialog>
      <div style="height: 2000px"></div>`,
    scroller: '#pane',
  },
  'the page under a fixed target': { page: long('position: fixed; top: 300px') },
  'the page, until the target sticks': { page: long('position: sticky; top: 290px') },
}

/** Mounts a scene, and scrolls it by 200 px. Its scroller is `window.scroller`. */
export async function stage({ page, css = '', scroller = 'html' } = SCENES['the page']) {
  await addStyle(`#app { padding: 0 } ${css}`)
  await mount(page)
  await run((selector) => {
    window.scroller = $(selector)
    $('dialog')?.showModal()
    window.scroller.focus({ preventScroll: true })
    window.scroller.scrollTop = 200
  }, scroller)
  await frames()
}

/** Waits until a scroll has ended, and then for as long as it takes the library to come to rest. */
export async function rest() {
  await run(async () => {
    for (let still = 0, last; still < 4; last = window.scroller.scrollTop) {
      await new Promise(requestAnimationFrame)
      still = window.scroller.scrollTop === last ? still + 1 : 0
    }
  })
  await outlast(500)
}

/** Repeats a step with frames between, rests, and fails unless that has scrolled the scene. */
export async function scrollInSteps(step, times = 5) {
  const start = await run(() => window.scroller.scrollTop)
  for (let count = 0; count < times; count++) {
    await step(count)
    await frames()
  }
  await until((start) => Math.abs(window.scroller.scrollTop - start), start).toBeGreaterThan(50)
  await rest()
}

/** The wheel and the script scroll down, and the keys scroll up. */
export const scroll = {
  async wheel() {
    await driver.move(100, 450)
    await scrollInSteps(() => driver.wheel(0, 25))
  },
  keys: () => scrollInSteps(() => press('ArrowUp'), 3),
  script: () => scrollInSteps(() => run(() => void window.scroller.scrollBy(0, 25))),
}
