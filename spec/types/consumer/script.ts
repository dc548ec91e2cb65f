import { createApp, h } from 'vue'
import { alertDialog, bus, confirmDialog, tipbus, useBus } from 'vue-tipbus'
import type { Events, ModalHideNotice, ModalNotice, Notice } from 'vue-tipbus'
import 'vue-tipbus/style.css'
import { exactly } from './exactly'

const app = createApp({})
app.use(tipbus)
app.use(tipbus, { tooltip: { delay: 300 }, popover: { placement: 'top' }, sanitize: (s) => s })
app.use(tipbus, { modal: { layer: 'page' } })
app.use(tipbus, { modal: () => ({ okTitle: 'Gut' }) })
// @ts-expect-error: no such layer
app.use(tipbus, { modal: { layer: 'body' } })
// @ts-expect-error: no such placement
app.use(tipbus, { tooltip: { placement: 'above' } })
// @ts-expect-error: no such option
app.use(tipbus, { tooltips: {} })

bus.emit('show::tooltip')
bus.emit('show::tooltip', 'save')
bus.emit('show::tooltip', { target: 'save', content: 'Saved', duration: 1500 })
bus.emit('show::tooltip', { content: '42 ms', rect: { x: 310, y: 200 } })
bus.emit('show::popover', { content: h('b'), rect: new DOMRect(), delay: { show: '100' } })
bus.emit('toggle::popover', {
  target: document.body,
  async content(target) {
    exactly<HTMLElement>()(target)
    return 0
  },
})
bus.emit('hide::tooltip', { id: 'save', trigger: 'hover' })
bus.emit('disable::popover')
bus.emit('show::modal', { id: 'question', returnFocus: '#save' })
bus.emit('hide::modal')
bus.emit('hide::all')

// @ts-expect-error: no such event
bus.emit('show::toast', 'save')
// @ts-expect-error: bootstrap-vue's prefix is gone
bus.emit('bv::show::tooltip', 'save')
// @ts-expect-error: a number is not an id
bus.emit('show::tooltip', 1)
// @ts-expect-error: a rect needs a y
bus.emit('show::tooltip', { content: 'A', rect: { x: 1 } })
// @ts-expect-error: aliases are for directives and props
bus.emit('show::tooltip', { content: 'A', direction: 'top' })
// @ts-expect-error: on the bus, `trigger` is a cause
bus.emit('show::tooltip', { content: 'A', trigger: 'manual' })
// @ts-expect-error: needs an id
bus.emit('show::modal')
// @ts-expect-error: takes no payload
bus.emit('hide::all', 'save')

bus.on('tooltip::show', (notice) => exactly<Notice>()(notice))
bus.on('popover::hidden', ({ componentId }) => exactly<string | null>()(componentId))
bus.on('modal::shown', (notice) => exactly<ModalNotice>()(notice))
bus.on('*', (name) => exactly<keyof Events>()(name))
useBus('modal::hide', (notice) => exactly<ModalHideNotice>()(notice))
useBus('hide::modal', (id) => exactly<string | undefined>()(id))
useBus('*', (name) => exactly<keyof Events>()(name))

// @ts-expect-error: modals have no such notice
bus.on('modal::enabled', () => {})
// @ts-expect-error: no such event
useBus('tooltip::opened', () => {})
// @ts-expect-error: only a modal can wait
useBus('tooltip::hide', (notice) => notice.waitUntil(Promise.resolve()))

exactly<Promise<boolean>>()(
  confirmDialog('Delete?', { size: 'sm', onOk: (notice) => exactly<ModalHideNotice>()(notice) }),
)
exactly<Promise<void>>()(alertDialog('Done'))
// @ts-expect-error: no such size
confirmDialog('Delete?', { size: 'huge' })
alertDialog(h('b'))
// @ts-expect-error: the message is text or a VNode
alertDialog({ text: 'Done' })
// @ts-expect-error: no such layer
confirmDialog('Delete?', { layer: 'body' })
