// @vitest-environment node
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { withTables } from './tables.js'

test.each(['docs/reference/options.md', 'docs/reference/modals.md'])(
  'the tables of %s match the types (npm run docs renews them)',
  async (page) => {
    const text = await withTables(page)
    expect(text).toContain('What it does')
    await expect(text).toMatchFileSnapshot(resolve(page))
  },
)
