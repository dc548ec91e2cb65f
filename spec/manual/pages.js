import { readdirSync } from 'node:fs'
import { join } from 'node:path'

/** The README and every page of the manual. */
export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((path) => path.endsWith('.md'))
    .map((path) => join('docs', path))
    .sort(),
]
