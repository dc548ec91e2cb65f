import { afterEach, expect, test, vi } from 'vitest'
import { createApp, h, inject, ref, resolveComponent } from 'vue'
import { alertDialog, confirmDialog, tipbus } from '../../lib'
import { $, click, emit, useJsdom, wait } from '../support'

useJsdom()

const mounted = new Set()

function start(modal, name) {
  const app = createApp({ render: () => null })
  app.use(tipbus, { modal }).provide('name', name)
  app.component('AppName', () => h('b', inject('name')))
  app.mount(document.createElement('div'))
  app.onUnmount(() => mounted.delete(app))
  mounted.add(app)
  return app
}

afterEach(async () => {
  await emit('hide::all')
  for (const app of mounted) app.unmount()
})

const buttons = () =>
  [...document.querySelectorAll('dialog button')].map((button) => button.textContent).join(' ')

test('a VNode has the context of the latest application that is still mounted', async () => {
  const Message = () => h(resolveComponent('AppName'))
  start({ okTitle: 'Eins' }, 'first')
  const second = start({ okTitle: 'Zwei' }, 'second')
  const neverMounted = createApp({ render: () => null }).use(tipbus)

  alertDialog(h(Message))
  await wait()
  expect($('dialog').textContent).toBe('secondZwei')
  // Markup keeps HTML's own rules for white space.
  expect($('.tipbus-message')).toBe(null)
  await click('dialog button')

  second.unmount()
  alertDialog(h(Message))
  await wait()
  expect($('dialog').textContent).toBe('firstEins')
  neverMounted.mount(document.createElement('div'))
  mounted.add(neverMounted)
})

test('its buttons follow the locale while it is open', async () => {
  const cancelTitle = ref('Abbrechen')
  start(() => ({ cancelTitle: cancelTitle.value }))
  confirmDialog('Sure?')
  await wait()
  expect(buttons()).toBe('Abbrechen OK')
  cancelTitle.value = 'Annuler'
  await wait()
  expect(buttons()).toBe('Annuler OK')
})

test.each([
  [{ okOnly: true, hideFooter: true }, {}, 'Cancel OK'],
  [{ hideHeaderClose: false }, { title: 'T' }, '× Cancel OK'],
  [{ hideHeaderClose: false, title: 'T' }, {}, '× Cancel OK'],
  [{ hideHeaderClose: false }, {}, 'Cancel OK'],
  [{ hideHeaderClose: false, okTitle: 'Gut' }, { title: 'T', hideHeaderClose: true }, 'Cancel Gut'],
])('with the defaults %j and the props %j, its buttons are %s', async (modal, props, expected) => {
  start(modal)
  confirmDialog('Sure?', props)
  await wait()
  expect(buttons()).toBe(expected)
})

test('in the page layer it keeps the default class, and leaves nothing behind', async () => {
  start({ layer: 'page', bodyClass: 'mine' })
  const answer = confirmDialog('Sure?')
  await wait()
  expect($('body > dialog > .tipbus-message.mine').textContent).toBe('Sure?')
  await click('.tipbus-bg-primary')
  expect([await answer, document.body.innerHTML]).toEqual([true, ''])
})

test.each(['top', 'page'])('in the %s layer it closes with its own application', async (layer) => {
  const first = start({ layer })
  const answers = [confirmDialog('First?')]
  const second = start({ layer })
  answers.push(confirmDialog('Second?'), alertDialog('Second.'))
  await wait()
  second.unmount()
  expect([...document.querySelectorAll('.tipbus-message')].map((body) => body.textContent)).toEqual(
    ['First?'],
  )
  first.unmount()
  expect(document.body.innerHTML).toBe('')
  expect(await Promise.all(answers)).toEqual([false, false, undefined])
})

test('a box whose OK still waits is false once its application has unmounted', async () => {
  const app = start()
  const answer = confirmDialog('Sure?', { onOk: (ok) => ok.waitUntil(new Promise(() => {})) })
  await wait()
  await click('.tipbus-bg-primary')
  app.unmount()
  expect(await answer).toBe(false)
})

test('an application keeps one unmount callback, however many boxes it has had', async () => {
  const onUnmount = vi.spyOn(start(), 'onUnmount')
  for (const message of ['One', 'Two', 'Three']) {
    alertDialog(message)
    await wait()
    await click('.tipbus-bg-primary')
  }
  expect(onUnmount).toHaveBeenCalledOnce()
})
