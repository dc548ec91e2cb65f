import { execFile } from 'node:child_process'
import { cpSync } from 'node:fs'
import { basename } from 'node:path'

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

export function copyCheckout(folder) {
  const filter = (path) => !['node_modules', '.git', '.cache'].includes(basename(path))
  cpSync('.', folder, { recursive: true, filter })
}
