// A host is a user's project, outside the checkout, with the package installed in it.
import { execFile } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { afterAll } from 'vitest'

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

/** Without what vitest and `npm run` add, which a user's shell would not have. */
const SHELL = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(VITEST.*|NODE_ENV|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL)$/.test(name),
  ),
)

/** Resolves to what the command prints. If it fails, so does this, with all of its output. */
export function exec(cwd, [command, ...args], { env, timeout = 500_000 } = {}) {
  const options = { cwd, timeout, env: { ...SHELL, NO_COLOR: '1', ...env } }
  return new Promise((resolve, reject) => {
    execFile(command, args, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.killed ? 'Timed out. ' : ''}${error.message}${stdout}`))
      else resolve({ stdout, stderr })
    })
  })
}

/** An empty folder, which is removed after the suite that asks for it. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tipbus-host-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function copyCheckout(folder) {
  const filter = (path) => !['node_modules', '.git', '.cache'].includes(basename(path))
  cpSync('.', folder, { recursive: true, filter })
}

/** Packs the build that is in `dist/` now into `folder`, and returns the tarball's path. */
export async function pack(folder) {
  const isBuilt = existsSync('dist/vue-tipbus.d.ts')
  if (!isBuilt) throw new Error('There is no whole build in dist/. Run `npm run build` first.')
  // npm 10 runs `prepare` in spite of --ignore-scripts, so pack a copy that has no such script.
  const copy = join(folder, '.checkout')
  copyCheckout(copy)
  await exec(copy, ['npm', 'pkg', 'delete', 'scripts.prepare'])
  const { stdout } = await exec(folder, ['npm', 'pack', '--ignore-scripts', copy])
  rmSync(copy, { recursive: true })
  return join(folder, stdout.trim())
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

/** Installs the tarball beside these `{ name: version }`, and returns the tarball's path. */
export async function installPacked(folder, dependencies, env) {
  const tarball = await pack(folder)
  await install(folder, { ...dependencies, 'vue-tipbus': `file:${tarball}` }, env)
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
