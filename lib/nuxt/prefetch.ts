import { createResolver } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'

type Manifest = Record<string, { dynamicImports?: string[] }>

/** Nuxt gives every page a prefetch link for each `import()` in its manifest. This takes one out. */
export function neverPrefetch(nuxt: Nuxt, file: string): void {
  nuxt.hook('build:manifest', (manifest: Manifest) => {
    // Vite names a chunk by the path from the application's source to its file.
    const { resolve } = createResolver(nuxt.options.srcDir)
    for (const chunk of Object.values(manifest)) {
      chunk.dynamicImports &&= chunk.dynamicImports.filter((id) => resolve(id) !== file)
    }
  })
}
