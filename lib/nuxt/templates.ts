// The files that the module writes into the application, where Nuxt's own imports resolve.
import type { DirectiveNames } from '../options/types'
import { dropReplaced } from './layers'

/** `options` is JSON. `app.config.ts` is bundled with the application, so it can hold functions. */
export function pluginSource(runtimePath: string, options: string): string {
  return `import { defineNuxtPlugin, useAppConfig, useRouter } from '#imports'
import { install } from ${JSON.stringify(runtimePath)}

export default defineNuxtPlugin({
  name: 'vue-tipbus',
  setup({ vueApp }) {
    install(vueApp, useRouter(), { ...${options}, ...useAppConfig().tipbus })
  },
})
`
}

/** An empty `app.config` that prepares the others for Nuxt's merge. `paths` has the top one first. */
export function layersSource(paths: string[]): string {
  return `// @ts-nocheck
${paths.map((path, index) => `import config${index} from ${JSON.stringify(path)}`).join('\n')}

${dropReplaced}

const layers = [${paths.map((_, index) => `config${index}?.tipbus`).join(', ')}]
while (layers.length) {
  const upper = layers.shift()
  for (const lower of layers) if (lower !== upper) ${dropReplaced.name}(upper, lower)
}

export default {}
`
}

/** `my-hint` is `vMyHint`. */
const typeNameOf = (directive: string): string =>
  `v-${directive}`.replace(/-(\w)/g, (_, initial: string) => initial.toUpperCase())

/** The import also brings in the declarations of the global components and directives. */
export function typesSource(directives: DirectiveNames): string {
  const renamed = Object.entries(directives).flatMap(([key, name]) =>
    name ? `'${typeNameOf(name)}': typeof import('vue-tipbus').${typeNameOf(key)}` : [],
  )
  return `import type { PluginOptions } from 'vue-tipbus'

declare module 'vue' {
  interface GlobalDirectives { ${renamed.join('; ')} }
}

declare module 'nuxt/schema' {
  interface AppConfigInput {
    /** Options of vue-tipbus, functions too. Each replaces the same one of nuxt.config. */
    tipbus?: PluginOptions & { attribute?: string | false }
  }
}
`
}
