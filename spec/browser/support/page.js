// What a scenario can do, in whichever engine ENGINE names.
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest'
import { serveTestPage } from './server.js'

export const VIEWPORT = { width: 900, height: 600 }

export let driver

/** Gives each test a fresh page, and fails it for any error or warning that it does not take. */
export function usePage({ context, mode } = {}) {
  let server
  beforeAll(async () => {
    server = await serveTestPage(mode)
    const { launch } = await import(/* @vite-ignore */ `./${process.env.ENGINE}.js`)
    driver = await launch(VIEWPORT, context)
  })
  beforeEach(() => driver.open(server.url))
  afterEach(async () => expect(await takeProblems()).toEqual([]))
  afterAll(async () => {
    await driver?.close()
    server?.close()
  })
}

/** Runs a function in the page. Its arguments are JSON or functions. */
export function run(task, ...args) {
  const source = (value) => (typeof value === 'function' ? value : JSON.stringify(value))
  return driver.evaluate(`(${task})(${args.map((value) => String(source(value)))})`)
}

/** Mounts an app with the plugin and a display. What `setup` returns becomes the page's `state`. */
export async function mount(template, setup, options) {
  await run((...args) => window.mount(...args), template, setup, options)
  await frames()
}

export const takeProblems = () => run(() => window.problems.splice(0))
export const emit = (name, payload) => run((...args) => bus.emit(...args), name, payload)
export const set = (values) => run((values) => void Object.assign(state, values), values)
export const boxOf = (selector) =>
  run((selector) => $(selector).getBoundingClientRect().toJSON(), selector)
export const attribute = (selector, name) =>
  run((selector, name) => $(selector).getAttribute(name), selector, name)
export const press = (key) => driver.press(key)
export const until = (task, ...args) => expect.poll(() => run(task, ...args))

export const frames = () =>
  run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done()))))

/** Lets every page timer of up to `ms` fire. Timers fire in order, so load cannot upset this. */
export async function outlast(ms) {
  await run((ms) => new Promise((done) => setTimeout(done, ms + 20)), ms)
  await frames()
}

export async function centreOf(selector) {
  const { x, y, width, height } = await boxOf(selector)
  return [Math.round(x + width / 2), Math.round(y + height / 2)]
}

export const hover = async (selector) => driver.move(...(await centreOf(selector)))
export const leave = () => driver.move(3, 550)

export async function clickAt(x, y) {
  await driver.move(x, y)
  await driver.down()
  await driver.up()
}

export const click = async (selector) => clickAt(...(await centreOf(selector)))

export const tips = () =>
  run(() => window.all('.tipbus-tip[data-side]:popover-open').map((tip) => tip.textContent.trim()))

/** Waits until exactly these tips are on screen, oldest first. */
export const expectTips = (...texts) => expect.poll(tips).toEqual(texts)

/** Checks that these are the tips once the default delays and the fade would be over. */
export async function expectTipsToStay(...texts) {
  await outlast(700)
  expect(await tips()).toEqual(texts)
}

export const expectFocus = (id) =>
  until(() => {
    let active = document.activeElement
    while (active.shadowRoot?.activeElement) active = active.shadowRoot.activeElement
    return active.id || active.textContent.trim()
  }).toBe(id)

export const expectModals = (...ids) =>
  until(() =>
    window
      .all('dialog[open]')
      .map((dialog) => dialog.id)
      .sort(),
  ).toEqual(ids)
