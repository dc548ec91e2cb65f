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
  ['bus/request.ts', '../geometry/rect', false],
  ['display/life/machine.ts', 'vue', false],
  ['display/life/machine.ts', '../../dom/tree', false],
  ['layers/escape.ts', '../display/tips', false],
  ['dom/tree.ts', '../layers/markup', false],
  ['common/inputState.ts', '../display/tips', false],
  ['common/inputState.ts', '../mini/display/tips', false],
  ['options/merge.ts', '../bus/bus', false],
  ['vue/app.ts', '../options/apps', false],
  ['warnings/names.ts', '../triggers/resolve', false],
  ['modal/useModal.ts', '../display/tips', false],
  ['display/commands.ts', '../mini/display/tips', false],
  ['mini.ts', './TooltipDisplay', false],
  ['mini/plugin.ts', '../display/tips', false],
  ['mini/plugin.ts', '../triggers/resolve', false],
  ['mini/plugin.ts', '../serve', false],
  ['mini/display/tips.ts', '../../display/tips', false],
  ['mini/display/tips.ts', '../triggers/resolve', false],
  ['mini/triggers/resolve.ts', '../../triggers/resolve', false],
  ['mini/triggers/resolve.ts', '../display/tips', false],
  ['mini/display/tips.ts', '../../common/inputState', true],
  ['mini/display/tips.ts', '../../layers/markup', true],
  ['mini/warnings/forms.ts', '../../triggers/warnings/forms', true],
  ['display/life/createTip.ts', '../../bus/request', true],
  ['triggers/input/hover.ts', '../title', true],
])('the linter says whether %s may import %s', async (file, path, allowed) => {
  const [{ messages }] = await eslint.lintText(`export * from '${path}'`, {
    filePath: `lib/${file}`,
  })
  const rules = messages.map(({ ruleId }) => ruleId).filter((rule) => rule !== 'local/no-cycle')
  expect(rules).toEqual(allowed ? [] : ['no-restricted-imports'])
})

test.each([
  'instance.provides',
  'app._context',
  'app._container',
  'vnode.scopeId',
  'instance.subTree',
  'instance.effect.run',
  'watcher.job.i',
])("the linter lets only lib/vue/ read Vue's %s", async (path) => {
  async function messagesIn(file) {
    const code = `export const internal = globalThis.${path}`
    const [{ messages }] = await eslint.lintText(code, { filePath: `lib/${file}` })
    return messages.map(({ message }) => message)
  }
  expect(await messagesIn('modal/useModal.ts')).toEqual([expect.stringContaining('lib/vue/')])
  expect(await messagesIn('vue/app.ts')).toEqual([])
})

test('the linter refuses a circle of imports, also of types', async () => {
  const [{ messages }] = await eslint.lintText(`export type { Tip } from '../tips'`, {
    filePath: 'lib/display/view/view.ts',
  })
  expect(messages.map(({ message }) => message)).toEqual([
    'A circle of imports: display/tips.ts > display/view/view.ts',
  ])
})
