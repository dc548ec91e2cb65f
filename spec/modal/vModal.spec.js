import { expect, test } from 'vitest'
import { $, click, press, render, useJsdom } from '../support'
import { isOpen } from './dialog.js'

useJsdom()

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
