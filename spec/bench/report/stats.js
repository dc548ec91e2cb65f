export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b)
  const position = (sorted.length - 1) * share
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]]
  return below + (above - below) * (position % 1)
}

export const median = (values) => quantile(values, 0.5)

/** Half the distance between the quartiles, as a share of the median. */
export const spread = (values) =>
  (quantile(values, 0.75) - quantile(values, 0.25)) / 2 / median(values)

export const pluck = (samples, key) => samples.map((sample) => sample[key])

export const medianOf = (samples, key) => median(pluck(samples, key))

/** The mean of each key over records of numbers. A key that a record lacks counts as 0 there. */
export function meanByKey(records) {
  const means = new Map()
  for (const [key, value] of records.flatMap(Object.entries)) {
    means.set(key, (means.get(key) ?? 0) + value / records.length)
  }
  return Object.fromEntries(means)
}

/** A result's CPU times for one scene or phase, and their median. */
export const cpuTimes = ({ samples }, part) => pluck(pluck(samples, part), 'cpu')
export const cpu = (result, part) => median(cpuTimes(result, part))
