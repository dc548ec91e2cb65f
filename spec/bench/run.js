import { mkdirSync, writeFileSync } from 'node:fs'
import { openLab } from './lab.js'
import { measureProfile } from './measure/profile.js'
import { readOptions, USAGE } from './options.js'
import { drawChart } from './report/chart.js'
import { printFigures, printMachine } from './report/figures.js'
import { printProfile } from './report/profile.js'
import { printTargets } from './report/targets.js'
import { measureAll } from './rounds.js'

async function profile(subject, rounds) {
  const lab = await openLab([subject], { minify: false })
  try {
    const profiles = []
    while (profiles.length < rounds) profiles.push(await lab.visit(subject, measureProfile))
    printProfile(subject, profiles)
  } finally {
    await lab.close()
  }
}

async function compare({ subjects, rounds, chart }) {
  const lab = await openLab(subjects, { minify: true })
  const { results, burst } = await measureAll(lab, subjects, rounds).finally(lab.close)
  printMachine(lab.version)
  printFigures(results, burst)
  printTargets(results, burst)
  if (chart) {
    const docs = new URL('../../docs/', import.meta.url)
    mkdirSync(docs, { recursive: true })
    writeFileSync(new URL('benchmark.svg', docs), drawChart(results))
    console.log('\nWrote docs/benchmark.svg')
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
else if (options.profile) await profile(options.profile, options.rounds)
else await compare(options)
