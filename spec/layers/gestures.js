// Impatient input. It is the browser's own, but a busy machine cannot turn a double click into two.
/* global state, VueTipbus */
import { expect } from 'vitest'
import { driver, frames, mount, outlast, run, until } from '../browser/support/page.js'

/** Runs in the page, before the library listens. Each press gets the count and the time that were meant. */
export function pinClicks() {
  for (const type of ['pointerdown', 'mousedown', 'click', 'dblclick']) {
    const pin = (event) => {
      const { gesture } = window
      if (!gesture || !event.isTrusted || (type === 'click' && !event.detail)) return
      if (type === 'pointerdown') gesture.presses++
      else Object.defineProperty(event, 'detail', { value: gesture.presses })
      if (gesture.presses === 1) gesture.start = event.timeStamp
      else {
        const value = gesture.start + gesture.gap * (gesture.presses - 1)
        Object.defineProperty(event, 'timeStamp', { value })
      }
    }
    addEventListener(type, pin, true)
  }
}

/** The next presses are one gesture, `gap` ms apart. */
export const startGesture = (gap) => run((gap) => void (window.gesture = { gap, presses: 0 }), gap)

export async function singleClick(point) {
  await startGesture()
  await driver.move(...point)
  await driver.down()
  await driver.up()
}

export async function doubleClick(point, gap = 60) {
  await startGesture(gap)
  await driver.move(...point)
  await driver.doubleClick(gap)
}

export async function doubleTap(point, gap = 60) {
  await startGesture(gap)
  await driver.page.touchscreen.tap(...point)
  await new Promise((done) => setTimeout(done, gap))
  await driver.page.touchscreen.tap(...point)
}

/** The key repeats, during a fade and after it. WebKit's driver sends no repeats. */
export async function hold(key) {
  for (const ms of [0, 0, 200, 0]) {
    await driver.keyDown(key)
    await (ms ? outlast(ms) : frames())
  }
  await driver.keyUp(key)
}

/** A button that fills the window, as a list's rows do. */
export const ROW = `<button id="row" style="position: fixed; inset: 0; width: 100%"
  @click="heard.push('row')" @dblclick="heard.push('dblclick')" @mousedown="$event.detail > 1 && heard.push('mousedown')" />`

/** Handlers can push to `heard`. `ask(...questions)` asks each in turn, and pushes its answer. */
export async function stage(template, modal, options) {
  await run(pinClicks)
  const setup = () => ({
    heard: [],
    open: false,
    step: 0,
    text: '',
    async ask(...ids) {
      for (const id of ids) {
        const answer = await VueTipbus.confirmDialog('Sure?', { id, autoFocusButton: 'ok' })
        state.heard.push(`${id} ${answer}`)
      }
    },
  })
  await mount(template, setup, { plugin: { modal }, ...options })
}

/** Lets one modal fade out, and the next fade in. */
export async function settle() {
  await outlast(400)
  await until(() => !document.querySelector('dialog[data-state=closed]')).toBe(true)
}

export async function expectHeard(...entries) {
  await settle()
  await frames()
  expect(await run(() => [...state.heard])).toEqual(entries)
}

export const OK = 'dialog[open] .tipbus-bg-primary'
export const CANCEL = 'dialog[open] .tipbus-bg-secondary'
