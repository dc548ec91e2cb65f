import { createHash } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { sampleIn } from '../package/support/manual.js'

/** A component from a page such as `guide/2-cards`, for jsdom, where the package is `lib/`. */
export async function importSample(name, text) {
  const source = sampleIn(`docs/${name}.md`, text)
    .replace(/'vue-tipbus\/(\w+\.css)'/, "'../../lib/styles/$1'")
    .replace("'vue-tipbus", "'../../lib")
  const path = resolve('.cache/recipes', `${createHash('sha1').update(source).digest('hex')}.vue`)
  mkdirSync('.cache/recipes', { recursive: true })
  writeFileSync(path, source)
  return (await import(/* @vite-ignore */ path)).default
}
