// @vitest-environment node
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

test.each([
  ['display/commands.ts', '../triggers/resolve', false],
  ['display/life/createTip.ts', '../../triggers/resolve', false],
  ['triggers/resolve.ts', '../display/tips', false],
  ['triggers/input/hover.ts', '../../display/tips', false],
  ['triggers/input/hover.ts', '../../serve', false],
  ['bus/request.ts', '../dom/tree', false],
  ['display/life/machine.ts', 'vue', false],
  ['display/life/machine.ts', '../../dom/tree', false],
  ['display/life/createTip.ts', '../../bus/request', true],
  ['triggers/input/hover.ts', '../title', true],
])('the linter says whether %s may import %s', async (file, path, allowed) => {
  const [{ messages }] = await eslint.lintText(`export * from '${path}'`, {
    filePath: `lib/${file}`,
  })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ['no-restricted-imports'])
})
