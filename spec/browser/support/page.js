// What a scenario can do, in whichever engine ENGINE names.
import { afterEach, beforeAll, beforeEach, expect, inject } from 'vitest'
import { featuresOf } from '../../entries.js'
import { findMark, hitTest, markTip, pixelsOf, probesOf } from './paint.js'
import { VIEWPORT } from './viewport.js'

export { VIEWPORT }

export let driver
let skipsTime = true

/** Connects this worker to the browser that `setup.js` shares. */
export async function connect() {
  const engine = await (process.env.ENGINE === 'chromium'
    ? import('./chromium.js')
    : import('./shared.js'))
  return (driver ??= await engine.connect(inject('browser'), VIEWPORT))
}

/**
 * Gives each test a freshly loaded page, and fails it for any error or warning that it does not take.
 * With `realTime`, waiting skips no time: see `clock.js`.
 */
export function usePage({ context, mode = 'development', realTime = false } = {}) {
  beforeAll(connect)
  beforeEach(async ({ task }) => {
    skipsTime = !realTime
    const features = featuresOf(task)
    await driver.open(inject('pages')[mode] + (features ? '/mini' : ''), context)
    if (features?.length) await run((names) => void (window.features = names), features)
  })
  afterEach(async () => expect(await takeProblems()).toEqual([]))
}

function callOf(task, args) {
  const source = (value) => (typeof value === 'function' ? value : JSON.stringify(value))
  return `(${task})(${args.map((value) => String(source(value)))})`
}

/** Runs a function in the page. Its arguments are JSON or functions. */
export const run = (task, ...args) => driver.evaluate(callOf(task, args))

/** Polls a function in the page. After a frame in vain, each try skips to the page's next timer. */
export function until(task, ...args) {
  let tries = 0
  const read = () => {
    const pause = tries++ ? `window.testClock?.step(${skipsTime && tries > 2})` : ''
    return driver.evaluate(`Promise.resolve(${pause}).then(() => ${callOf(task, args)})`)
  }
  return expect.poll(read, { interval: 1 })
}

/** Mounts an app with the plugin and a display. What `setup` returns becomes the page's `state`. */
export async function mount(template, setup, options) {
  await run((...args) => window.mount(...args), template, setup, options)
  await frames()
}

/** Adds rules of the page's own, after the library's. */
export const addStyle = (css) =>
  run((textContent) => {
    document.head.append(Object.assign(document.createElement('style'), { textContent }))
  }, css)

export const takeProblems = () => run(() => window.problems.splice(0))
export const emit = (name, payload) => run((...args) => bus.emit(...args), name, payload)
export const set = (values) => run((values) => void Object.assign(state, values), values)
export const attribute = (selector, name) =>
  run((selector, name) => $(selector).getAttribute(name), selector, name)
export const press = (key) => driver.press(key)

export const frames = () =>
  run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done()))))

/** Lets every page timer of up to `ms` fire. Timers fire in order, so load cannot upset this. */
export async function outlast(ms) {
  const pass = async (ms, skips) => {
    await Promise.all([
      new Promise((done) => setTimeout(done, ms)),
      skips && window.testClock?.skip(ms),
    ])
  }
  await run(pass, ms + 20, skipsTime && ms > 0)
  await frames()
}

/** Waits in real time, for what no skip can hurry, such as a smooth scroll that must not happen. */
export async function outlastScrolling() {
  await run(() => new Promise((done) => setTimeout(done, 320)))
  await frames()
}

/** An element's rect. For a tip, or anything in one, it fails if the tip is painted elsewhere. */
export async function boxOf(selector) {
  const { box, needsPixels, fault: missed } = await run(hitTest, selector, probesOf)
  const fault = needsPixels ? await pixelTest() : missed
  if (fault) throw new Error(`The tip is not painted where its rect says: ${fault}.`)
  return box
}

async function pixelTest() {
  await run(markTip)
  return run(findMark, await driver.screenshot(), probesOf, pixelsOf)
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

/** A tip that has made way for a dropdown has a `z-index` in place of the top layer. */
const textsOfTips = () =>
  window
    .all('.tipbus-tip[data-side]:is(:popover-open, [style*=z-index])')
    .map((tip) => tip.textContent.trim())

export const tips = () => run(textsOfTips)

/** Waits until exactly these tips are on screen, oldest first. */
export const expectTips = (...texts) => until(textsOfTips).toEqual(texts)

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
