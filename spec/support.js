// For the tests that need no layout. They run in jsdom, with fake timers, through the public entry.
import { mount } from '@vue/test-utils'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { reactive, toRefs } from 'vue'
import { bus, tipbus } from '../lib'
import * as features from '../lib/features'
import { tipbus as miniTipbus } from '../lib/mini'
import { featuresOf } from './entries'

/** Every event on the bus since the test began, as `[name, payload]`. */
export const events = []
const problems = []
const wrappers = []
/** Those of mini's features that the running test adds, unless it runs on the main entry. */
let added
const record = (...event) => events.push(event)

/** Fails a test for any error or warning that it does not take. */
export function useJsdom() {
  beforeEach(({ task }) => {
    added = featuresOf(task)?.map((name) => features[name])
    vi.useFakeTimers()
    for (const level of ['warn', 'error']) {
      vi.spyOn(console, level).mockImplementation((message) => problems.push(String(message)))
    }
    events.length = 0
    bus.on('*', record)
  })
  afterEach(async () => {
    await unmountAll()
    bus.off('*', record)
    vi.useRealTimers()
    vi.restoreAllMocks()
    expect(takeProblems()).toEqual([])
  })
}

export async function unmountAll() {
  for (const wrapper of wrappers.splice(0)) if (wrapper.exists()) wrapper.unmount()
  await wait()
}

/** Mounts an app with the plugin and a display. Returns its reactive state and its wrapper. */
export async function render(template, data = {}, { plugin, display = true, ...component } = {}) {
  const state = reactive(data)
  const wrapper = mount(
    {
      template: `<div>${template}${display ? '<TooltipDisplay />' : ''}</div>`,
      setup: () => ({ ...toRefs(state), bus }),
      ...component,
    },
    {
      attachTo: document.body,
      global: {
        plugins: [added ? [miniTipbus, { features: added, ...plugin }] : [tipbus, plugin]],
      },
    },
  )
  wrappers.push(wrapper)
  await wait()
  return { state, wrapper }
}

export const takeProblems = () => problems.splice(0)
export const wait = (ms = 0) => vi.advanceTimersByTimeAsync(ms)
export const $ = (selector) => document.querySelector(selector)
export const tips = () =>
  [...document.querySelectorAll('.tipbus-tip')].map((tip) => tip.textContent)
export const payloadsOf = (name) =>
  events.filter((event) => event[0] === name).map((event) => event[1])
export const notices = () =>
  events.map(([name]) => name).filter((name) => /^(tooltip|popover|modal)::/.test(name))

export function on(name, handler) {
  bus.on(name, handler)
  wrappers.push({ exists: () => true, unmount: () => bus.off(name, handler) })
}

export function emit(name, payload) {
  bus.emit(name, payload)
  return wait()
}

export function hover(selector) {
  $(selector).dispatchEvent(new PointerEvent('pointerover', { bubbles: true }))
  return wait()
}

export function click(selector) {
  for (const type of ['pointerdown', 'pointerup', 'click']) {
    $(selector).dispatchEvent(new PointerEvent(type, { bubbles: true, cancelable: true }))
  }
  return wait()
}

export function press(key, modifiers) {
  const init = { key, ...modifiers, bubbles: true, cancelable: true }
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', init))
  return wait()
}
