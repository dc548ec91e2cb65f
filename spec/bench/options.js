import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { JOBS, twinOf } from './jobs.js'
import {
  BARE_PAGE,
  BRIEF,
  BUSY_SUBJECTS,
  FORM_SUBJECT,
  isMeasuredInUse,
  SHOW_ALL_SUBJECT,
  SUBJECTS,
  withTwins,
} from './subjects.js'

const ON_BUSY_PAGE = [...BUSY_SUBJECTS, SHOW_ALL_SUBJECT, FORM_SUBJECT]

export const USAGE = `Usage: npm run bench -- [options]

  --use              Measure only use: a first tip, each next tip, and rest with a tip open
  --tables           Measure only mount, update, unmount, memory and scale
  --no-scale         With tables, leave out 30,000 triggers, latency, cycles and rect requests
  --busy             Measure only a busy page: scrolling, an unrelated animation, show-all, and
                     a form with errors
  --jobs             Measure jobs, each as a ratio to a peer or to a tenth of its size. It has 3
                     rounds by default, and --only and --profile then name jobs
  --brief            Measure a few subjects in every part: tables with no scale, use, scrolling and
                     the form
  --against folder   Measure our tips from another build's dist folder too, and compare the two
  --only a,b         Measure only these subjects
  --rounds n         Samples of our forms and the floors (default 7). Peers run in every third,
                     but in use vue-tippy's directive and component run in all
  --profile subject  Print the functions with the most self time, and nothing else. With --use,
                     for a first and a next tip, beside their style and layout. With --busy, for
                     each scene
  --chart            Write docs/benchmark.svg

Subjects: ${SUBJECTS.map(({ name }) => name).join(', ')}
In use, ${BARE_PAGE} is the bare page, and the other floors and bootstrap are left out.
On a busy page: ${ON_BUSY_PAGE.map(({ name }) => name).join(', ')}
Jobs: ${JOBS.map(({ name }) => name).join(', ')}`

function subjectNamed(name, known) {
  const subject = known.find((subject) => subject.name === name)
  if (!subject) throw new Error(`Unknown subject "${name}".`)
  return subject
}

function distIn(folder) {
  // npm runs this in its own folder, and says where it was called.
  const dist = resolve(process.env.INIT_CWD ?? '', folder)
  if (!existsSync(join(dist, 'vue-tipbus.mjs')))
    throw new Error(`--against takes a built dist folder, and ${dist} has no vue-tipbus.mjs.`)
  return dist
}

export function readOptions() {
  const { values } = parseArgs({
    options: {
      use: { type: 'boolean' },
      tables: { type: 'boolean' },
      'no-scale': { type: 'boolean' },
      busy: { type: 'boolean' },
      jobs: { type: 'boolean' },
      brief: { type: 'boolean' },
      against: { type: 'string' },
      only: { type: 'string' },
      rounds: { type: 'string' },
      profile: { type: 'string' },
      chart: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  })
  const rounds = Number(values.rounds ?? (values.jobs ? 3 : 7))
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new Error('--rounds takes a whole number from 1.')
  if (values.use && (values.tables || values.chart))
    throw new Error('--use goes with neither --tables nor --chart.')
  if (values.busy && (values.use || values.tables || values.chart))
    throw new Error('--busy goes with none of --use, --tables and --chart.')
  if (values.jobs && (values.use || values.tables || values.busy || values.brief || values.chart))
    throw new Error('--jobs goes with none of --use, --tables, --busy, --brief and --chart.')
  if (values.against && (values.profile || values.chart))
    throw new Error('--against goes with neither --profile nor --chart.')
  if (values.brief && values.chart) throw new Error('--brief does not go with --chart.')
  const dist = values.against && distIn(values.against)

  const known = values.jobs ? JOBS : values.busy ? ON_BUSY_PAGE : [...SUBJECTS, FORM_SUBJECT]
  const only = values.only?.split(',').map((name) => subjectNamed(name, known))
  const profile = values.profile && subjectNamed(values.profile, known)
  if (values.jobs) {
    const jobs = (only ?? JOBS).map((job) => ({ ...job, twin: dist && twinOf(job, dist) }))
    return { help: values.help, rounds, profile, jobs }
  }
  const unfit = values.use && (profile ? [profile] : only)?.find((one) => !isMeasuredInUse(one))
  if (unfit) throw new Error(`"${unfit.name}" is not measured in use.`)

  if (profile === FORM_SUBJECT && !values.busy) throw new Error('Profile the form with --busy.')

  const isChosen = (subject) => only?.includes(subject) ?? true
  const choose = (subjects, brief) => {
    const fits = ({ name }) => !values.brief || brief.includes(name)
    return withTwins(subjects.filter(isChosen).filter(fits), dist)
  }
  const measuresAll = !values.use && !values.tables && !values.busy
  const measures = (part) => measuresAll || values[part]
  return {
    ...values,
    rounds,
    atScale: !values['no-scale'] && !values.brief,
    profile,
    subjects: {
      tables: measures('tables') ? choose(SUBJECTS, BRIEF.tables) : [],
      use: measures('use') ? choose(SUBJECTS.filter(isMeasuredInUse), BRIEF.use) : [],
      busy: measures('busy') ? choose(ON_BUSY_PAGE, BRIEF.busy) : [],
    },
  }
}
