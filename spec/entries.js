// A test of the core or of a feature runs on the main entry and on mini, with one body.
import { test } from 'vitest'

const SUFFIX = / \(mini(?: \+ ([\w +]+))?\)$/

/** The six features, in the opposite order to the main entry's. */
const REVERSED = ['shorthands', 'positioning', 'rows', 'richContent', 'control', 'popovers']

/**
 * The names of the features that the running test adds to mini, or nothing if it runs on the main
 * entry. The support files install the plugin by this. In the `reversed` project, mini with all its
 * features stands in for the main entry.
 */
export function featuresOf(task) {
  const match = SUFFIX.exec(task.name)
  if (match) return match[1]?.split(' + ') ?? []
  return process.env.ENTRY === 'reversed' ? REVERSED : undefined
}

export const isMini = (task) => !!featuresOf(task)

const register = (suffixes, add) => (name, body) =>
  suffixes.forEach((suffix) => add(name + suffix, body))

const testOn = (...suffixes) =>
  Object.assign(register(suffixes, test), { each: (rows) => register(suffixes, test.each(rows)) })

/** As `test` and `test.each`: once on the main entry, and once on mini with only these features. */
export const testWith = (...features) => testOn('', ` (${['mini', ...features].join(' + ')})`)

export const testBoth = testWith()

/** For what is true of the bare core alone, such as its warnings. */
export const testMini = testOn(' (mini)')
