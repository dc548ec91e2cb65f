import { parseArgs } from 'node:util'
import { BARE_PAGE, isMeasuredInUse, SUBJECTS } from './subjects.js'

export const USAGE = `Usage: npm run bench -- [options]

  --use              Measure only use: a first tip, each next tip, and rest with a tip open
  --tables           Measure only mount, update, unmount, memory and scale
  --only a,b         Measure only these subjects
  --rounds n         Samples of our forms and the floors (default 7). Peers run in every third,
                     but in use vue-tippy's directive and component run in all
  --profile subject  Print the functions with the most self time, and nothing else. With --use,
                     for a first and a next tip, beside their style and layout
  --chart            Write docs/benchmark.svg

Subjects: ${SUBJECTS.map(({ name }) => name).join(', ')}
In use, ${BARE_PAGE} is the bare page, and the other floors and bootstrap are left out.`

function subjectNamed(name) {
  const subject = SUBJECTS.find((subject) => subject.name === name)
  if (!subject) throw new Error(`Unknown subject "${name}".`)
  return subject
}

export function readOptions() {
  const { values } = parseArgs({
    options: {
      use: { type: 'boolean' },
      tables: { type: 'boolean' },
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

  const only = values.only?.split(',').map(subjectNamed)
  const profile = values.profile && subjectNamed(values.profile)
  const unfit = values.use && (profile ? [profile] : only)?.find((one) => !isMeasuredInUse(one))
  if (unfit) throw new Error(`"${unfit.name}" is not measured in use.`)

  const chosen = SUBJECTS.filter((subject) => only?.includes(subject) ?? true)
  return {
    ...values,
    rounds,
    profile,
    subjects: {
      tables: values.use ? [] : chosen,
      use: values.tables ? [] : chosen.filter(isMeasuredInUse),
    },
  }
}
