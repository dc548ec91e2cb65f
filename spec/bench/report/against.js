import { FORM } from '../sizes.js'
import { check, number, printTable, ratioChecks } from './format.js'
import { cpu, medianOf } from './stats.js'

/** What "no worse" allows for noise: a ratio, and at rest, where times are near zero, ms a second. */
const NO_WORSE = { limit: 1.05 }
const REST_NOISE = 0.5
const FORM_RATIOS = { limit: 0.5, aim: 0.25 }

const over = (result, twin, part) => cpu(result, part) / cpu(twin, part)

/** The rows that compare a result with its twin's, for each part of a run. */
const TARGETS = {
  tables: ({ samples }, twin) =>
    ratioChecks('mount', medianOf(samples, 'mount') / medianOf(twin.samples, 'mount'), NO_WORSE),

  use(result, twin) {
    const extra = cpu(result, 'rest') - cpu(twin, 'rest')
    return [
      ...ratioChecks('first tip', over(result, twin, 'first'), NO_WORSE),
      ...ratioChecks('next tip', over(result, twin, 'next'), NO_WORSE),
      check(
        `at rest, limit: ${REST_NOISE} ms/s more`,
        `${number(over(result, twin, 'rest'), 2)}×, ${number(extra, 1, 'exceptZero')} ms/s`,
        extra <= REST_NOISE,
      ),
    ]
  },

  busy: (result, twin) =>
    result.isForm
      ? ratioChecks(
          `a frame with ${FORM.errors.few} errors`,
          over(result, twin, 'few'),
          FORM_RATIOS,
        )
      : [],
}

/** `parts` has the results of each part of the run. With no twins, nothing is printed. */
export function printAgainst(parts) {
  const rows = Object.entries(parts).flatMap(([part, results]) =>
    results
      .filter(({ twinOf }) => twinOf)
      .flatMap((twin) => {
        const result = results.find(({ name }) => name === twin.twinOf)
        return TARGETS[part](result, twin).map((row) => ({ subject: result.label, ...row }))
      }),
  )
  printTable('Targets against the other build', rows, 4)
}
