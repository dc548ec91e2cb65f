import { DEPTH, FRAME, ROWS } from '../sizes.js'
import { BARE_PAGE } from '../subjects.js'
import { check, number, printTable, time, triggers } from './format.js'
import { cpu, cpuTimes, medianOf, pluck } from './stats.js'

const TIPS = { first: 'first tip', next: 'next tip' }

/** The most that a tip may take, as a ratio to its rival, and rest, in ms over the bare page. */
const LIMITS = { first: 1.25, next: 0.8, rest: 1 }
const MINI_LIMITS = { first: 1, next: 0.6 }

const labelOf = ({ name, label }) => (name === BARE_PAGE ? 'bare page' : label)

export function printUse(results) {
  printTable(
    `Main-thread CPU time in use: ${triggers(ROWS.inUse)} triggers, ${DEPTH} elements deep, no delays`,
    results.map((result) => ({
      subject: labelOf(result),
      [TIPS.first]: time(cpuTimes(result, 'first')),
      [TIPS.next]: time(cpuTimes(result, 'next')),
      'a second at rest': time(cpuTimes(result, 'rest')),
      samples: result.samples.length,
    })),
  )
}

export function printUseParts(results) {
  for (const [phase, tip] of Object.entries(TIPS)) {
    printTable(
      `Parts of a ${tip}. The remainder is script, paint and hit tests`,
      results.map((result) => {
        const part = (key) => number(medianOf(pluck(result.samples, phase), key), 1)
        return {
          subject: labelOf(result),
          all: part('cpu'),
          style: part('style'),
          layout: part('layout'),
          'style passes': part('styles'),
          layouts: part('layouts'),
        }
      }),
    )
  }
}

function* targetsOf(result, rival, bare) {
  for (const [phase, tip] of rival ? Object.entries(TIPS) : []) {
    const [ratio, most] = [
      cpu(result, phase) / cpu(rival, phase),
      (result.mini ? MINI_LIMITS : LIMITS)[phase],
    ]
    yield check(`${tip}: ${most}× ${rival.label}`, `${number(ratio, 2)}×`, ratio <= most)
  }
  const first = cpu(result, 'first')
  yield check('first tip, aim: one frame', `${number(first, 1)} ms`, first <= FRAME)
  if (!bare) return
  const extra = cpu(result, 'rest') - cpu(bare, 'rest')
  yield check(
    `at rest: ${LIMITS.rest} ms/s over the bare page`,
    `${number(extra, 1, 'exceptZero')} ms/s`,
    extra <= LIMITS.rest,
  )
}

/** A target is left out if the run did not include the rival or the bare page that it refers to. */
export function printUseTargets(results) {
  const named = (name) => results.find((result) => result.name === name)
  const rows = results
    .filter(({ targets }) => targets)
    .flatMap((result) =>
      [...targetsOf(result, named(result.targets.rival), named(BARE_PAGE))].map((row) => ({
        subject: result.label,
        ...row,
      })),
    )
  printTable('Targets in use', rows, 4)
}
