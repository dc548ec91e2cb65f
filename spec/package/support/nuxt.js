import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { symlinkSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'
import { afterAll } from 'vitest'
import { exec, installPacked, locked, readJson, TAILWIND, useFolder } from './host.js'
import { findNewNode } from './node.mjs'

export const NUXT_3 = '3.21.11'
export const NUXT_4 = '4.7.1'

const lockedAll = (...names) => Object.fromEntries(names.map((name) => [name, locked(name)]))

/** All that any spec needs beside a version of Nuxt, so that each version is installed once. */
const BESIDE = {
  [NUXT_3]: lockedAll('vue', 'vue-tsc', 'typescript'),
  [NUXT_4]: {
    ...lockedAll('vue', 'vue-tsc', 'typescript', 'vite', '@vitejs/plugin-vue'),
    ...TAILWIND,
    'floating-vue': readJson('spec/bench/package.json').dependencies['floating-vue'],
  },
}

/** Nitro takes port 0 for its default, so the system is asked here. */
async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

/** A host for a version of Nuxt, where every command runs on a Node that the version supports. */
export function useNuxt(version) {
  const host = useFolder()
  // Only `node` is linked here, so that npm stays the one that the other hosts use.
  const bin = useFolder()
  const node = join(bin, 'node')
  const env = { PATH: bin + delimiter + process.env.PATH, NUXT_TELEMETRY_DISABLED: '1' }
  const servers = []
  afterAll(() => servers.forEach((server) => server.kill()))

  return {
    host,

    /** Installs Nuxt, the packed library and the tools beside them. */
    async install() {
      symlinkSync(version === NUXT_4 ? findNewNode() : process.execPath, node)
      await installPacked(host, { ...BESIDE[version], nuxt: version }, env)
    },

    nuxi: (...args) => exec(host, [join(host, 'node_modules/.bin/nuxi'), ...args], { env }),

    /** Serves the build in a folder of the host. `errors` grows with what the server logs. */
    async start(folder = '.') {
      const env = { HOST: '127.0.0.1', PORT: await freePort() }
      const child = spawn(node, ['.output/server/index.mjs'], { cwd: join(host, folder), env })
      servers.push(child)
      const server = { address: `http://${env.HOST}:${env.PORT}`, errors: '' }
      child.stderr.on('data', (text) => (server.errors += text))
      await once(child.stdout, 'data')
      return server
    },
  }
}
