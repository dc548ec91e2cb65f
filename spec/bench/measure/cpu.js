/**
 * Returns a meter: it runs an action, and gives the main thread's CPU time in milliseconds, with
 * the style and layout in it. A thread's clock stands still while it waits or has no core.
 * The protocol's ScriptDuration is not read: it misses most of the work that Vue puts off.
 */
export async function cpuMeter({ cdp }) {
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' })
  async function read() {
    const { metrics } = await cdp.send('Performance.getMetrics')
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]))
  }
  return async (action) => {
    const before = await read()
    await action()
    const after = await read()
    const change = (name) => after[name] - before[name]
    return {
      cpu: change('TaskDuration') * 1000,
      style: change('RecalcStyleDuration') * 1000,
      layout: change('LayoutDuration') * 1000,
      styles: change('RecalcStyleCount'),
      layouts: change('LayoutCount'),
    }
  }
}
