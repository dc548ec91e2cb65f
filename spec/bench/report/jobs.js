import { number, printTable, time } from './format.js'
import { median } from './stats.js'

function verdictOf(ratio, { limit, aim }) {
  if (ratio > limit) return 'MISSED'
  return ratio > aim ? 'limit met' : 'aim met'
}

/** `timesOf` gives the CPU times of one side of a job. */
export function printJobs(jobs, timesOf) {
  const ratioOf = (over, under) => median(timesOf(over)) / median(timesOf(under))
  const rows = jobs.map((job) => {
    const { over, under, twin } = job
    const ratio = ratioOf(over, under)
    return {
      job: `${job.label} (${job.name})`,
      'A over B': `${over.label} over ${under.label}`,
      'A, ms': time(timesOf(over), 2),
      'B, ms': time(timesOf(under), 2),
      ratio: number(ratio, 2),
      limit: job.limit,
      aim: job.aim,
      verdict: verdictOf(ratio, job),
      ...(twin && {
        "other build's ratio": number(ratioOf(twin.over, twin.under), 2),
        "A over other build's": number(ratioOf(over, twin.over), 2),
      }),
    }
  })
  printTable('Main-thread CPU time of jobs', rows, 2)
}
