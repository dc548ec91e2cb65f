import type { Feature } from 'virtual:web-features'

export interface Point {
  /** YYYY-MM */
  month: string
  total: number
}

/** For each month from the first arrival to the last, how many features were Baseline by then. */
export function growthOf(features: Feature[]): Point[] {
  const arrivals = features.flatMap(({ since }) => since?.slice(0, 7) ?? []).sort()
  const points: Point[] = []
  const date = new Date(arrivals[0])
  while (date <= new Date(arrivals.at(-1)!)) {
    const month = date.toISOString().slice(0, 7)
    points.push({ month, total: arrivals.findLastIndex((arrival) => arrival <= month) + 1 })
    date.setUTCMonth(date.getUTCMonth() + 1)
  }
  return points
}
