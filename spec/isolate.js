// Runs before each jsdom spec file. A worker starts jsdom once, which takes longer than most files'
// tests do, so this gives the file a new copy of the library and takes the copy's listeners away after.
import { afterAll, vi } from 'vitest'

vi.resetModules()

if (globalThis.document) {
  const add = window.addEventListener
  const added = []
  window.addEventListener = (...args) => (added.push(args), add(...args))

  afterAll(() => {
    window.addEventListener = add
    for (const args of added) window.removeEventListener(...args)
    document.documentElement.innerHTML = '<head></head><body></body>'
  })
}
