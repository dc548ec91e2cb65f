// Fails if Vue's `emit` no longer looks for handlers in the vnode's props.
import { expect, test, vi } from 'vitest'
import { $, click, useJsdom, wait } from '../support'
import { isOpen, modal, OK } from '../modal/dialog.js'

useJsdom()

const error = new TypeError('No name')
function fail() {
  throw error
}

test.each(['@ok', '@ok.once'])(
  'an %s handler that throws keeps the modal and its draft',
  async (name) => {
    const { state, wrapper } = await modal(`lazy ${name}="save"`, '<input>', { save: fail })
    const errorHandler = (wrapper.vm.$.appContext.config.errorHandler = vi.fn())
    $('input').value = 'Draft'
    await click(OK)
    await wait(500)
    expect([isOpen(), state.open, $('input').value]).toEqual([true, true, 'Draft'])
    expect(errorHandler.mock.calls.map(([thrown]) => thrown)).toEqual([error])

    state.save = () => {}
    await wait()
    await click(OK)
    expect(isOpen()).toBe(false)
  },
)
