const SCRIPT = new Set([
  'FunctionCall',
  'RunMicrotasks',
  'TimerFire',
  'FireAnimationFrame',
  'FireIdleCallback',
  'EventDispatch',
])
const RENDERING = new Set(['Layout', 'UpdateLayoutTree'])

/** Returns the browser's trace events for the time that `action` takes. */
export async function record({ cdp }, action) {
  const batches = []
  cdp.on('Tracing.dataCollected', ({ value }) => batches.push(value))
  await cdp.send('Tracing.start', {
    traceConfig: {
      includedCategories: ['devtools.timeline', 'v8.execute'],
      excludedCategories: ['*'],
    },
  })
  await action()
  const complete = new Promise((resolve) => cdp.once('Tracing.tracingComplete', resolve))
  await cdp.send('Tracing.end')
  if ((await complete).dataLossOccurred) throw new Error('The trace overflowed.')
  return batches.flat()
}

/**
 * The milliseconds of script between a step's marks: every task and microtask, with the DOM calls
 * and collections inside them. A layout that a script forces is left out, like any other layout.
 */
export function scriptTime(events, step) {
  const mark = (edge) =>
    events.find(({ name, args }) => name === 'TimeStamp' && args.data.message === `${step}:${edge}`)
  const [start, end] = [mark('start'), mark('end')]
  const spans = events
    .filter(({ pid, tid, dur }) => pid === start.pid && tid === start.tid && dur)
    .filter(({ ts }) => ts >= start.ts && ts < end.ts)
    .sort((a, b) => a.ts - b.ts)
  const both = spans.filter(({ name }) => SCRIPT.has(name) || RENDERING.has(name))
  const rendering = spans.filter(({ name }) => RENDERING.has(name))
  return (covered(both) - covered(rendering)) / 1000
}

/** The time that sorted spans cover. Where they nest, it counts once. */
function covered(spans) {
  let total = 0
  let reached = 0
  for (const { ts, dur } of spans) {
    total += Math.max(0, ts + dur - Math.max(ts, reached))
    reached = Math.max(reached, ts + dur)
  }
  return total
}
