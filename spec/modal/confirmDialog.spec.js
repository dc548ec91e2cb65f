import { describe, expect, test, vi } from 'vitest'
import { alertDialog, confirmDialog } from '../../lib'
import { $, click, emit, on, press, takeProblems, useJsdom, wait } from '../support'
import { OK } from './dialog.js'

useJsdom()

describe('message boxes', () => {
  test.each([
    ['OK', () => click(OK), true],
    ['Cancel', () => click('.tipbus-bg-secondary'), false],
    ['Escape', () => press('Escape'), false],
    ['hide::all', () => emit('hide::all'), false],
  ])('confirmDialog after %s, with nothing left behind', async (_, close, expected) => {
    const answer = confirmDialog('<b>Sure?</b>')
    await wait()
    expect($('.tipbus-modal-body').textContent).toBe('<b>Sure?</b>')
    await close()
    expect([await answer, document.body.innerHTML]).toEqual([expected, ''])
  })

  test('a vetoed show resolves to false', async () => {
    on('modal::show', (notice) => notice.preventDefault())
    expect(await confirmDialog('Sure?')).toBe(false)
  })

  test('alertDialog has one button, and resolves even if a handler throws', async () => {
    const done = vi.fn()
    alertDialog('Saved', { title: 'T', onHidden: () => JSON.parse('{') }).then(done)
    await wait()
    expect([document.querySelectorAll('dialog button').length, done.mock.calls.length]).toEqual([
      1, 0,
    ])
    await click(OK)
    expect(done).toHaveBeenCalledOnce()
    expect(takeProblems().at(-1)).toContain('SyntaxError')
  })
})
