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
  ['layers/escape.ts', '../display/tips', false],
  ['dom/tree.ts', '../layers/markup', false],
  ['display/life/createTip.ts', '../../bus/request', true],
  ['triggers/input/hover.ts', '../title', true],
])('the linter says whether %s may import %s', async (file, path, allowed) => {
  const [{ messages }] = await eslint.lintText(`export * from '${path}'`, {
    filePath: `lib/${file}`,
  })
  const rules = messages.map(({ ruleId }) => ruleId).filter((rule) => rule !== 'local/no-cycle')
  expect(rules).toEqual(allowed ? [] : ['no-restricted-imports'])
})

test('the linter refuses a circle of imports, also of types', async () => {
  const [{ messages }] = await eslint.lintText(`export type { Tip } from '../tips'`, {
    filePath: 'lib/display/view/view.ts',
  })
  expect(messages.map(({ message }) => message)).toEqual([
    'A circle of imports: display/tips.ts > display/view/view.ts',
  ])
})
