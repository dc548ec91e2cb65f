import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { AVOIDED } from './avoided.js'

const lines = readFileSync('docs/reference/mini.md', 'utf8').split('\n')
const table = lines.slice(lines.findIndex((line) => /^\| Case +\| In mini/.test(line)))
const end = table.findIndex((line) => !line.startsWith('|'))
const cases = table.slice(2, end).map((row) => row.split('|')[1].trim())

test.each(Object.keys(AVOIDED))("the manual's table of differences has the row: %s", (name) => {
  expect(cases).toContain(name)
})
