// Modals beside `<Suspense>`, `<KeepAlive>` and async components.
import { describe, expect, test } from 'vitest'
import { defineAsyncComponent, h, reactive } from 'vue'
import { $, click, notices, press, render, useJsdom, wait } from '../support'
import { OK, isOpen } from './dialog.js'

useJsdom()

const LIFE = ['modal::show', 'modal::shown', 'modal::hide', 'modal::hidden']

/** A page with a modal, and a next page that loads until `load` is called. */
async function pages(template, props = '', body = 'Body') {
  const store = reactive({ open: false, loads: false, row: { name: 'Ann' } })
  let load
  const loaded = new Promise((resolve) => (load = () => (resolve(), wait())))
  const draw = () => h('p', 'Loaded')
  const loaders = {
    AsyncSetup: { setup: () => loaded.then(() => draw) },
    AsyncComponent: defineAsyncComponent(() => loaded.then(() => ({ render: draw }))),
  }
  const Page = {
    components: loaders,
    setup: () => ({ store }),
    template: `<main><ModalDialog v-model="store.open" ${props}>${body}</ModalDialog></main>`,
  }
  const { state } = await render(template, { leaves: false }, { components: { Page, ...loaders } })
  const change = (values) => (Object.assign(store, values), wait())
  const leave = (leaves = true) => ((state.leaves = leaves), wait())
  return { store, change, leave, load }
}

describe.each(['top', 'page'])('in the %s layer', (name) => {
  const layer = `layer="${name}"`
  const SUSPENSE = '<Suspense><AsyncSetup v-if="leaves" /><Page v-else /></Suspense>'

  test.each(['AsyncSetup', 'AsyncComponent'])('it closes while an %s in it loads', async (tag) => {
    const { change, load } = await pages(SUSPENSE, layer, `<${tag} v-if="store.loads" />`)
    await change({ open: true })
    await change({ loads: true })
    await press('Escape')
    expect([isOpen(), notices()]).toEqual([false, LIFE])
    await load()
    await change({ open: true })
    expect($('dialog[open] p').textContent).toBe('Loaded')
  })

  test('it follows its model while the next page loads', async () => {
    const { change, leave } = await pages(SUSPENSE, layer)
    await change({ open: true })
    await leave()
    await change({ open: false })
    expect([isOpen(), notices()]).toEqual([false, LIFE])
    await change({ open: true })
    expect(isOpen()).toBe(true)
  })

  test('a lazy form that opens while the next page loads is validated and accepted', async () => {
    const { store, change, leave } = await pages(SUSPENSE, `${layer} lazy form`, '<input required>')
    await leave()
    await change({ open: true })
    await click(OK)
    expect(isOpen()).toBe(true)
    $('input').value = 'A'
    await click(OK)
    expect([isOpen(), store.open]).toEqual([false, false])
  })

  test('it goes with its page when the next has loaded', async () => {
    const { change, leave, load } = await pages(SUSPENSE, layer)
    await change({ open: true })
    await leave()
    await load()
    expect([$('dialog'), notices()]).toEqual([null, LIFE])
  })

  test('on a page that still loads, it opens once that shows', async () => {
    const { change, load } = await pages(
      '<Suspense><div><Page /><AsyncSetup /></div></Suspense>',
      layer,
    )
    await change({ open: true })
    expect(notices()).toEqual([])
    await load()
    expect([isOpen(), notices()]).toEqual([true, LIFE.slice(0, 2)])
  })

  test('on a cached page it closes, and follows its model after the return', async () => {
    const { store, change, leave } = await pages(
      '<KeepAlive><Page v-if="!leaves" /></KeepAlive>',
      layer,
      '{{ store.row.name }}',
    )
    await change({ open: true })
    await leave()
    expect([isOpen(), store.open]).toEqual([false, false])
    await change({ open: true, row: { name: 'Bob' } })
    expect(isOpen()).toBe(false)
    await leave(false)
    expect($('dialog[open] .tipbus-modal-body').textContent).toBe('Bob')
  })
})
