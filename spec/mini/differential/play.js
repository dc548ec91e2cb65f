// Takes the same steps in two tabs, one for each entry, and compares them after each.
import { isDeepStrictEqual } from 'node:util'
import { inject } from 'vitest'
import { connect, VIEWPORT } from '../../browser/support/page.js'
import { hitTest, probesOf } from '../../browser/support/paint.js'
import { AVOIDED } from './avoided.js'
import { install, setup, TEMPLATE } from './scene.js'
import { ACTIONS, prepare } from './steps.js'

const GUARDS = Object.values(AVOIDED).filter((guard) => typeof guard === 'function')

/** Pairs of tabs that no game is using. To load a page again is much quicker than to open a tab. */
const idle = []

async function openTab(path) {
  const { browser } = await connect()
  const page = await browser.newPage({ viewport: VIEWPORT, hasTouch: true })
  const devtools = await page.context().newCDPSession(page)
  const touch = (type, ...touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints })
  return { page, touch, url: inject('pages').development + path }
}

export const closeTabs = () =>
  Promise.all(
    idle
      .splice(0)
      .flat()
      .map(({ page }) => page.close()),
  )

async function load({ page, url }) {
  await page.goto(url)
  await page.mouse.move(20, 60)
  await page.evaluate(`
    mount(${JSON.stringify(TEMPLATE)}, ${setup});
    (${install})((tip) => (${hitTest})('#' + tip.id, ${probesOf}).fault)`)
}

async function take(tab, step, point) {
  await ACTIONS[step.kind](tab, step, point)
  return tab.page.evaluate(() => window.scene.settle().then(window.scene.read))
}

/** The parts of two states that differ. Boxes may be rounded apart by a pixel. */
function differenceOf(main, mini) {
  mini.tips.forEach((tip, index) => {
    const box = main.tips[index]?.box
    if (box?.every((length, side) => Math.abs(length - tip.box[side]) <= 1)) tip.box = box
  })
  const parts = Object.keys(main).filter((part) => !isDeepStrictEqual(main[part], mini[part]))
  return parts.map((part) => ({ part, main: main[part], mini: mini[part] }))
}

/** Returns the steps that were `taken`, up to the first with any `differences`. */
export async function play(steps) {
  const tabs = idle.pop() ?? (await Promise.all(['', '/mini'].map(openTab)))
  const taken = []
  try {
    await Promise.all(tabs.map(load))
    for (const step of steps) {
      const point = await tabs[0].page.evaluate(
        `((step) => ![${GUARDS}].some((meets) => meets(step)) && (${prepare})(step))(${JSON.stringify(step)})`,
      )
      if (!point) continue
      taken.push(step)
      const differences = differenceOf(
        ...(await Promise.all(tabs.map((tab) => take(tab, step, point)))),
      )
      if (differences.length) return { taken, differences }
    }
    return { taken, differences: [] }
  } finally {
    idle.push(tabs)
  }
}

/** Leaves out runs of steps, ever shorter ones, for as long as the entries still differ. */
export async function shrink(failure) {
  let best = failure
  for (let size = best.taken.length >> 1; size; size >>= 1) {
    for (let start = 0; start + size < best.taken.length;) {
      const result = await play(best.taken.toSpliced(start, size))
      if (result.differences.length) best = result
      else start += size
    }
  }
  return best
}

export function report(seed, { taken, differences }) {
  const json = JSON.stringify
  return [
    `The entries differ, with ${seed}, after the last of these steps:`,
    `[${taken.map((step) => json(step)).join(',\n ')}]`,
    ...differences.map(
      ({ part, main, mini }) => `${part}\n  main: ${json(main)}\n  mini: ${json(mini)}`,
    ),
  ].join('\n')
}
