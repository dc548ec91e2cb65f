// The internals that only a Vue with Vapor mode has. It runs with the package tests, which install one.
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { JSDOM } from 'jsdom'
import { beforeAll, expect, test } from 'vitest'
import { installPacked, NEXT_VUE, useFolder } from '../package/support/host.js'

const host = useFolder()

const PROGRAM = `
  import { createVaporApp, defineVaporComponent, getCurrentInstance, provide } from 'vue'
  import { isInComponent } from './lib/vue/rendering'
  import { withVapor } from './lib/vue/vapor'

  export const found = {}
  const directive = withVapor({
    mounted(_, { instance: { $: owner } }) {
      found.owner = { isOfApp: owner?.appContext.app === app, theme: owner?.provides.theme }
    },
  })
  const app = createVaporApp(defineVaporComponent(() => {
    provide('theme', 'dark')
    found.inSetup = { hasInstance: !!getCurrentInstance(), isInComponent: isInComponent() }
    const element = document.createElement('i')
    directive(element)
    return element
  }))
  app.mount(document.body)
  found.isInComponentAfter = isInComponent()`

let found
beforeAll(async () => {
  await installPacked(host, { vue: NEXT_VUE })
  const { outputFiles } = buildSync({
    stdin: { contents: PROGRAM, resolveDir: '.' },
    alias: { vue: join(host, 'node_modules/vue/dist/vue.runtime-with-vapor.esm-browser.js') },
    bundle: true,
    globalName: 'program',
    write: false,
  })
  const { window } = new JSDOM('', { runScripts: 'outside-only' })
  found = window.eval(`${outputFiles[0].text}; program.found`)
})

test("a Vapor directive's hooks get its component, by the watcher's job", async () => {
  await expect.poll(() => found.owner).toEqual({ isOfApp: true, theme: 'dark' })
})

test('the setup of a Vapor component counts as in a component, though it gives no instance', () => {
  expect(found.inSetup).toEqual({ hasInstance: false, isInComponent: true })
  expect(found.isInComponentAfter).toBe(false)
})
