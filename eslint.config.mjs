import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** What each folder of lib/ may import, besides itself and vue. */
const IMPORTS = {
  dom: [],
  bus: ['mitt'],
  triggers: ['../bus/', '../dom/'],
  display: ['../bus/', '../dom/', '../triggers/'],
  modal: ['../bus/', '../dom/'],
}

const restrict = (files, allowed, message) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^(?!${allowed.join('|')})`, message }] },
    ],
  },
})

export default ts.config(
  { ignores: ['**/dist', '**/.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
      parserOptions: { parser: ts.parser },
    },
  },
  {
    files: ['lib/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // What the test page gives to the functions that run in it.
    files: ['spec/browser/**', 'spec/**/*.{browser,chromium}.spec.js', 'spec/**/scenes.js'],
    languageOptions: {
      globals: {
        Vue: false,
        VueTipbus: false,
        bus: false,
        app: false,
        state: false,
        log: false,
        $: false,
        axe: false,
      },
    },
  },
  Object.entries(IMPORTS).map(([folder, allowed]) =>
    restrict(
      [`lib/${folder}/**`],
      ['\\./', 'vue$', ...allowed],
      'Imports run one way: see docs/architecture.md.',
    ),
  ),
  restrict(
    ['lib/display/{geometry,rect,timing}.ts'],
    ['\\./rect', '../bus/(options|placement)', '../triggers/pointer'],
    'Timing rules and geometry have no DOM and no Vue in them.',
  ),
)
