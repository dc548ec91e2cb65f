import { ROWS, TRIGGERS_PER_ROW } from '../sizes.js'
import { growth, readMemory } from './memory.js'
import { record, scriptTime } from './trace.js'

export const STEPS = ['mount', 'update', 'unmount']

/** Takes a short table through every step, so that first-run compilation is not measured. */
export async function warmUp({ call }) {
  await call('launch')
  await call('prepare', ROWS.warmUp)
  for (const step of STEPS) await call('step', step)
}

/** One sample: each step's script time, and the memory that a mounted trigger holds. */
export async function measureCost(tab, rows) {
  await warmUp(tab)
  await tab.call('prepare', rows)
  const empty = await readMemory(tab)
  let mounted
  const events = await record(tab, async () => {
    await tab.call('step', 'mount')
    mounted = await readMemory(tab)
    await tab.call('step', 'update')
    await tab.call('step', 'unmount')
  })
  const [mount, update, unmount] = STEPS.map((step) => scriptTime(events, step))
  const total = mount + update + unmount
  return { mount, update, unmount, total, ...growth(empty, mounted, rows * TRIGGERS_PER_ROW) }
}
