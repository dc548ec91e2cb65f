import { describe, expect, test } from 'vitest'
import { $, click, emit, payloadsOf, press, useJsdom, wait } from '../support'
import { modal } from './dialog.js'

useJsdom()

describe('markup', () => {
  const buttons = () =>
    [...document.querySelectorAll('dialog button')]
      .map((button) => button.textContent + (button.disabled ? '!' : ''))
      .join(' ')

  test.each([
    ['', '× Cancel OK'],
    ['ok-only hide-header-close', 'OK'],
    ['busy', '× Cancel! OK!'],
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

  test.each([
    ['', [true, false]],
    ['aria-label="Name"', [false, true]],
    ['aria-labelledby="name"', [false, true]],
  ])(
    'with no title and "%s", the body names it or describes it, not both',
    async (props, expected) => {
      await modal(props)
      const isBody = (name) => $('dialog').getAttribute(name) === $('.tipbus-modal-body').id
      expect(['aria-labelledby', 'aria-describedby'].map(isBody)).toEqual(expected)
    },
  )

  test('other attributes reach the dialog, and class joins modalClass', async () => {
    await modal('class="a" modal-class="b" data-x="1"')
    expect($('dialog').matches('.a.b[data-x]')).toBe(true)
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
