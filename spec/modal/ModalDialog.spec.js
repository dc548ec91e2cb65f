import { describe, expect, test, vi } from 'vitest'
import { onMounted } from 'vue'
import { alertDialog, bus, confirmDialog } from '../../lib'
import {
  $,
  click,
  emit,
  notices,
  on,
  payloadsOf,
  press,
  render,
  takeProblems,
  useJsdom,
  wait,
} from '../support'

useJsdom()

const OK = '.tipbus-modal-footer button:last-child'
const isOpen = () => !!$('dialog[open]')
const modal = (props = '', body = 'Body', data = {}) =>
  render(`<ModalDialog id="m" ref="modal" v-model="open" ${props}>${body}</ModalDialog>`, {
    open: true,
    ...data,
  })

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

describe('markup', () => {
  const buttons = () =>
    [...document.querySelectorAll('dialog button')]
      .map((button) => button.textContent + (button.disabled ? '!' : ''))
      .join(' ')

  test.each([
    ['', '× Cancel OK'],
    ['ok-only hide-header-close ok-title="Go"', 'Go'],
    ['busy', '× Cancel! OK!'],
    ['ok-disabled cancel-title="No"', '× No OK!'],
    ['cancel-disabled hide-header', 'Cancel! OK'],
    ['hide-footer', '×'],
  ])('with "%s" the buttons are %s', async (props, expected) => {
    await modal(props)
    expect(buttons()).toBe(expected)
  })

  test('the title names it, also when hidden, and the body describes it', async () => {
    const { state } = await modal('title="T" :title-tag="tag" :hide-header="hidden"', 'Body', {
      hidden: false,
      tag: undefined,
    })
    const linked = (name) => document.getElementById($('dialog').getAttribute(name))
    expect([linked('aria-labelledby').outerHTML, linked('aria-describedby').textContent]).toEqual([
      expect.stringMatching(/^<h5.*>T</),
      'Body',
    ])
    state.tag = 'h2'
    await wait()
    expect(linked('aria-labelledby').tagName).toBe('H2')
    state.hidden = true
    await wait()
    expect($('dialog').getAttribute('aria-label')).toBe('T')
  })

  test('classes, variants and attributes reach their elements', async () => {
    await modal(
      'class="a" modal-class="b" data-x="1" header-bg-variant="dark" body-text-variant="danger" footer-border-variant="info" body-class="c" ok-variant="success" button-size="sm" header-close-label="Shut"',
    )
    for (const selector of [
      'dialog.a.b[data-x]',
      '.tipbus-modal-header.tipbus-bg-dark [aria-label=Shut]',
      '.tipbus-modal-body.tipbus-text-danger.c',
      '.tipbus-border-info .tipbus-bg-success[data-size=sm]',
    ]) {
      expect($(selector), selector).not.toBe(null)
    }
  })

  test.each([
    'default',
    'modal-header',
    'modal-title',
    'modal-header-close',
    'modal-footer',
    'modal-ok',
    'modal-cancel',
  ])('the %s slot gets ok, cancel and hide', async (name) => {
    await modal(
      '',
      `<template #${name}="{ ok, cancel, hide }"><i id="ok" @click.stop="ok" /><i id="cancel" @click.stop="cancel" /><i id="own" @click.stop="hide('own')" /></template>`,
    )
    for (const id of ['ok', 'cancel', 'own']) {
      await click('#' + id)
      await emit('show::modal', 'm')
    }
    expect(payloadsOf('modal::hide').map(({ trigger }) => trigger)).toEqual(['ok', 'cancel', 'own'])
  })

  test.each([
    ['', true],
    ['lazy', false],
  ])('with "%s", content in a closed modal: %s', async (props, rendered) => {
    await modal(props, '<input>')
    expect($('input')).not.toBe(null)
    await press('Escape')
    expect(!!$('input')).toBe(rendered)
  })
})

test.each(['v-modal.m', 'v-modal:m', `v-modal="'m'"`])(
  '%s makes a button of any element',
  async (directive) => {
    await render(`<span ${directive} /><ModalDialog id="m" />`)
    expect($('span').outerHTML).toBe('<span role="button" tabindex="0"></span>')
    $('span').focus()
    await press('Enter')
    expect(isOpen()).toBe(true)
  },
)

test('a Tab that a script sends wraps at either end', async () => {
  await modal('hide-header hide-footer', '<input id="a" /><input id="b" /><input id="z" />')
  $('#z').focus()
  await press('Tab')
  expect(document.activeElement.id).toBe('a')
  await press('Tab', { shiftKey: true })
  expect(document.activeElement.id).toBe('z')
})

test.each(['<button v-modal.m />', '<input v-modal.m type="submit" />'])(
  '%s does not submit its form',
  async (opener) => {
    const { state } = await render(
      `<form @submit.prevent="sent = true">${opener}</form><ModalDialog id="m" />`,
      { sent: false },
    )
    await click('form > *')
    expect([isOpen(), state.sent]).toEqual([true, false])
  },
)

describe('message boxes', () => {
  test.each([
    ['OK', () => click(OK), true],
    ['Cancel', () => click('.tipbus-bg-secondary'), false],
    ['Escape', () => press('Escape'), false],
    ['hide::all', () => emit('hide::all'), false],
  ])('confirmDialog after %s, with nothing left behind', async (_, close, expected) => {
    const answer = confirmDialog('<b>Sure?</b>')
    await wait()
    expect($('.tipbus-modal-body').textContent).toBe('<b>Sure?</b>')
    await close()
    expect([await answer, document.body.innerHTML]).toEqual([expected, ''])
  })

  test('a vetoed show resolves to false', async () => {
    on('modal::show', (notice) => notice.preventDefault())
    expect(await confirmDialog('Sure?')).toBe(false)
  })

  test('alertDialog has one button, and resolves even if a handler throws', async () => {
    const done = vi.fn()
    alertDialog('Saved', { title: 'T', onHidden: () => JSON.parse('{') }).then(done)
    await wait()
    expect([document.querySelectorAll('dialog button').length, done.mock.calls.length]).toEqual([
      1, 0,
    ])
    await click(OK)
    expect(done).toHaveBeenCalledOnce()
    expect(takeProblems().at(-1)).toContain('SyntaxError')
  })
})
