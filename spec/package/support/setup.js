// Runs once, before the package specs: packs the build, and makes the store for their installs.
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { copyCheckout, exec } from './shell.js'

/** Packs the build that is in `dist/` now into `folder`, and returns the tarball's path. */
async function pack(folder) {
  // npm 10 runs `prepare` in spite of --ignore-scripts, so pack a copy that has no such script.
  const copy = join(folder, 'checkout')
  copyCheckout(copy)
  await exec(copy, ['npm', 'pkg', 'delete', 'scripts.prepare'])
  const { stdout } = await exec(folder, ['npm', 'pack', '--ignore-scripts', copy])
  return join(folder, stdout.trim())
}

export default async function setup(project) {
  const isBuilt = existsSync('dist/vue-tipbus.d.ts')
  if (!isBuilt) throw new Error('There is no whole build in dist/. Run `npm run build` first.')
  const store = mkdtempSync(join(tmpdir(), 'tipbus-store-'))
  project.provide('store', store)
  project.provide('tarball', await pack(store))
  return () => rmSync(store, { recursive: true, force: true })
}
