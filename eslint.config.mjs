import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** The folders of lib/ that each may import. `display/` and `triggers/` meet only in `bus/`. */
const IMPORTS = {
  dom: [],
  bus: [],
  layers: ['dom'],
  triggers: ['bus', 'dom', 'layers'],
  display: ['bus', 'dom', 'layers'],
  modal: ['bus', 'dom', 'layers'],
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

/** A folder's rule, for its own files and for those one level down. */
const restrictFolder = ([folder, others]) =>
  [0, 1].map((depth) =>
    restrict(
      [`lib/${folder}/${'*/'.repeat(depth)}*`],
      [
        '\\./\\w',
        'vue$',
        ...(folder === 'bus' ? ['mitt$'] : []),
        ...(depth ? ['\\.\\./\\w'] : []),
        ...others.map((other) => `(\\.\\./){${depth + 1}}${other}/`),
      ],
      'Imports run one way: see docs/architecture.md.',
    ),
  )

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
  {
    // Nuxt imports names by itself, and makes a page's path of its file's name.
    files: ['spec/package/nuxt/**'],
    rules: { 'no-undef': 'off', 'vue/multi-word-component-names': 'off' },
  },
  Object.entries(IMPORTS).flatMap(restrictFolder),
  restrict(
    ['lib/display/life/{machine,states,timing}.ts', 'lib/display/place/{geometry,rect}.ts'],
    [
      '\\./(states|timing|rect)$',
      '../../bus/(number|options|placement|request)$',
      '../../dom/pointer$',
    ],
    "A tip's rules and geometry have no DOM and no Vue in them.",
  ),
)
