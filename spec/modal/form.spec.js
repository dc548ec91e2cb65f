import { expect, test, vi } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { tipbus } from '../../lib'
import { $, click, useJsdom, wait } from '../support'
import { isOpen, modal, OK } from './dialog.js'

useJsdom()

test('without the prop there is no form, and OK validates nothing', async () => {
  await modal('', '<input required>')
  expect([$('form'), $(OK).type]).toEqual([null, 'button'])
  await click(OK)
  expect(isOpen()).toBe(false)
})

test.each(['top', 'page'])('in the %s layer it hydrates inside a form', async (layer) => {
  const onOk = vi.fn()
  const create = () =>
    createSSRApp({
      setup: () => ({ onOk }),
      template: `<form id="outer">
        <ModalDialog form visible layer="${layer}" @ok="onOk"><input id="inner" required></ModalDialog>
        <input id="after">
      </form>`,
    }).use(tipbus)
  const outerFields = () => [...$('#outer').elements].map(({ id }) => id)
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = await renderToString(create())
  expect(outerFields()).toEqual(['after'])

  const client = create()
  client.mount(root)
  await wait()
  expect([outerFields(), $(OK).type]).toEqual([['after'], 'submit'])
  await click(OK)
  expect(onOk).not.toHaveBeenCalled()
  $('#inner').value = 'x'
  await click(OK)
  expect(onOk).toHaveBeenCalledOnce()
  client.unmount()
  root.remove()
})
