// Folders that every worker of one run shares.
import { createHash } from 'node:crypto'
import {
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join, sep } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { inject } from 'vitest'

/** Makes a folder, and says whether this call made it. Only one process can. */
function claim(folder) {
  try {
    mkdirSync(folder)
    return true
  } catch (error) {
    if (error.code === 'EEXIST') return false
    throw error
  }
}

/** The folder for a key. The first to ask for it runs `fill`, and the rest wait for the outcome. */
export async function fillOnce(key, fill) {
  const folder = join(inject('store'), createHash('sha1').update(JSON.stringify(key)).digest('hex'))
  const [done, failed] = [`${folder}.done`, `${folder}.failed`]
  if (claim(folder)) {
    await fill(folder).then(
      () => writeFileSync(done, ''),
      (error) => writeFileSync(failed, error.message),
    )
  }
  while (!existsSync(done)) {
    if (existsSync(failed)) throw new Error(readFileSync(failed, 'utf8'))
    await setTimeout(200)
  }
  return folder
}

/** Copies a project. Installed files, which nothing rewrites, become hard links. */
export function linkTree(from, to) {
  mkdirSync(to, { recursive: true })
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)]
    // npm does rewrite its own record, `.package-lock.json`.
    const isInstalled = source.includes(`node_modules${sep}`) && entry.name !== '.package-lock.json'
    if (entry.isDirectory()) linkTree(source, target)
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target)
    else if (isInstalled) linkSync(source, target)
    else copyFileSync(source, target)
  }
}
