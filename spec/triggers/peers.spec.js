// What floating-vue and vue-tippy take, under a name that we have too.
import { expect, test } from 'vitest'
import { emit, render, takeProblems, tips, useJsdom } from '../support'

useJsdom()

async function show(options) {
  await render(`<button id="a" v-tooltip="{ content: 'A', ...options }" />`, { options })
  await emit('show::tooltip', 'a')
  expect(tips()).toEqual(['A'])
}

test.each([
  [{ offset: [0, 10] }, /offset is an array.*"distance"/],
  [{ delay: [300, 0] }, /delay is an array.*\{ show, hide \}/],
  [{ animation: 'scale' }, /"animation" is a string/],
  [{ arrow: '<svg />' }, /"arrow" is a string/],
  [{ followCursor: 'horizontal' }, /"followCursor" is a string/],
  [{ trigger: 'mouseenter' }, /Unknown trigger "mouseenter". Use hover\./],
  [{ placement: 'auto-start' }, /Unknown placement "auto-start"/],
  [{ container: 'body' }, /Unknown container id "body"/],
  [{ onShow() {} }, /Unknown option "onShow".*useBus/],
])('%o warns once, and the tip still shows', async (options, message) => {
  await show(options)
  expect(takeProblems()).toEqual([expect.stringMatching(message)])
})

test('#popper is told what becomes of its slot props', async () => {
  await render('<PopoverTrigger>A<template #popper>B</template></PopoverTrigger>')
  expect(takeProblems()).toEqual([expect.stringMatching(/#content.*"close".*no "shown"/)])
})
