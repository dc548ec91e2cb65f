// The Nuxt module. It runs in Node while Nuxt builds; `runtime.ts` is what the application gets.
import {
  addComponent,
  addImports,
  addPluginTemplate,
  addTypeTemplate,
  createResolver,
  defineNuxtModule,
} from '@nuxt/kit'
import type { NuxtModule } from '@nuxt/schema'
import { serialize, type ModuleOptions } from './options'
import { neverPrefetch } from './prefetch'
import { pluginSource, TYPES_SOURCE } from './templates'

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

const tipbusModule: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: `${NAME}/nuxt`, configKey: 'tipbus' },
  setup({ css = true, ...pluginOptions }, nuxt) {
    // These are files of the build, which are beside this one.
    const { resolve } = createResolver(import.meta.url)
    const source = pluginSource(resolve('./nuxt-runtime.mjs'), serialize(pluginOptions))

    // First, so that the application's own rules win a tie.
    if (css) nuxt.options.css.unshift(`${NAME}/style.css`)
    // Otherwise Vite may bundle one entry ahead and not the other, and each would have its own bus.
    nuxt.options.build.transpile.push(NAME)

    addPluginTemplate({ filename: 'tipbus.plugin.mjs', getContents: () => source })
    addTypeTemplate({ filename: 'types/tipbus.d.ts', getContents: () => TYPES_SOURCE })
    addImports(FUNCTIONS)
    for (const name of COMPONENTS) addComponent({ name, export: name, filePath: NAME })
    neverPrefetch(nuxt, resolve('./display.mjs'))
  },
})

export default tipbusModule
