import { describe, expect, test } from 'vitest'
import { onMounted } from 'vue'
import { bus } from '../../lib'
import { $, click, emit, notices, payloadsOf, press, render, useJsdom, wait } from '../support'
import { OK, isOpen, modal } from './dialog.js'

useJsdom()

test('events come in order, and the button event and hide are one object', async () => {
  const seen = []
  const names = ['show', 'shown', 'ok', 'cancel', 'close', 'hide', 'hidden', 'change']
  const handlers = Object.fromEntries(
    names.map((name) => [name, (payload) => seen.push([name, payload])]),
  )
  await modal('v-on="handlers"', '', { handlers })
  await click(OK)
  expect(seen.map(([name]) => name).join(' ')).toBe('show change shown ok hide change hidden')
  expect(seen[3][1]).toBe(seen[4][1])
  expect(payloadsOf('modal::hide')).toEqual([seen[3][1]])
  expect(seen[3][1]).toMatchObject({
    trigger: 'ok',
    componentId: 'm',
    target: $('dialog'),
    cancelable: true,
  })
})

test('methods and commands give their causes', async () => {
  const { wrapper } = await modal()
  const { show, hide, toggle } = wrapper.vm.$refs.modal
  for (const close of [
    () => hide('saved'),
    () => hide(new Event('click')),
    toggle,
    () => emit('toggle::modal', 'm'),
    () => emit('hide::modal', 'm'),
    () => emit('hide::modal'),
  ]) {
    close()
    await wait()
    expect(isOpen()).toBe(false)
    show()
    await wait()
  }
  expect(payloadsOf('modal::hide').map(({ trigger }) => trigger)).toEqual([
    'saved',
    null,
    'toggle',
    'toggle',
    'event',
    'event',
  ])
})

test.each([
  ['show', false],
  ['hide', true],
])('a veto of %s puts v-model back', async (name, open) => {
  const { state } = await modal(`@${name}="$event.preventDefault()"`, '', { open })
  state.open = !open
  await wait()
  expect([state.open, isOpen()]).toEqual([open, open])
})

test('a toggle opens it again while it closes', async () => {
  await modal('style="transition-duration: 1s"')
  await emit('hide::modal', 'm')
  expect($('dialog').dataset.state).toBe('closed')
  await emit('toggle::modal', 'm')
  await wait(2000)
  expect([isOpen(), $('dialog').dataset.state]).toEqual([true, 'open'])
})

test('visible is the same as v-model', async () => {
  const { state } = await render('<ModalDialog v-model:visible="open" />', { open: true })
  expect(isOpen()).toBe(true)
  await press('Escape')
  expect(state.open).toBe(false)
})

test("opens from an earlier sibling's onMounted", async () => {
  const Early = {
    setup: () => void onMounted(() => bus.emit('show::modal', 'm')),
    template: '<i />',
  }
  await render('<Early /><ModalDialog id="m" />', {}, { components: { Early }, display: false })
  expect(isOpen()).toBe(true)
})

describe('waitUntil', () => {
  async function waiting() {
    const settle = {}
    const promise = new Promise((resolve, reject) => Object.assign(settle, { resolve, reject }))
    const rendered = await modal('@ok="save"', '', { save: (notice) => notice.waitUntil(promise) })
    await click(OK)
    await press('Escape')
    expect([isOpen(), $(OK).disabled]).toEqual([true, true])
    return { ...rendered, ...settle }
  }

  test('closes once the promise resolves, with one hide', async () => {
    const { resolve, state } = await waiting()
    resolve()
    await wait()
    expect([state.open, notices().slice(2)]).toEqual([false, ['modal::hide', 'modal::hidden']])
  })

  test('stays open if it rejects', async () => {
    const { reject, state } = await waiting()
    reject(Error('Invalid'))
    await wait()
    expect([state.open, $(OK).disabled]).toEqual([true, false])
  })

  test('a toggle closes it meanwhile', async () => {
    await waiting()
    await emit('toggle::modal', 'm')
    expect(isOpen()).toBe(false)
  })

  test("it goes on waiting when code's close is vetoed", async () => {
    const { resolve, state } = await waiting()
    const veto = (notice) => notice.preventDefault()
    bus.on('modal::hide', veto)
    state.open = false
    await wait()
    bus.off('modal::hide', veto)
    expect([state.open, $(OK).disabled]).toEqual([true, true])
    resolve()
    await wait()
    expect(isOpen()).toBe(false)
  })

  test('code can close it meanwhile, and the old promise does not close the next showing', async () => {
    const { resolve } = await waiting()
    await emit('hide::all')
    expect(isOpen()).toBe(false)
    await emit('show::modal', 'm')
    resolve()
    await wait()
    expect(isOpen()).toBe(true)
  })
})

test.each([
  '<ModalDialog v-if="here" v-model="open" @hide="$event.preventDefault()" />',
  '<KeepAlive><ModalDialog v-if="here" v-model="open" /></KeepAlive>',
])('leaving the page closes it and keeps v-model in step: %s', async (template) => {
  const { state } = await render(template, { here: true, open: true })
  state.here = false
  await wait()
  expect([state.open, notices().at(-1), document.body.style.cssText]).toEqual([
    false,
    'modal::hidden',
    '',
  ])
})

test('a command reaches the modal of the page on screen, not that of a cached page', async () => {
  const { state } = await render(
    '<KeepAlive><ModalDialog :key="page" id="m">{{ page }}</ModalDialog></KeepAlive>',
    { page: 'first' },
  )
  for (const page of ['second', 'first']) {
    state.page = page
    await wait()
  }
  await emit('show::modal', 'm')
  expect($('dialog[open] .tipbus-modal-body').textContent).toBe('first')
})

test('a Tab that a script sends wraps at either end', async () => {
  await modal('hide-header hide-footer', '<input id="a" /><input id="b" /><input id="z" />')
  $('#z').focus()
  await press('Tab')
  expect(document.activeElement.id).toBe('a')
  await press('Tab', { shiftKey: true })
  expect(document.activeElement.id).toBe('z')
})
