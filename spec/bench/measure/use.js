import { setTimeout as sleep } from 'node:timers/promises'
import { meanByKey } from '../report/stats.js'
import { DEPTH, ROWS, SWEPT_ROWS } from '../sizes.js'

/** In milliseconds. `fade` is longer than every library's fade, and `row` is the stay on a swept row. */
const WAIT = { fade: 500, row: 100, rest: 1000 }

/** The screen did not show the tip that was measured, or showed an old one too. */
export class WrongTip extends Error {}

/** Mounts the table, and returns the points to hover: the first tip's, then the sweep's. */
async function setStage({ page, cdp, call, read }) {
  await call('launch', { options: await read('noDelay'), depth: DEPTH })
  await call('prepare', ROWS.inUse)
  await call('step', 'mount')
  const points = []
  for (let row = 0; row <= SWEPT_ROWS; row++) points.push(await call('pointAt', row))
  // Neither the browser's first pointer event nor the garbage of the mount is a cost of the tip.
  await page.mouse.move(10, 10)
  await cdp.send('HeapProfiler.collectGarbage')
  await sleep(WAIT.fade)
  return points
}

/**
 * One sample of use: what a meter reads for the `first` tip, for each `next` tip, and for a second
 * at `rest`. While the meter runs, the page gets nothing but the mouse. The checks come in between.
 */
export async function measureUse(tab, { role }, createMeter) {
  const points = await setStage(tab)
  const meter = await createMeter(tab)

  async function expectHint(row, expected) {
    if (role === 'floor' || (await tab.call('showsHint', row)) === expected) return
    throw new WrongTip(`The tip of row ${row} is ${expected ? 'not' : 'still'} on screen.`)
  }

  async function hover(row, stay) {
    const { x, y } = points[row]
    const reading = await meter(async () => {
      // Two moves, because reka-ui ignores the one that leaves the last tooltip.
      await tab.page.mouse.move(x, y - 2)
      await tab.page.mouse.move(x, y)
      await sleep(stay)
    })
    await expectHint(row, true)
    return reading
  }

  const first = await hover(0, WAIT.fade)

  const sweep = []
  for (let row = 1; row <= SWEPT_ROWS; row++) {
    // Each row's reading has the end of the fade before it, so the last must wait for its own.
    sweep.push(await hover(row, row === SWEPT_ROWS ? WAIT.fade : WAIT.row))
  }

  const rest = await meter(() => sleep(WAIT.rest))
  for (const row of points.keys()) await expectHint(row, row === SWEPT_ROWS)

  return { first, next: meanByKey(sweep), rest }
}
