import { number, printTable } from './format.js'
import { meanByKey, pluck } from './stats.js'

const TOP = 30

export function printProfile({ label }, profiles) {
  for (const step of Object.keys(profiles[0])) {
    const means = Object.entries(meanByKey(pluck(profiles, step)))
    const total = means.reduce((sum, [, time]) => sum + time, 0)
    printTable(
      `${label}, ${step}: ${number(total, 1)} ms under the profiler, mean of ${profiles.length}`,
      means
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
