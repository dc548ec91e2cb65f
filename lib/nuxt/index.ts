// The Nuxt module. It runs in Node while Nuxt builds; `runtime.ts` is what the application gets.
import {
  addComponent,
  addImports,
  addPluginTemplate,
  addTemplate,
  addTypeTemplate,
  createResolver,
  defineNuxtModule,
} from '@nuxt/kit'
import type { Nuxt, NuxtApp, NuxtModule } from '@nuxt/schema'
import { serialize, type ModuleOptions } from './options'
import { neverPrefetch } from './prefetch'
import { layersSource, pluginSource, typesSource } from './templates'

const NAME = 'vue-tipbus'

/** Where a layer installs the package, Nuxt finds no types for a subpath. Hence `typeFrom`. */
const FUNCTIONS = [
  { name: 'bus', from: `${NAME}/lazy`, typeFrom: NAME },
  { name: 'useBus', from: `${NAME}/lazy`, typeFrom: NAME },
  { name: 'confirmDialog', from: NAME },
  { name: 'alertDialog', from: NAME },
]

/** The plugin registers the triggers. Nuxt imports these into the files that use them. */
const COMPONENTS = ['ModalDialog', 'TooltipDisplay']

interface Server {
  options: { appConfigFiles?: string[] }
}

/** Adds a last `app.config`, whose code runs after the layers' own and before Nuxt merges them. */
function keepFunctionsFromMerging(nuxt: Nuxt): void {
  const { dst } = addTemplate({
    filename: 'tipbus.layers.ts',
    write: true,
    getContents: ({ app }): string => layersSource(app.configs.filter((path) => path !== dst)),
  })
  function addTo(configs: string[] = []): void {
    if (configs.length > 1) configs.push(dst)
  }

  nuxt.hook('app:resolve', ({ configs }: NuxtApp) => addTo(configs))
  // The server of Nuxt 3 merges a list of its own.
  nuxt.hook('nitro:init', ({ options }: Server) => addTo(options.appConfigFiles))
}

/**
 * The Nuxt module: adds the lazy plugin, the stylesheet and the auto-imports. Its options go under
 * the `tipbus` key.
 */
const tipbusModule: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: `${NAME}/nuxt`, configKey: 'tipbus' },
  setup({ css = true, ...pluginOptions }, nuxt) {
    // These are files of the build, where this one is dist/nuxt.mjs.
    const { resolve } = createResolver(import.meta.url)
    const source = pluginSource(resolve('./nuxt/runtime.mjs'), serialize(pluginOptions))

    // First, so that the application's own rules win a tie.
    if (css) nuxt.options.css.unshift(`${NAME}/style.css`)
    // Otherwise Vite may bundle one entry ahead and not the other, and each would have its own bus.
    nuxt.options.build.transpile.push(NAME)

    addPluginTemplate({ filename: 'tipbus.plugin.mjs', getContents: () => source })
    const types = typesSource(pluginOptions.directives ?? {})
    addTypeTemplate({ filename: 'types/tipbus.d.ts', getContents: () => types })
    keepFunctionsFromMerging(nuxt)
    addImports(FUNCTIONS)
    for (const name of COMPONENTS) addComponent({ name, export: name, filePath: NAME })
    neverPrefetch(nuxt, resolve('./lazy/display.mjs'))
  },
})

export default tipbusModule
