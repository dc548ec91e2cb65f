/** The JavaScript heap in bytes, the listeners and the DOM nodes that survive a collection. */
export async function readMemory({ cdp }) {
  await cdp.send('HeapProfiler.collectGarbage')
  const { usedSize } = await cdp.send('Runtime.getHeapUsage')
  const { jsEventListeners, nodes } = await cdp.send('Memory.getDOMCounters')
  return { heap: usedSize, listeners: jsEventListeners, nodes }
}

export function growth(before, after, divisor = 1) {
  return Object.fromEntries(
    Object.keys(before).map((key) => [key, (after[key] - before[key]) / divisor]),
  )
}

/**
 * The bytes of JavaScript data in a heap snapshot. It leaves out compiled code, which keeps
 * growing for thousands of calls and would pass for a leak.
 */
export async function readDataSize({ cdp }) {
  const chunks = []
  const collect = ({ chunk }) => chunks.push(chunk)
  cdp.on('HeapProfiler.addHeapSnapshotChunk', collect)
  await cdp.send('HeapProfiler.takeHeapSnapshot')
  cdp.off('HeapProfiler.addHeapSnapshotChunk', collect)

  const { snapshot, nodes } = JSON.parse(chunks.join(''))
  const { node_fields: fields, node_types: types } = snapshot.meta
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')]
  let total = 0
  for (let node = 0; node < nodes.length; node += fields.length) {
    const kind = types[type][nodes[node + type]]
    if (kind !== 'code' && kind !== 'native') total += nodes[node + size]
  }
  return total
}
