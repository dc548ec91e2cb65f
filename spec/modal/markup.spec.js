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
