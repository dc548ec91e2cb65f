import { ROWS } from '../sizes.js'
import { STEPS, warmUp } from './cost.js'

/** Returns a meter: it runs an action, and gives each function's self time in milliseconds. */
export async function profileMeter({ cdp }) {
  await cdp.send('Profiler.enable')
  await cdp.send('Profiler.setSamplingInterval', { interval: 200 })
  return async (action) => {
    await cdp.send('Profiler.start')
    await action()
    return Object.fromEntries(selfTimes((await cdp.send('Profiler.stop')).profile))
  }
}

/** The self times of each step. */
export async function measureProfile(tab) {
  const { cdp, call } = tab
  await warmUp(tab)
  await call('prepare', ROWS.usual)
  await cdp.send('HeapProfiler.collectGarbage')
  const meter = await profileMeter(tab)
  const steps = {}
  for (const step of STEPS) steps[step] = await meter(() => call('step', step))
  return steps
}

function selfTimes({ nodes, samples, timeDeltas }) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]))
  const times = new Map()
  samples.forEach((id, index) => {
    const { functionName, url, lineNumber } = frames.get(id)
    // Waiting, and the browser's own layout and paint.
    if (functionName === '(idle)' || functionName === '(program)') return
    const name = (functionName || '(anonymous)') + (url ? `:${lineNumber + 1}` : '')
    times.set(name, (times.get(name) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000)
  })
  return times
}
