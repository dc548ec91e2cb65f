// `node server.js render <path>` prints a page. `node --expose-gc server.js load` prints what 1,000 requests leave.
import { setImmediate } from 'node:timers/promises'
import { createSSRApp } from 'vue'
import { createMemoryHistory } from 'vue-router'
import { bus } from 'vue-tipbus'
import { renderToString } from 'vue/server-renderer'
import { start } from './app.js'

async function respond(path) {
  const history = createMemoryHistory()
  history.replace(path)
  const app = await start(createSSRApp, history)
  return { app, html: await renderToString(app) }
}

async function respondMany(count, onApp) {
  for (let i = 0; i < count; i++) onApp((await respond(i % 2 ? '/' : '/open')).app)
}

async function usedHeap() {
  // A WeakRef keeps its target until the current task is over.
  await setImmediate()
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

async function load() {
  await respondMany(1000, () => {})
  const before = await usedHeap()
  const apps = []
  await respondMany(1000, (app) => apps.push(new WeakRef(app)))
  const growth = (await usedHeap()) - before
  return JSON.stringify({
    growth,
    liveApps: apps.filter((app) => app.deref()).length,
    subscriptions: [...bus.all.values()].flat().length,
    timers: process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length,
  })
}

const [command, path] = process.argv.slice(2)
process.stdout.write(command === 'load' ? await load() : (await respond(path)).html)
