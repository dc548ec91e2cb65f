import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { doubleClickActions } from './shared.js'

const PROGRAMS = ['WebKitWebDriver', 'xvfb-run', 'xauth']

/** WebDriver's code points for the keys that are not one character. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
}

const isInstalled = (name) =>
  process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, name)))

async function untilItWorks(attempt, deadline = Date.now() + 30_000) {
  try {
    return await attempt()
  } catch (error) {
    if (Date.now() > deadline) throw error
    await setTimeout(100)
    return untilItWorks(attempt, deadline)
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Runs in the page. WebKit gives a screenshot only after its next paint, which a still page never has. */
function keepRepainting() {
  const faint = (alpha) => ({ outline: `1px solid rgb(0 0 0 / ${alpha})`, outlineOffset: '-1px' })
  const timing = { duration: 100, iterations: Infinity }
  return document.documentElement.animate([faint(0.01), faint(0.05)], timing)
}

/** Starts WebKitWebDriver on an X server of its own. */
async function startServer() {
  const missing = PROGRAMS.filter((name) => !isInstalled(name))
  if (missing.length) {
    throw new Error(
      `Could not start WebKit: no ${missing.join(', ')} on the PATH. ` +
        'On Debian: apt install webkit2gtk-driver xvfb xauth.',
    )
  }

  const port = await freePort()
  const home = mkdtempSync(join(tmpdir(), 'tipbus-webkit-'))
  // The new process group ends itself when its input closes, and so also if this process is killed.
  const script = `WebKitWebDriver --host=127.0.0.1 --port=${port} & read line; kill 0`
  const xvfb = ['-a', '-f', join(home, 'Xauthority'), '-s', '-screen 0 1280x1024x24']
  const group = spawn('xvfb-run', [...xvfb, 'sh', '-c', script], {
    detached: true,
    env: {
      ...process.env,
      HOME: home,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      // Xvfb has no GPU, and emulating one doubles the cost of a frame.
      WEBKIT_DISABLE_DMABUF_RENDERER: '1',
    },
  })
  // Every process in the group holds these pipes, so they close when the last one has ended.
  const ended = once(group, 'close')
  let output = ''
  for (const pipe of [group.stdout, group.stderr]) pipe.on('data', (text) => (output += text))

  return {
    output: () => output,
    async send(method, path, body) {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, {
        method,
        body: JSON.stringify(body),
      })
      const { value } = await response.json()
      if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}: ${value.message}`)
      return value
    },
    async stop() {
      group.stdin.end()
      await ended
      rmSync(home, { recursive: true, force: true })
    },
  }
}

/** The same driver as in `chromium.js`. */
export async function launch({ width, height }) {
  const server = await startServer()
  let session
  const post = (path, body) => server.send('POST', session + path, body)
  const act = (type, actions, id = type) => post('/actions', { actions: [{ type, id, actions }] })

  let pointer
  let turns = 0
  let held = false
  function hold(down) {
    held = down
    return act('pointer', [{ type: down ? 'pointerDown' : 'pointerUp', button: 0 }])
  }

  const driver = {
    async open(url) {
      await post('/url', { url: 'about:blank' })
      // WebDriver's own "release actions" leaves the button down in WebKit.
      if (held) await driver.up()
      await driver.move(0, 0)
      await post('/url', { url })
    },
    async evaluate(source) {
      // Through JSON, because WebDriver turns `undefined` into `null`.
      const script = `return Promise.resolve(${source}).then((value) => JSON.stringify({ value }))`
      return JSON.parse(await post('/execute/sync', { script, args: [] })).value
    },
    move(x, y) {
      pointer = { x: Math.round(x), y: Math.round(y) }
      return act('pointer', [{ type: 'pointerMove', ...pointer }])
    },
    down: () => hold(true),
    up: () => hold(false),
    doubleClick: (gap) => act('pointer', doubleClickActions(gap)),
    press(chord) {
      const keys = chord.split('+').map((key) => KEYS[key] ?? key)
      return act('key', [
        ...keys.map((value) => ({ type: 'keyDown', value })),
        ...keys.reverse().map((value) => ({ type: 'keyUp', value })),
      ])
    },
    keyDown: (key) => act('key', [{ type: 'keyDown', value: KEYS[key] ?? key }]),
    keyUp: (key) => act('key', [{ type: 'keyUp', value: KEYS[key] ?? key }]),
    // WebKit turns a wheel by the difference from its last turn, so each turn gets a new wheel.
    wheel: (deltaX, deltaY) =>
      act('wheel', [{ type: 'scroll', ...pointer, deltaX, deltaY }], `wheel ${++turns}`),
    async screenshot() {
      await driver.evaluate(`void (window.repainting = (${keepRepainting})())`)
      const png = await server.send('GET', `${session}/screenshot`)
      await driver.evaluate('window.repainting.cancel()')
      return png
    },
    close: server.stop,
  }

  /** WebDriver sizes the window, which includes a toolbar. */
  async function fitViewport() {
    const outer = await server.send('GET', `${session}/window/rect`)
    const [innerWidth, innerHeight] = await driver.evaluate('[innerWidth, innerHeight]')
    if (innerWidth === width && innerHeight === height) return
    await post('/window/rect', {
      width: width + outer.width - innerWidth,
      height: height + outer.height - innerHeight,
    })
    throw new Error(`The viewport is ${innerWidth} by ${innerHeight}.`)
  }

  try {
    await untilItWorks(() => server.send('GET', '/status'))
    session = `/session/${(await server.send('POST', '/session', { capabilities: {} })).sessionId}`
    // WebKit times a script with the page's `setTimeout`, so a long skip of the clock would end it.
    await post('/timeouts', { script: 86_400_000 })
    await untilItWorks(fitViewport)
  } catch (cause) {
    await server.stop()
    throw new Error(`Could not start WebKit.\n${server.output()}`, { cause })
  }
  return driver
}
