import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { buildSync } from 'esbuild'

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Test</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="/style.css">
<style>body { margin: 0; font: 16px sans-serif } #app { padding: 200px 250px 0 }</style>
<main id="app"></main>
<script src="/clock.js"></script><script src="/client.js"></script>`

/** The client turns the whole stylesheet on for a scene that has a modal. */
const MINI_PAGE = PAGE.replace(
  '"/style.css">',
  '"/mini.css"><link rel="stylesheet" href="/style.css" media="print">',
)

const TYPES = { js: 'text/javascript', css: 'text/css' }

/** Serves `{ path: text }` on a free port of this machine. */
export async function serve(files, headers) {
  const server = createServer(({ url }, response) => {
    const type = TYPES[url.split('.').at(-1)] ?? 'text/html'
    response.writeHead(url in files ? 200 : 404, {
      'content-type': `${type}; charset=utf-8`,
      ...headers,
    })
    response.end(files[url])
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}

/** How esbuild bundles the script of the test page. */
export const clientOptions = (mode) => ({
  entryPoints: ['spec/browser/support/client.js'],
  bundle: true,
  write: false,
  define: {
    'process.env.NODE_ENV': JSON.stringify(mode),
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
})

/** The test page, but for that script. */
export const pageFiles = () => ({
  '/': PAGE,
  '/mini': MINI_PAGE,
  '/clock.js': `{${readFileSync('spec/browser/support/clock.js')}}`,
  '/axe.js': readFileSync('node_modules/axe-core/axe.min.js'),
  '/mini.css': readFileSync('dist/mini.css'),
  '/style.css': readFileSync('dist/style.css'),
})

export function serveTestPage(mode = 'development') {
  const [client] = buildSync(clientOptions(mode)).outputFiles
  // The browser then keeps the script, compiled, from one test to the next.
  return serve({ ...pageFiles(), '/client.js': client.text }, { 'cache-control': 'max-age=3600' })
}
