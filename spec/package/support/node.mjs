// Nuxt 4 needs a newer Node than the library does. `.ci/run` asks this file too, before `npm ci`.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'

/** The `engines` of the Nuxt 4 that is tested. */
const RANGE = '^22.22.3 || ^24.15.0 || >=26.0.0'

function isInRange(version) {
  const isAtLeast = (lowest) => version.localeCompare(lowest, 'en', { numeric: true }) >= 0
  return [...RANGE.matchAll(/(\^|>=)([\d.]+)/g)].some(
    ([, operator, lowest]) =>
      isAtLeast(lowest) && (operator === '>=' || parseInt(version) === parseInt(lowest)),
  )
}

const versionOf = (node) =>
  execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' }).trim()

/** The path of a Node that Nuxt 4 supports. Throws if there is none. */
export function findNewNode() {
  const { NUXT_NODE_PATH } = process.env
  const paths = NUXT_NODE_PATH ? [NUXT_NODE_PATH] : [process.execPath, '.cache/node/bin/node']
  const found = paths.find((path) => existsSync(path) && isInRange(versionOf(path)))
  if (found) return resolve(found)
  throw new Error(
    `Nuxt 4 needs Node ${RANGE}, and there is none at ${paths.join(' or ')}. ` +
      'Run the tests on one, set NUXT_NODE_PATH to its executable, or let .ci/run install one.',
  )
}
