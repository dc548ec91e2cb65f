// Mini is a subset of the main entry: a test of something that it has runs on both, with one body.
import { test } from 'vitest'

const SUFFIX = ' (mini)'

/** Whether the running test is mini's. The support files then install mini in its place. */
export const isMini = (task) => task.name.endsWith(SUFFIX)

const register = (suffixes, add) => (name, body) =>
  suffixes.forEach((suffix) => add(name + suffix, body))

const testOn = (...suffixes) =>
  Object.assign(register(suffixes, test), { each: (rows) => register(suffixes, test.each(rows)) })

/** As `test` and `test.each`, once for each entry. */
export const testBoth = testOn('', SUFFIX)

/** For what is true of mini alone, such as its warnings. */
export const testMini = testOn(SUFFIX)
