import { describe, expect, test } from 'vitest'
import {
  addStyle,
  boxOf,
  click,
  emit,
  expectFocus,
  expectModals,
  expectTips,
  frames,
  mount,
  press,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'
import { modal } from './scenes.js'

usePage()

const OK = '#m .tipbus-bg-primary'
const FIELDS = '<input id="a" required autofocus><input id="b">'
const footer = (buttons) => `<template #modal-footer="{ ok, cancel, hide }">${buttons}</template>`

/** Takes what has been heard since the last call. */
async function heard() {
  await frames()
  return run(() => state.heard.splice(0))
}

async function enterIn(selector) {
  await run((selector) => $(selector).focus(), selector)
  await press('Enter')
}

describe.each(['top', 'page'])('a form in the %s layer', (layer) => {
  /** The modal is in a form of the page's. It vetoes every close, and so can be tried again. */
  async function start(props = '', body = FIELDS) {
    const listeners = `@ok="heard.push('ok'); onOk($event)" @hide="heard.push('hide ' + $event.trigger); veto && $event.preventDefault()"
      @invalid.capture="heard.push('invalid ' + $event.target.id)"`
    await mount(
      `<form @submit.capture.prevent="heard.push('outer submit')">
        ${modal(`form no-fade layer="${layer}" v-bind="more" ${listeners} ${props}`, body)}
      </form>`,
      () => ({ heard: [], veto: true, more: {}, off: false, onOk() {} }),
    )
    await emit('show::modal', 'm')
    await until(() => log).toContain('modal::shown')
  }

  test('Enter and OK validate, and only then come ok and hide', async () => {
    await start()
    for (const submit of [() => enterIn('#b'), () => click(OK)]) {
      await submit()
      expect(await heard()).toEqual(['invalid a'])
      await expectFocus('a')
    }
    await press('x')
    for (const submit of [
      () => enterIn('#b'),
      () => click(OK),
      () => run(() => $('#a').form.requestSubmit()),
    ]) {
      await submit()
      expect(await heard()).toEqual(['ok', 'hide ok'])
    }
    await set({ veto: false })
    await enterIn('#a')
    await expectModals()
    expect(await run(() => location.href)).not.toContain('?')
  })

  test('Enter does nothing while OK is disabled, or the modal is busy or waits', async () => {
    await start()
    for (const more of [{ okDisabled: true }, { busy: true, hideFooter: true }]) {
      await set({ more })
      await enterIn('#a')
      expect(await heard()).toEqual([])
    }
    await set({ more: {}, veto: false })
    await run(() => {
      state.onOk = (notice) => notice.waitUntil(new Promise((done) => (window.finish = done)))
    })
    for (const key of ['x', 'Enter', 'Enter']) await press(key)
    expect(await heard()).toEqual(['ok', 'hide ok'])
    await expectModals('m')
    await run(() => window.finish())
    await expectModals()
  })

  test('Cancel, the close button and Escape skip validation', async () => {
    await start()
    await click('.tipbus-bg-secondary')
    await click('.tipbus-modal-close')
    await press('Escape')
    expect(await heard()).toEqual(['hide cancel', 'hide headerclose', 'hide esc'])
  })

  test("buttons with no type that call the slot's functions do just that", async () => {
    const buttons = `<button id="no" @click="cancel()">No</button><button id="later" @click.stop="hide('later')">Later</button>
      <button id="yes" @click="ok()">Yes</button>`
    await start('', FIELDS + footer(buttons))
    for (const id of ['#no', '#later', '#yes']) await click(id)
    expect(await heard()).toEqual(['hide cancel', 'hide later', 'invalid a'])
    for (const key of ['x', 'Enter']) await press(key)
    for (const id of ['#no', '#yes']) await click(id)
    expect(await heard()).toEqual(['ok', 'hide ok', 'hide cancel', 'ok', 'hide ok'])
  })

  test("Enter presses a footer's own submit button, unless that is disabled", async () => {
    await start(
      '',
      FIELDS +
        footer(`<button type="submit" :disabled="off" @click="heard.push('own')">Go</button>`),
    )
    await enterIn('#a')
    expect(await heard()).toEqual(['own', 'invalid a'])
    for (const key of ['x', 'Enter']) await press(key)
    expect(await heard()).toEqual(['own', 'ok', 'hide ok'])
    await set({ off: true })
    await press('Enter')
    expect(await heard()).toEqual([])
  })

  test('Enter passes a button in the body by, needs no footer, and stays in a textarea', async () => {
    await start(
      '',
      `<button id="plain" @click="heard.push('plain')">Add</button><input id="a"><input><textarea id="t" />`,
    )
    for (const hideFooter of [false, true]) {
      await set({ more: { hideFooter } })
      await enterIn('#a')
      expect(await heard()).toEqual(['ok', 'hide ok'])
    }
    await enterIn('#t')
    expect([await heard(), await run(() => $('#t').value)]).toEqual([[], '\n'])
    await click('#plain')
    expect(await heard()).toEqual(['plain', 'ok', 'hide ok'])
  })

  test('the fields of a form, a popover or a modal in it are not its own', async () => {
    await start(
      '',
      `<input id="a">
      <form @submit.prevent="heard.push('inner submit')"><input id="own"></form>
      <PopoverTrigger><template #target><button id="more" type="button">More</button></template>
        <template #content>Tip<input id="tip" required></template></PopoverTrigger>
      ${modal('no-fade', '<input id="nested" required>', 'n')}`,
    )
    await enterIn('#own')
    expect(await heard()).toEqual(['inner submit'])
    await click('#more')
    await expectTips('Tip')
    await enterIn('#tip')
    expect(await heard()).toEqual([])
    await enterIn('#a')
    expect(await heard()).toEqual(['ok', 'hide ok'])
    await emit('show::modal', 'n')
    await enterIn('#nested')
    await expectFocus('nested')
    expect(await heard()).toEqual([])
  })

  test('a scrollable one has the layout of any other, and reopens at its top', async () => {
    await addStyle('form { margin: 20px; padding: 20px } button { display: inline-flex }')
    await start('scrollable', '<p style="height: 2000px">Long</p>')
    const layout = () => Promise.all(['#m', '.tipbus-modal-body', OK].map(boxOf))
    const asForm = await layout()
    await run(() => $('.tipbus-modal-body').scrollTo(0, 300))
    expect(await run(() => $('.tipbus-modal-body').scrollTop)).toBe(300)
    await set({ veto: false })
    await emit('hide::modal', 'm')
    await expectModals()
    await emit('show::modal', 'm')
    expect(await run(() => $('.tipbus-modal-body').scrollTop)).toBe(0)
    await set({ more: { form: false } })
    expect([await layout(), await run(() => !!$('#m form'))]).toEqual([asForm, false])
  })

  test("a message box is one by the plugin's default", async () => {
    await mount('', undefined, { plugin: { modal: { form: true, layer } } })
    await run(() => {
      const field = Vue.h('input', { id: 'a', required: true, autofocus: true })
      VueTipbus.confirmDialog(field).then((answer) => (window.answer = answer))
    })
    await expectFocus('a')
    await press('Enter')
    expect(await run(() => log)).not.toContain('modal::hide')
    for (const key of ['x', 'Enter']) await press(key)
    await until(() => window.answer).toBe(true)
  })
})
