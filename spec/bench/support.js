import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'

/** Node takes the browser tests' files for CommonJS, as the root package is. Vite reads them. */
async function load(name) {
  const url = new URL(`../browser/support/${name}`, import.meta.url)
  return (await runnerImport(fileURLToPath(url))).module
}

export const { launchChromium } = await load('chromium.js')
export const { serve } = await load('server.js')
