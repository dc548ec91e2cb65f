// Both entries get the same page and the same random steps, and must answer alike.
//
//   SEEDS=200           plays seeds 1 to 200
//   SEED=17,40          plays those seeds, and shrinks the steps of each that fails
//   STEPS='[{…}, …]'    plays the steps that a failure has printed
import { afterAll, beforeAll, expect, test } from 'vitest'
import { connect } from '../../browser/support/page.js'
import { closeTabs, play, report, shrink } from './play.js'
import { stepsOf } from './steps.js'

const { SEEDS = 8, SEED, STEPS } = process.env
const seeds = SEED?.split(',').map(Number) ?? Array.from({ length: SEEDS }, (_, index) => index + 1)
if (!seeds.length || !seeds.every(Number.isInteger)) {
  throw new Error('SEEDS takes a whole number from 1, and SEED whole numbers with commas between.')
}
const games = STEPS
  ? [['the given steps', JSON.parse(STEPS)]]
  : seeds.map((seed) => [`seed ${seed}`, stepsOf(seed)])

beforeAll(connect)
afterAll(closeTabs)

test.concurrent.each(games)(
  'mini and the main entry answer alike to %s',
  async (name, steps) => {
    const result = await play(steps)
    expect(result.taken).not.toEqual([])
    if (!result.differences.length) return
    expect.fail(report(name, SEED ? await shrink(result) : result))
  },
  600_000,
)
