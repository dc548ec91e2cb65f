// @vitest-environment node
// The build renames the properties in mangle.json. One that is also known by its name would break.
import { readdirSync, readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'

const read = (path) => readFileSync(path, 'utf8')
const names = Object.keys(JSON.parse(read('mangle.json')))
const sources = readdirSync('lib', { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => transformSync(read(`lib/${path}`), { loader: 'ts', minifyWhitespace: true }).code)
  .join()

test('each name is still in use, and never as a string', () => {
  expect(names.filter((name) => !RegExp(`\\b${name}\\b`).test(sources))).toEqual([])
  expect(names.filter((name) => sources.includes(`"${name}"`))).toEqual([])
})

test('no two have the same short name', () => {
  expect(new Set(Object.values(JSON.parse(read('mangle.json')))).size).toBe(names.length)
})

test('none is an option, a prop or a field of an event', () => {
  const files = ['options/types', 'bus/events', 'triggers/forms/props', 'modal/props/types']
  const types = files.map((file) => read(`lib/${file}.ts`)).join()
  expect(names.filter((name) => RegExp(`^ +${name}\\??[:(]`, 'm').test(types))).toEqual([])
})
