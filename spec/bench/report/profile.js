import { STEPS } from '../measure/cost.js'
import { number, printTable } from './format.js'

const TOP = 20

export function printProfile({ label }, profiles) {
  for (const step of STEPS) {
    const means = new Map()
    for (const [name, time] of profiles.flatMap((profile) => [...profile[step]])) {
      means.set(name, (means.get(name) ?? 0) + time / profiles.length)
    }
    const total = [...means.values()].reduce((sum, time) => sum + time, 0)
    printTable(
      `${label}, ${step}: ${number(total, 1)} ms under the profiler, mean of ${profiles.length}`,
      [...means]
        .sort(([, a], [, b]) => b - a)
        .slice(0, TOP)
        .map(([name, time]) => ({
          'function:line in the bundle': name,
          'self, ms': number(time, 2),
          share: `${number((time / total) * 100, 1)}%`,
        })),
    )
  }
}
