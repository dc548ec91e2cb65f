// A host is a user's project, outside the checkout, with the package installed in it.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, inject } from 'vitest'
import { exec } from './shell.js'
import { fillOnce, linkTree } from './store.js'

export { copyCheckout, exec } from './shell.js'

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

/** The lowest version that the peer range allows. */
export const OLDEST_VUE = /[\d.]+/.exec(readJson('package.json').peerDependencies.vue)[0]

/** The newest version that has Vapor mode. */
export const NEXT_VUE = '3.6.0-rc.9'

export const TAILWIND = { tailwindcss: '4.3.5', '@tailwindcss/vite': '4.3.5' }

/** The version that the checkout's lock file pins. */
export const locked = (name) => readJson('node_modules', name, 'package.json').version

/** One of the checkout's own command-line tools. */
export const tool = (name) => resolve('node_modules/.bin', name)

/** An empty folder, which is removed after the suite that asks for it. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tipbus-host-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export async function install(folder, dependencies, env) {
  // The peer ranges of other tools leave out Vue's prereleases. This package's must take them as it is.
  const others = dependencies.vue === NEXT_VUE ? Object.keys(dependencies) : []
  const overrides = Object.fromEntries(
    others
      .filter((name) => /vue|element-plus/.test(name) && !/^vue(-tipbus)?$/.test(name))
      .map((name) => [name, { vue: NEXT_VUE }]),
  )
  const manifest = { name: 'host', private: true, type: 'module', dependencies, overrides }
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  await exec(folder, ['npm', 'install'], {
    // As variables, so that they also reach the install that npm runs inside a git dependency.
    env: {
      ...env,
      npm_config_prefer_offline: 'true',
      npm_config_audit: 'false',
      npm_config_fund: 'false',
    },
  })
}

/**
 * Installs the tarball beside these `{ name: version }`, and returns the tarball's path.
 * Hosts with the same dependencies share one run of npm.
 */
export async function installPacked(folder, dependencies, env) {
  const tarball = inject('tarball')
  const all = { ...dependencies, 'vue-tipbus': `file:${tarball}` }
  const installed = await fillOnce(Object.entries(all).sort(), (empty) => install(empty, all, env))
  linkTree(installed, folder)
  return tarball
}

/** Builds the host, or a folder in it, with Vite. Returns the built files as `{ path: text }`. */
export async function buildSite(host, mode, root = '.') {
  const vite = join(host, 'node_modules/.bin/vite')
  const folder = join(host, root)
  await exec(folder, [vite, 'build', '--outDir', mode], { env: { NODE_ENV: mode } })
  const read = (path) => readFileSync(join(folder, mode, path), 'utf8')
  const assets = readdirSync(join(folder, mode, 'assets')).map((name) => `/assets/${name}`)
  return {
    '/': read('index.html'),
    ...Object.fromEntries(assets.map((path) => [path, read(path)])),
  }
}
