// What is in a modal that fades out must not see the data that its closing has cleared.
import { describe, expect, test } from 'vitest'
import { computed, inject, provide, toRef, watch, watchEffect } from 'vue'
import { ModalDialog } from '../../lib'
import { testBoth } from '../entries'
import { $, click, emit, render, takeProblems, tips, useJsdom, wait } from '../support'

useJsdom()

const withRow = (use) => ({
  setup: () => ({ text: use(inject('row')) && '' }),
  template: '<i>{{ text }}</i>',
})

const components = {
  ModalDialog,
  Store: {
    props: ['row'],
    setup: (props) => provide('row', toRef(props, 'row')),
    template: '<slot />',
  },
  Card: { template: '<p><slot /></p>' },
  Name: { props: { row: { type: Object, required: true } }, template: '<b>{{ row.name }}</b>' },
  Counter: { data: () => ({ count: 0 }), template: '<a @click="count++">{{ count }}</a>' },
  Stored: { inject: ['row'], template: '<i>{{ row.name }}</i>' },
  Computed: {
    setup: () => ((row) => ({ name: computed(() => row.value.name) }))(inject('row')),
    template: '<i>{{ name }}</i>',
  },
  Watcher: withRow((row) => watch(() => row.value.name, String)),
  Effect: withRow((row) => watchEffect(() => row.value.name)),
}

async function openWith(content, errors = []) {
  const { state } = await render(
    `<Store :row><ModalDialog id="m" style="transition-duration: 1s" :model-value="!!row">${content}</ModalDialog></Store>`,
    { row: { name: 'Ann', side: 'top' }, isCached: false },
    { components, errorCaptured: (error) => (errors.push(error), false) },
  )
  await wait(1000)
  return state
}

/** Clears the row under guarded content, and then opens the modal for another. */
async function expectQuietClose(content, prepare) {
  const errors = []
  const state = await openWith(`<template v-if="row">${content}</template>`, errors)
  await prepare?.(state)
  const before = document.body.textContent
  state.row = null
  await wait(500)
  expect(document.body.textContent).toBe(before)
  await wait(1000)
  expect([document.body.textContent.includes('Ann'), tips()]).toEqual([false, []])
  state.row = { name: 'Bob', side: 'top' }
  await wait(1000)
  expect([errors, takeProblems()]).toEqual([[], []])
}

const inner = (content, props = '') =>
  `<ModalDialog id="inner" :title="row.name" ${props}>${content}</ModalDialog>`

describe('content under v-if="row" throws nothing when the row is cleared', () => {
  test.each(['<Computed />', '<Watcher />', '<Effect />', inner('{{ row.name }}<Name :row />')])(
    '%s',
    (content) => expectQuietClose(content),
  )

  test('a component that <KeepAlive> has cached', () =>
    expectQuietClose('<KeepAlive><Stored v-if="!isCached" /></KeepAlive>', (state) => {
      state.isCached = true
      return wait()
    }))

  test.each([
    ['is open', inner('{{ row.name }}<Name :row />')],
    ['is lazy', inner('<Card>{{ row.name }}</Card>', 'lazy')],
    ['holds a third', inner('<ModalDialog>{{ row.name }}</ModalDialog>')],
  ])('an inner modal that %s', (_, content) =>
    expectQuietClose(content, () => emit('show::modal', 'inner')),
  )

  test('an inner modal that finishes its own fade first', () =>
    expectQuietClose(inner('{{ row.name }}', 'style="transition-duration: 0.2s"'), async () => {
      await emit('show::modal', 'inner')
      await emit('hide::modal', 'inner')
    }))

  const showing = (kind) => async () => {
    await emit(`show::${kind}`, 'a')
    expect(tips()).toEqual(['Ann'])
  }

  testBoth.each([
    '<button id="a" v-tooltip="() => row.name" />',
    '<Teleport to="body"><button id="a" v-tooltip="() => row.name" /></Teleport>',
    '<TooltipTrigger id="a"><button /><template #content>{{ row.name }}</template></TooltipTrigger>',
    '<TooltipTrigger id="a"><button /><template #content><Card>{{ row.name }}</Card></template></TooltipTrigger>',
    inner('<button id="a" v-tooltip="() => row.name" />', 'visible'),
  ])('a tooltip of %s', (content) => expectQuietClose(content, showing('tooltip')))

  test.each([
    '<button id="a" v-popover="{ content: () => row.name, placement: () => row.side }" />',
    '<PopoverTrigger id="a"><button /><template #content><Name :row /></template></PopoverTrigger>',
    '<PopoverTrigger id="a"><button /><template #content><Computed /></template></PopoverTrigger>',
    '<PopoverTrigger selector="b" :get-item="() => ({ id: row.name })"><b id="a" /><template #content="{ item }">{{ item.id }}</template></PopoverTrigger>',
  ])('a popover of %s', (content) => expectQuietClose(content, showing('popover')))
})

test('an error that no v-if would have prevented is reported after the fade', async () => {
  const errors = []
  const state = await openWith('<Watcher />', errors)
  state.row = null
  await wait(1000)
  expect(errors).toEqual([expect.any(TypeError)])
})

test('a component in <KeepAlive> renders after the modal has opened again', async () => {
  const state = await openWith('<KeepAlive><Counter /></KeepAlive>')
  for (const row of [null, {}]) {
    state.row = row
    await wait(1000)
  }
  await click('a')
  expect($('a').textContent).toBe('1')
})
