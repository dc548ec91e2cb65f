// The files that the module writes into the application, where Nuxt's own imports resolve.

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

/** The import also brings in the declarations of the global components and directives. */
export const TYPES_SOURCE = `import type { PluginOptions } from 'vue-tipbus'

declare module 'nuxt/schema' {
  interface AppConfigInput {
    /** Options of vue-tipbus, functions too. Each replaces the same one of nuxt.config. */
    tipbus?: PluginOptions & { attribute?: string | false }
  }
}
`
