// Prints the table "What the first load costs" of docs/performance.md.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { beforeAll, expect, test } from 'vitest'
import { useChromium } from './support/browser.js'
import { buildSite } from './support/host.js'
import { NUXT_4, useNuxt } from './support/nuxt.js'

const { host, install, nuxi, start } = useNuxt(NUXT_4)
const open = useChromium()

const BUTTON = '<button>Save</button>'
const TRIGGER = `<button v-tooltip="'Saves a draft'">Save</button>`

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    const path = join(host, folder, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  }
}

/** For each set-up, the imports of its plugin and its stylesheet. */
const IMPORTS = {
  popovers: `import { tipbus } from 'vue-tipbus/mini'; import { popovers } from 'vue-tipbus/features'
    import 'vue-tipbus/mini.css'; const plugin = (app) => app.use(tipbus, { features: [popovers] })`,
  mini: "import { tipbus as plugin } from 'vue-tipbus/mini'; import 'vue-tipbus/mini.css'",
  eager: "import { tipbus as plugin } from 'vue-tipbus'; import 'vue-tipbus/style.css'",
  lazy: "import { tipbus as plugin } from 'vue-tipbus/lazy'; import 'vue-tipbus/style.css'",
  floating: "import plugin from 'floating-vue'; import 'floating-vue/style.css'",
}

function buildWithVite(folder, template) {
  const imports = IMPORTS[folder]
  write(folder, {
    'vite.config.js': "import vue from '@vitejs/plugin-vue'; export default { plugins: [vue()] }",
    'index.html': readFileSync('spec/package/app/index.html'),
    'App.vue': `<template><main style="margin: 100px">${template}</main></template>`,
    'client.js': `
      import { createApp } from 'vue'
      import App from './App.vue'
      ${imports ?? ''}
      createApp(App)${imports ? '.use(plugin)' : ''}.mount('#app')`,
  })
  return buildSite(host, 'production', folder)
}

async function buildWithNuxt(folder, template, modules) {
  write(folder, {
    'nuxt.config.ts': `export default defineNuxtConfig(${JSON.stringify({ modules })})`,
    'app/app.vue': `<template><main style="margin: 100px">${template}</main></template>`,
    'public/favicon.ico': '',
  })
  await nuxi('build', folder)
  return (await start(folder)).address
}

/** Gzipped bytes that the browser fetches: with the page, and for its first tooltip. */
async function measure(site, { hover }) {
  const { page, requested } = await open(site, '/')
  async function weigh(paths, extension) {
    let bytes = 0
    for (const path of new Set(paths.filter((path) => path.endsWith(extension)))) {
      const file = await (await fetch(new URL(path, page.url()))).arrayBuffer()
      bytes += gzipSync(file, { level: 9 }).length
    }
    return bytes
  }

  await page.waitForLoadState('networkidle')
  const first = requested.splice(0)
  if (hover) {
    await page.hover('button')
    await page.getByText('Saves a draft').waitFor()
  }
  return {
    script: await weigh(first, '.js'),
    stylesheet: await weigh(first, '.css'),
    later: await weigh(requested, '.js'),
  }
}

const sites = {}

beforeAll(async () => {
  await install()
  sites.vite = await buildWithVite('vite', BUTTON)
  sites.popovers = await buildWithVite('popovers', `${TRIGGER}<TooltipDisplay />`)
  sites.mini = await buildWithVite('mini', `${TRIGGER}<TooltipDisplay />`)
  sites.eager = await buildWithVite('eager', `${TRIGGER}<TooltipDisplay />`)
  sites.lazy = await buildWithVite('lazy', TRIGGER)
  sites.floating = await buildWithVite('floating', TRIGGER)
  sites.nuxt = await buildWithNuxt('nuxt', BUTTON, [])
  sites.module = await buildWithNuxt('module', TRIGGER, ['vue-tipbus/nuxt'])
})

test('the lazy plugin and the Nuxt module leave most of the script out of the first load', async () => {
  async function addedBy(site, bareSite) {
    const bare = await measure(bareSite, { hover: false })
    const used = await measure(site, { hover: true })
    const script = used.script - bare.script
    const stylesheet = used.stylesheet - bare.stylesheet
    return { script, stylesheet, first: script + stylesheet, later: used.later }
  }
  const mini = await addedBy(sites.mini, sites.vite)
  const withPopovers = await addedBy(sites.popovers, sites.vite)
  const floating = await addedBy(sites.floating, sites.vite)
  const eager = await addedBy(sites.eager, sites.vite)
  const lazy = await addedBy(sites.lazy, sites.vite)
  const nuxt = await addedBy(sites.module, sites.nuxt)

  const rows = {
    'Vite, `vue-tipbus/mini`': mini,
    'Vite, mini with `popovers`': withPopovers,
    'Vite, `vue-tipbus`': eager,
    'Vite, `vue-tipbus/lazy`': lazy,
    'Nuxt 4': nuxt,
    'Vite, floating-vue': floating,
  }
  const lines = Object.entries(rows).map(([name, bytes]) =>
    [name, ...Object.values(bytes).map((count) => (count / 1000).toFixed(1))].join(' | '),
  )
  const heading = 'Gzipped, in kB | Script | Stylesheet | First load | At the first interaction'
  console.info([heading, ...lines].map((line) => `| ${line} |`).join('\n'))

  expect(eager.later).toBe(0)
  expect(mini.later).toBe(0)
  expect(mini.first).toBeLessThan(withPopovers.first)
  expect(withPopovers.first).toBeLessThan(eager.first - 10_000)
  for (const { stylesheet } of [mini, eager, lazy, nuxt]) expect(stylesheet).toBeGreaterThan(0)
  for (const { script, later } of [lazy, nuxt]) {
    expect(script).toBeGreaterThan(0)
    expect(script).toBeLessThan(eager.script / 3)
    expect(later).toBeGreaterThan(script)
  }
})
