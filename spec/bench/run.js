import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sidesOf } from './jobs.js'
import { openLab } from './lab.js'
import { cpuMeter } from './measure/cpu.js'
import { measureProfile, profileMeter } from './measure/profile.js'
import { readOptions, USAGE } from './options.js'
import { printAgainst } from './report/against.js'
import { printBusy } from './report/busy.js'
import { drawChart } from './report/chart.js'
import { printFigures, printMachine } from './report/figures.js'
import { number, printTable } from './report/format.js'
import { printJobs } from './report/jobs.js'
import { printProfile } from './report/profile.js'
import { printTargets } from './report/targets.js'
import { printUse, printUseParts, printUseTargets } from './report/use.js'
import {
  measureBusyPages,
  measureJobs,
  measureTables,
  measureUses,
  sampleBusy,
  sampleJob,
  sampleUse,
} from './rounds.js'

async function profileTable(lab, subject, rounds) {
  const profiles = []
  while (profiles.length < rounds) profiles.push(await lab.visit(subject, measureProfile))
  printProfile(subject, profiles)
}

/** The profiler slows a page down, so style and layout are read from pages without it. */
async function profileUse(lab, subject, rounds) {
  const [profiles, samples] = [[], []]
  while (profiles.length < rounds) {
    const { first, next } = await sampleUse(lab, subject, profileMeter)
    profiles.push({ 'first tip': first, 'each next tip': next })
    samples.push(await sampleUse(lab, subject, cpuMeter))
  }
  printProfile(subject, profiles)
  printUseParts([{ ...subject, samples }])
}

async function profileBusy(lab, subject, rounds) {
  const profiles = []
  while (profiles.length < rounds) profiles.push(await sampleBusy(lab, subject, profileMeter))
  printProfile(subject, profiles)
}

/** The profiler slows a page down, so style and layout are read from a page without it. */
async function profileJob(lab, { label, over }, rounds) {
  const sample = async (createMeter) => (await sampleJob(lab, over, createMeter))[over.part]
  const profiles = []
  while (profiles.length < rounds) profiles.push({ [over.label]: await sample(profileMeter) })
  printProfile({ label }, profiles)
  const parts = Object.entries(await sample(cpuMeter)).map(([key, value]) => [
    key,
    number(value, 1),
  ])
  printTable('Without the profiler: times in ms, then passes', [Object.fromEntries(parts)], 0)
}

async function profile({ profile: profiled, rounds, use, busy, jobs }) {
  const subject = jobs ? profiled.over.subject : profiled
  const lab = await openLab([subject], { minify: false })
  const print = (jobs && profileJob) || (busy && profileBusy) || (use && profileUse) || profileTable
  await print(lab, profiled, rounds).finally(lab.close)
  const file = join(mkdtempSync(join(tmpdir(), 'vue-tipbus-')), `${subject.name}.js`)
  writeFileSync(file, lab.scriptOf(subject))
  console.log(`\nThe lines are those of ${file}`)
}

async function compareTables(lab, { subjects, rounds, chart, atScale }) {
  const { results, burst } = await measureTables(lab, subjects.tables, rounds, atScale)
  printFigures(results, burst)
  printTargets(results, burst)
  if (chart) {
    const docs = new URL('../../docs/', import.meta.url)
    mkdirSync(docs, { recursive: true })
    writeFileSync(new URL('benchmark.svg', docs), drawChart(results))
    console.log('\nWrote docs/benchmark.svg')
  }
  return results
}

async function compareUse(lab, { subjects, rounds }) {
  const results = await measureUses(lab, subjects.use, rounds)
  printUse(results)
  printUseParts(results)
  printUseTargets(results)
  return results
}

async function compareBusy(lab, { subjects, rounds }) {
  const results = await measureBusyPages(lab, subjects.busy, rounds)
  printBusy(results)
  return results
}

async function compare(options) {
  const { tables, use, busy } = options.subjects
  const byName = new Map([...tables, ...use, ...busy].map((subject) => [subject.name, subject]))
  const lab = await openLab(byName.values(), { minify: true })
  try {
    printAgainst({
      tables: tables.length ? await compareTables(lab, options) : [],
      use: use.length ? await compareUse(lab, options) : [],
      busy: busy.length ? await compareBusy(lab, options) : [],
    })
    printMachine(lab.version)
  } finally {
    await lab.close()
  }
}

async function compareJobs({ jobs, rounds }) {
  const sides = sidesOf(jobs)
  const byName = new Map(sides.map(({ subject }) => [subject.name, subject]))
  const lab = await openLab(byName.values(), { minify: true })
  try {
    printJobs(jobs, await measureJobs(lab, sides, rounds))
    printMachine(lab.version)
  } finally {
    await lab.close()
  }
}

let options
try {
  options = readOptions()
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`)
  process.exit(2)
}

if (options.help) console.log(USAGE)
else if (options.profile) await profile(options)
else if (options.jobs) await compareJobs(options)
else await compare(options)
