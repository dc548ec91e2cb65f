// The guide's samples compile beside the libraries' own types, and each directive has the right one.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { test } from 'vitest'
import { exec } from '../package/support/shell.js'
import { SAMPLES } from './guide/samples.js'

const check = (theirs) => `<template>
  <i v-hint="{ content: 'Ours', placement: 'top' }" v-tooltip="${theirs}" />
  <!-- @vue-expect-error: no such placement -->
  <i v-hint="{ placement: 'above' }" />
</template>`

const FILES = {
  ...SAMPLES,
  'users.ts': 'export interface User { id: string; name: string; role: string }',
  'vuetify.ts': "import 'vuetify'",
  'BesideVuetify.vue': check("{ text: 'Theirs' }"),
  'primevue.ts': `import type Tooltip from 'primevue/tooltip'
    declare module 'vue' { interface GlobalDirectives { vTooltip: typeof Tooltip } }`,
  'BesidePrimeVue.vue': check("{ value: 'Theirs' }"),
}

const VUETIFY = ['BesideVuetify.vue', 'RenameDialog.vue', 'VuetifyTable.vue', 'DisabledHint.vue']

test.for([
  ['tipbus.ts', 'vuetify.ts', ...VUETIFY],
  ['vuetify.ts', 'tipbus.ts', 'BesideVuetify.vue'],
  ['tipbus.ts', 'primevue.ts', 'BesidePrimeVue.vue', 'PrimeTable.vue'],
])('%s, then %s', { timeout: 180_000 }, async (files, { onTestFinished }) => {
  const folder = resolve('spec/vendors/.cache/types')
  mkdirSync(folder, { recursive: true })
  onTestFinished(() => rmSync(folder, { recursive: true }))

  const paths = {
    // One Vue for all.
    vue: [resolve('spec/vendors/node_modules/vue')],
    'vue-tipbus': [resolve('dist/vue-tipbus.d.mts')],
    'vue-tipbus/style.css': [resolve('dist/style.css.d.ts')],
  }
  const config = {
    extends: resolve('spec/types/consumer/tsconfig.json'),
    compilerOptions: { skipLibCheck: true, paths },
    vueCompilerOptions: { checkUnknownProps: false, checkUnknownDirectives: true },
    include: [],
    files,
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
  for (const [name, code] of Object.entries(FILES)) writeFileSync(join(folder, name), code)
  await exec(folder, [resolve('node_modules/.bin/vue-tsc')])
})
