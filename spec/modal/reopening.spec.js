import { describe, expect, test } from 'vitest'
import { $, emit, render, useJsdom, wait } from '../support'
import { isOpen, modal } from './dialog.js'

useJsdom()

const components = {
  Editor: {
    props: ['row'],
    data: (self) => ({ draft: self.row.name }),
    template: '<input v-model="draft">',
  },
  Card: { template: '<p><slot /></p>' },
  Wrapper: { props: ['row'], template: '<Editor v-if="row" :row />' },
}
components.Wrapper.components = { Editor: components.Editor }

async function openAndType(content, props = ':model-value="!!row"') {
  const { state } = await render(
    `<ModalDialog style="transition-duration: 1s" :title="row?.name" ${props}>${content}</ModalDialog>`,
    { row: { name: 'Ann' }, open: true },
    { components },
  )
  await wait(1000)
  $('input').value = 'Draft'
  $('input').dispatchEvent(new Event('input'))
  await wait()
  return state
}

async function change(state, values) {
  Object.assign(state, values)
  await wait(100)
}

describe.each(['', 'lazy', 'form'])(
  'a modal with "%s" that opens again while it fades',
  (props) => {
    test.each([
      '<Editor v-if="row" :row />',
      '<Card><Editor v-if="row" :row /></Card>',
      '<Wrapper :row />',
      '<template v-if="row" #default><Editor :row /></template>',
    ])("has the new row's draft in %s", async (content) => {
      const state = await openAndType(content, `:model-value="!!row" ${props}`)
      await change(state, { row: null })
      expect($('dialog[data-state=closed] input').value).toBe('Draft')
      await change(state, { row: { name: 'Bob' } })
      expect($('dialog[data-state=open] input').value).toBe('Bob')
    })

    test('keeps its draft if nothing in its body has changed', async () => {
      const state = await openAndType('<Editor v-if="row" :row />', `v-model="open" ${props}`)
      await change(state, { open: false })
      await change(state, { open: true })
      expect($('dialog[data-state=open] input').value).toBe('Draft')
    })
  },
)

test("a row that is set as it is hidden does not get the last row's draft", async () => {
  await change(
    await openAndType(
      '<Editor v-if="row" :row />',
      `:model-value="!!row" @hidden.once="row = { name: 'Bob' }"`,
    ),
    { row: null },
  )
  await wait(1000)
  expect([isOpen(), $('input').value]).toEqual([true, 'Bob'])
})

test('a draft outlives a whole close in which the body has changed', async () => {
  const state = await openAndType('{{ row?.name }}<input>')
  await change(state, { row: null })
  await wait(1000)
  await change(state, { row: { name: 'Bob' } })
  expect([$('.tipbus-modal-body').textContent, $('input').value]).toEqual(['Bob', 'Draft'])
})

test.each([
  ['a command', `bus.emit('show::modal', 'm')`],
  ['its method', '$refs.modal.show()'],
  ['its model', 'open = true'],
])('a lazy modal that @hidden shows again by %s mounts afresh', async (_, show) => {
  const state = await openAndType(
    '<Editor :row /><template #modal-footer><Editor :row /></template>',
    `id="m" ref="modal" v-model="open" lazy @hidden.once="row = { name: 'Bob' }; ${show}"`,
  )
  await change(state, { open: false })
  await wait(1000)
  const drafts = [$('input').value, $('.tipbus-modal-footer input').value]
  expect([isOpen(), drafts]).toEqual([true, ['Bob', 'Bob']])
})

test('a lazy modal keeps its draft when a command cuts its fade short', async () => {
  const state = await openAndType('<Editor :row />', 'id="m" v-model="open" lazy')
  await change(state, { open: false })
  await emit('show::modal', 'm')
  expect($('dialog[data-state=open] input').value).toBe('Draft')
})

test.each(['200ms', '0.2s'])("a test's DOM waits out a fade of %s", async (duration) => {
  const { state } = await modal(`style="transition-duration: ${duration}"`)
  state.open = false
  await wait(199)
  expect(isOpen()).toBe(true)
  await wait(1)
  expect(isOpen()).toBe(false)
})
