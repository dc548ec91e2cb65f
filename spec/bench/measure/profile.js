import { ROWS } from '../sizes.js'
import { STEPS, warmUp } from './cost.js'

/** For each step, a map from a function to its self time in milliseconds. */
export async function measureProfile(tab) {
  const { cdp, call } = tab
  await warmUp(tab)
  await call('prepare', ROWS.usual)
  await cdp.send('HeapProfiler.collectGarbage')
  await cdp.send('Profiler.enable')
  await cdp.send('Profiler.setSamplingInterval', { interval: 200 })
  const steps = {}
  for (const step of STEPS) {
    await cdp.send('Profiler.start')
    await call('step', step)
    steps[step] = selfTimes((await cdp.send('Profiler.stop')).profile)
  }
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
