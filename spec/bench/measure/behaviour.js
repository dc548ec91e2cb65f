import { setTimeout as sleep } from 'node:timers/promises'
import { CYCLES, RECT_REQUESTS, ROWS } from '../sizes.js'
import { growth, readDataSize, readMemory } from './memory.js'
import { record } from './trace.js'

const HOVERS = 7

async function showTable({ call }, rows) {
  await call('launch', { options: { tooltip: { delay: 0, animation: false } } })
  await call('prepare', rows)
  await call('step', 'mount')
}

/** The milliseconds from `pointerover` to a placed tip, for several hovers of a real mouse. */
export async function measureLatency(tab, rows) {
  const { page, call, read } = tab
  await call('addProbes')
  await showTable(tab, rows)
  const times = []
  for (let row = 0; row < HOVERS; row++) {
    const { x, y } = await call('pointAt', row)
    await call('probes.timeNextHover')
    await page.mouse.move(x, y)
    times.push(await read('probes.latency'))
    if (!(await call('showsHint', row))) throw new Error('The tip is not beside its trigger.')
    await page.mouse.move(0, 0)
    await page.waitForFunction(() => !document.querySelector('.tipbus-tip'))
  }
  return times
}

/** What many opens and closes re-render, what they leave behind, and what runs afterwards. */
export async function measureCycles(tab) {
  const cycle = (times) => tab.call('probes.cycle', { times, rows: ROWS.small })
  const read = async () => ({ ...(await readMemory(tab)), heap: await readDataSize(tab) })
  await tab.call('addProbes')
  await tab.call('probes.countRowRenders')
  await showTable(tab, ROWS.small)
  // The heap takes a one-time step during the first pass. A leak would show in the second too.
  await cycle(CYCLES)
  const before = await read()
  await cycle(CYCLES)
  const left = growth(before, await read())

  // For 300 ms after a tooltip, the next one skips its delay. Idleness starts after that.
  await sleep(400)
  const idle = await record(tab, () => sleep(500))
  return {
    ...left,
    rowRenders: await tab.read('probes.rowRenders'),
    idleCallbacks: idle.filter(({ name }) => /^(TimerFire|FireAnimationFrame)$/.test(name)).length,
  }
}

export async function measureBurst(tab) {
  await tab.call('addProbes')
  await showTable(tab, ROWS.small)
  return tab.call('probes.burst', RECT_REQUESTS)
}
