import { measureBurst, measureCycles, measureLatency } from './measure/behaviour.js'
import { measureBusyPage, measureForm, measureShowAll } from './measure/busy.js'
import { measureCost } from './measure/cost.js'
import { cpuMeter } from './measure/cpu.js'
import { measureUse, WrongTip } from './measure/use.js'
import { verifyHover } from './measure/verify.js'
import { cpuTimes } from './report/stats.js'
import { FORM, ROWS, SHOW_ALL } from './sizes.js'
import { isRival, SHOW_ALL_SUBJECT } from './subjects.js'

/** The slow samples are taken only in every so many rounds. */
const EVERY = { peer: 3, large: 5 }

const ATTEMPTS = 3

const progress = (text) => console.error(`… ${text}`)

/** Yields `[round, subject]`, back and forth, so that a drift in the machine's speed favours nobody. */
function* turns(subjects, rounds) {
  for (let round = 0; round < rounds; round++) {
    progress(`round ${round + 1} of ${rounds}`)
    for (const subject of round % 2 ? subjects.toReversed() : subjects) yield [round, subject]
  }
}

/** Returns the subjects with their `samples`. Ours also get what only they are measured for. */
export async function measureTables(lab, subjects, rounds, atScale) {
  const results = subjects.map((subject) => ({ ...subject, samples: [], largeSamples: [] }))

  progress('checking that a hover opens each tooltip')
  for (const result of results) if (result.role !== 'floor') await lab.visit(result, verifyHover)

  for (const [round, result] of turns(results, rounds)) {
    if (result.role === 'peer' && round % EVERY.peer) continue
    const sample = (rows) => lab.visit(result, (tab) => measureCost(tab, rows))
    result.samples.push(await sample(ROWS.usual))
    if (atScale && result.role === 'ours' && round % EVERY.large === 0) {
      result.largeSamples.push(await sample(ROWS.large))
    }
  }

  if (!atScale) return { results }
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

/** A busy machine can make a tip late, and then the sample is taken again. */
async function visitWithRetries(lab, subject, measure) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await lab.visit(subject, measure)
    } catch (error) {
      if (!(error.cause instanceof WrongTip) || attempt === ATTEMPTS) throw error
      progress(`taking ${subject.label} again: ${error.cause.message}`)
    }
  }
}

export function sampleUse(lab, subject, createMeter) {
  return visitWithRetries(lab, subject, (tab) => measureUse(tab, subject, createMeter))
}

/** Returns the subjects with their `samples` of use. Peers that no target refers to get fewer. */
export async function measureUses(lab, subjects, rounds) {
  const results = subjects.map((subject) => ({ ...subject, samples: [] }))
  progress('measuring use')
  for (const [round, result] of turns(results, rounds)) {
    const isBystander = result.role === 'peer' && !isRival(result)
    if (isBystander && round % EVERY.peer) continue
    result.samples.push(await sampleUse(lab, result, cpuMeter))
  }
  return results
}

/** One sample of a busy page: a reading for each scene, or for each number of tips or errors. */
export async function sampleBusy(lab, subject, createMeter) {
  const visit = (measure, setting) =>
    visitWithRetries(lab, subject, (tab) => measure(tab, setting, createMeter))
  if (subject.isForm) {
    const readings = {}
    for (const [amount, errors] of Object.entries(FORM.errors)) {
      readings[amount] = await visit(measureForm, { ...subject, errors })
    }
    return readings
  }
  if (subject.name !== SHOW_ALL_SUBJECT.name) return visit(measureBusyPage, subject)
  return {
    few: await visit(measureShowAll, SHOW_ALL.few),
    many: await visit(measureShowAll, SHOW_ALL.many),
  }
}

/** Returns the subjects with their `samples` of a busy page. */
export async function measureBusyPages(lab, subjects, rounds) {
  const results = subjects.map((subject) => ({ ...subject, samples: [] }))
  progress('measuring a busy page')
  for (const [round, result] of turns(results, rounds)) {
    const isBystander = result.role === 'peer' && !isRival(result)
    if (isBystander && round % EVERY.peer) continue
    result.samples.push(await sampleBusy(lab, result, cpuMeter))
  }
  return results
}

/** One sample of one side of a job. */
export function sampleJob(lab, { subject, sample, setting }, createMeter) {
  return visitWithRetries(lab, { label: subject.name, ...subject }, (tab) =>
    sample(tab, setting, createMeter, subject),
  )
}

/** Measures the sides of jobs. Returns a function that gives the CPU times of one. */
export async function measureJobs(lab, sides, rounds) {
  const keyOf = ({ subject, sample, setting }) => `${subject.name} ${sample.name} ${setting}`
  const results = new Map(sides.map((side) => [keyOf(side), { side, samples: [] }]))
  progress('measuring jobs')
  for (const [, { side, samples }] of turns([...results.values()], rounds)) {
    samples.push(await sampleJob(lab, side, cpuMeter))
  }
  return (side) => cpuTimes(results.get(keyOf(side)), side.part)
}
