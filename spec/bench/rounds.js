import { measureBurst, measureCycles, measureLatency } from './measure/behaviour.js'
import { measureCost } from './measure/cost.js'
import { verifyHover } from './measure/verify.js'
import { ROWS } from './sizes.js'

/** The slow samples are taken only in every so many rounds. */
const EVERY = { peer: 3, large: 5 }

const progress = (text) => console.error(`… ${text}`)

/** Returns the subjects with their `samples`. Ours also get what only they are measured for. */
export async function measureAll(lab, subjects, rounds) {
  const results = subjects.map((subject) => ({ ...subject, samples: [], largeSamples: [] }))

  progress('checking that a hover opens each tooltip')
  for (const result of results) if (result.role !== 'floor') await lab.visit(result, verifyHover)

  for (let round = 0; round < rounds; round++) {
    progress(`round ${round + 1} of ${rounds}`)
    // Back and forth, so that a drift in the machine's speed favours nobody.
    for (const result of round % 2 ? results.toReversed() : results) {
      if (result.role === 'peer' && round % EVERY.peer) continue
      const sample = (rows) => lab.visit(result, (tab) => measureCost(tab, rows))
      result.samples.push(await sample(ROWS.usual))
      if (result.role === 'ours' && round % EVERY.large === 0) {
        result.largeSamples.push(await sample(ROWS.large))
      }
    }
  }

  const ours = results.filter(({ role }) => role === 'ours')
  for (const result of ours) {
    progress(`hovering ${result.label}`)
    const latency = (rows) => lab.visit(result, (tab) => measureLatency(tab, rows))
    result.latency = { small: await latency(ROWS.small), large: await latency(ROWS.large) }
    result.cycles = await lab.visit(result, measureCycles)
  }
  // A rect request has no trigger, so one form stands for all.
  const burst = ours[0] && (await lab.visit(ours[0], measureBurst))
  return { results, burst }
}
