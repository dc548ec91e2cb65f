import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { tipbus } from '../../lib'
import { $, emit, render, useJsdom, wait } from '../support'

useJsdom()

const place = () => $('dialog')?.parentNode.localName

test('it is teleported to body, open or closed, and follows a change of layer once closed', async () => {
  const { state } = await render('<ModalDialog id="m" :layer="layer" />', { layer: 'page' })
  expect(place()).toBe('body')
  await emit('show::modal', 'm')
  state.layer = 'top'
  await wait()
  expect(place()).toBe('body')
  await emit('hide::modal')
  expect(place()).toBe('div')
  state.layer = 'page'
  await wait()
  expect(place()).toBe('body')
})

test.each([
  '<ModalDialog v-if="here" layer="page" />',
  '<p v-if="here"><ModalDialog layer="page" visible /></p>',
  '<KeepAlive><ModalDialog v-if="here" layer="page" /></KeepAlive>',
  '<KeepAlive><ModalDialog v-if="here" layer="page" visible /></KeepAlive>',
])('it leaves body with its component, and comes back: %s', async (template) => {
  const { state } = await render(template, { here: true })
  state.here = false
  await wait()
  expect($('dialog,.tipbus-modal-backdrop')).toBe(null)
  state.here = true
  await wait()
  expect(place()).toBe('body')
})

test.each([false, true])('a form in a form hydrates, with visible: %s', async (visible) => {
  const create = () =>
    createSSRApp({
      template: `<form id="outer">
        <ModalDialog title="T" :visible="${visible}"><form><input name="inner" autofocus></form></ModalDialog>
      </form>`,
    }).use(tipbus, { modal: { layer: 'page' } })
  const root = document.body.appendChild(document.createElement('div'))
  const server = create()
  root.innerHTML = await renderToString(server)
  expect($('#outer').elements).toHaveLength(0)

  const client = create()
  client.mount(root)
  await wait()
  expect([place(), $('dialog').open, $('#outer').elements.length]).toEqual(['body', visible, 0])
  expect($('dialog input') === document.activeElement).toBe(visible)
  client.unmount()
  root.remove()
})
