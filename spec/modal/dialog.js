import { $, render } from '../support'

export const OK = '.tipbus-modal-footer button:last-child'
export const isOpen = () => !!$('dialog[open]')
export const modal = (props = '', body = 'Body', data = {}) =>
  render(`<ModalDialog id="m" ref="modal" v-model="open" ${props}>${body}</ModalDialog>`, {
    open: true,
    ...data,
  })
