// Firefox and WebKit take one client each. So the main process keeps a browser for each worker,
// from one spec file to the next, and the worker calls its driver over HTTP.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'

const METHODS = [
  'open',
  'evaluate',
  'move',
  'down',
  'up',
  'doubleClick',
  'press',
  'keyDown',
  'keyUp',
  'wheel',
  'screenshot',
]

/** WebDriver's actions for a double click, with `gap` ms from the first release to the second press. */
export function doubleClickActions(gap) {
  const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))
  return [...click, { type: 'pause', duration: gap }, ...click]
}

export async function shareDrivers(launch) {
  const drivers = new Map()
  const server = createServer(async (request, response) => {
    try {
      const { worker, method, args } = await json(request)
      if (!drivers.has(worker)) drivers.set(worker, launch())
      const value = await (await drivers.get(worker))[method](...args)
      response.end(JSON.stringify({ value }))
    } catch (error) {
      response.end(JSON.stringify({ error: [error, error.cause].filter(Boolean).join('\n') }))
    }
  })
  // A worker may be idle for long, and must not find its connection closing as it sends.
  server.keepAliveTimeout = 0
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close()
      server.closeAllConnections()
      await Promise.allSettled([...drivers.values()].map(async (driver) => (await driver).close()))
    },
  }
}

/** This worker's driver. */
export function connect(url) {
  const call = async (method, ...args) => {
    const body = JSON.stringify({ worker: process.env.VITEST_POOL_ID, method, args })
    const { value, error } = await (await fetch(url, { method: 'POST', body })).json()
    if (error) throw new Error(error)
    return value
  }
  return Object.fromEntries(METHODS.map((method) => [method, call.bind(null, method)]))
}
