import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

const SHARED = ['bus', 'dom', 'geometry', 'layers', 'options', 'vue', 'warnings']

/** The folders of lib/ that each may import. */
const IMPORTS = {
  dom: [],
  vue: [],
  options: ['warnings', 'modal/props'],
  warnings: ['bus', 'options', 'vue'],
  bus: ['dom', 'options', 'vue', 'warnings'],
  geometry: ['dom', 'options'],
  layers: ['dom', 'geometry'],
  core: SHARED,
  modal: SHARED,
}

const FEATURES = [
  'popovers',
  'control',
  'richContent',
  'rows',
  'positioning',
  'shorthands',
  'private',
]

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
        ...(folder === 'bus' || folder === 'warnings' ? ['mitt$'] : []),
        ...(depth ? ['\\.\\./\\w'] : []),
        ...others.map((other) => `(\\.\\./){${depth + 1}}${other}/`),
      ],
      'Imports run one way: see docs/architecture.md.',
    ),
  )

function fileOf(importer, specifier) {
  if (!specifier.startsWith('.')) return
  return ['', '.ts', '/index.ts']
    .map((ending) => resolve(dirname(importer), specifier) + ending)
    .find((path) => existsSync(path) && statSync(path).isFile())
}

function importsOf(file) {
  const matches = readFileSync(file, 'utf8').matchAll(/\bfrom '([^']+)'/g)
  return [...matches].flatMap(([, specifier]) => fileOf(file, specifier) ?? [])
}

/** The files through which `file` imports `goal`, if it does. */
function pathTo(goal, file, seen = new Set()) {
  if (file === goal) return [file]
  if (seen.has(file)) return
  seen.add(file)
  for (const next of importsOf(file)) {
    const rest = pathTo(goal, next, seen)
    if (rest) return [file, ...rest]
  }
}

/** Forbids circles of imports. The published rules let a circle of type imports pass. */
const noCycle = {
  create: ({ filename, report }) => ({
    ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration)[source]'(node) {
      const imported = fileOf(filename, node.source.value)
      const circle = imported && pathTo(filename, imported)
      if (!circle) return
      const names = circle.map((file) => relative('lib', file))
      report({ node, message: `A circle of imports: ${names.join(' > ')}` })
    },
  }),
}

/** Vue's internals, which only lib/vue/ may name. */
const INTERNALS = ['provides', '_context', '_container', 'scopeId', 'subTree', 'job']

const VUE_ONLY = "Put Vue's internals behind a function in lib/vue/, with a test in spec/vue/."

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
    plugins: { local: { rules: { 'no-cycle': noCycle } } },
    rules: {
      'local/no-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['lib/**'],
    ignores: ['lib/vue/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...INTERNALS.map((property) => ({ property, message: VUE_ONLY })),
      ],
      // An `Animation` has an `effect` too, so this goes by what is asked of it.
      'no-restricted-syntax': [
        'error',
        {
          selector: '[object.property.name="effect"][property.name=/^(run|pause|resume|stop)$/]',
          message: VUE_ONLY,
        },
        {
          selector: 'CallExpression[callee.property.name=/^(matches|closest)$/]',
          message: "A form's field can hide this method. Use the function in dom/tree.",
        },
      ],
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
    files: ['spec/package/nuxt*/**'],
    rules: { 'no-undef': 'off', 'vue/multi-word-component-names': 'off' },
  },
  Object.entries(IMPORTS).flatMap(restrictFolder),
  restrict(
    ['lib/core/{triggers,display}/*'],
    [
      '\\./\\w',
      'vue$',
      '\\.\\./(feature|input|page|warnings/\\w+)$',
      `\\.\\./\\.\\./(${SHARED.join('|')})/`,
    ],
    'Triggers and the display do not import each other: see docs/architecture.md.',
  ),
  {
    files: ['lib/features/**'],
    ignores: ['lib/features/all.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `/(${FEATURES.join('|')})/|\\./(${FEATURES.join('|')})$`,
              message: 'A feature imports no other. Put what two need in features/loading.',
            },
          ],
        },
      ],
    },
  },
  restrict(
    ['lib/geometry/{placement,rect}.ts'],
    ['\\./rect$', '\\.\\./options/(defaults|types)$'],
    'The geometry has no DOM and no Vue in it.',
  ),
)
