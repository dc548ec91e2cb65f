import { parseArgs } from 'node:util'
import {
  BARE_PAGE,
  BUSY_SUBJECTS,
  isMeasuredInUse,
  SHOW_ALL_SUBJECT,
  SUBJECTS,
} from './subjects.js'

const ON_BUSY_PAGE = [...BUSY_SUBJECTS, SHOW_ALL_SUBJECT]

export const USAGE = `Usage: npm run bench -- [options]

  --use              Measure only use: a first tip, each next tip, and rest with a tip open
  --tables           Measure only mount, update, unmount, memory and scale
  --no-scale         With tables, leave out 30,000 triggers, latency, cycles and rect requests
  --busy             Measure only a busy page: scrolling, an unrelated animation, and show-all
  --only a,b         Measure only these subjects
  --rounds n         Samples of our forms and the floors (default 7). Peers run in every third,
                     but in use vue-tippy's directive and component run in all
  --profile subject  Print the functions with the most self time, and nothing else. With --use,
                     for a first and a next tip, beside their style and layout. With --busy, for
                     each scene
  --chart            Write docs/benchmark.svg

Subjects: ${SUBJECTS.map(({ name }) => name).join(', ')}
In use, ${BARE_PAGE} is the bare page, and the other floors and bootstrap are left out.
On a busy page: ${ON_BUSY_PAGE.map(({ name }) => name).join(', ')}`

function subjectNamed(name, known) {
  const subject = known.find((subject) => subject.name === name)
  if (!subject) throw new Error(`Unknown subject "${name}".`)
  return subject
}

export function readOptions() {
  const { values } = parseArgs({
    options: {
      use: { type: 'boolean' },
      tables: { type: 'boolean' },
      'no-scale': { type: 'boolean' },
      busy: { type: 'boolean' },
      only: { type: 'string' },
      rounds: { type: 'string', default: '7' },
      profile: { type: 'string' },
      chart: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  })
  const rounds = Number(values.rounds)
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new Error('--rounds takes a whole number from 1.')
  if (values.use && (values.tables || values.chart))
    throw new Error('--use goes with neither --tables nor --chart.')
  if (values.busy && (values.use || values.tables || values.chart))
    throw new Error('--busy goes with none of --use, --tables and --chart.')

  const known = values.busy ? ON_BUSY_PAGE : SUBJECTS
  const only = values.only?.split(',').map((name) => subjectNamed(name, known))
  const profile = values.profile && subjectNamed(values.profile, known)
  const unfit = values.use && (profile ? [profile] : only)?.find((one) => !isMeasuredInUse(one))
  if (unfit) throw new Error(`"${unfit.name}" is not measured in use.`)

  const isChosen = (subject) => only?.includes(subject) ?? true
  const chosen = values.busy ? [] : SUBJECTS.filter(isChosen)
  return {
    ...values,
    rounds,
    atScale: !values['no-scale'],
    profile,
    subjects: {
      tables: values.use ? [] : chosen,
      use: values.tables ? [] : chosen.filter(isMeasuredInUse),
      busy: values.use || values.tables ? [] : ON_BUSY_PAGE.filter(isChosen),
    },
  }
}
