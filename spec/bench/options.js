import { parseArgs } from 'node:util'
import { SUBJECTS } from './subjects.js'

export const USAGE = `Usage: npm run bench -- [options]

  --only a,b         Measure only these subjects
  --rounds n         Samples of our forms and the floors (default 7). Peers run in every third
  --profile subject  Print the functions with the most self time, and nothing else
  --chart            Write docs/benchmark.svg

Subjects: ${SUBJECTS.map(({ name }) => name).join(', ')}`

function subjectNamed(name) {
  const subject = SUBJECTS.find((subject) => subject.name === name)
  if (!subject) throw new Error(`Unknown subject "${name}".`)
  return subject
}

export function readOptions() {
  const { values } = parseArgs({
    options: {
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
  const only = values.only?.split(',').map(subjectNamed) ?? SUBJECTS
  return {
    ...values,
    rounds,
    subjects: SUBJECTS.filter((subject) => only.includes(subject)),
    profile: values.profile && subjectNamed(values.profile),
  }
}
