import { createApp } from 'vue'
import { bus, tipbus, useBus } from 'vue-tipbus/lazy'
// @ts-expect-error: modals come from the main entry
import { ModalDialog } from 'vue-tipbus/lazy'
import { exactly } from '../exactly'

const app = createApp(ModalDialog)
app.use(tipbus)
app.use(tipbus, { attribute: 'data-hint', tooltip: { delay: 300 }, modal: { layer: 'page' } })
app.use(tipbus, { attribute: false })
// @ts-expect-error: `true` is not a name
app.use(tipbus, { attribute: true })
// @ts-expect-error: no such placement
app.use(tipbus, { tooltip: { placement: 'above' } })

useBus('popover::hidden', ({ componentId }) => exactly<string | null>()(componentId))
// @ts-expect-error: no such event
bus.emit('show::toast', 'save')
