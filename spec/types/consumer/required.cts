import { createApp } from 'vue'
import { bus, tipbus } from 'vue-tipbus'
import { tipbus as lazyTipbus } from 'vue-tipbus/lazy'

createApp({}).use(tipbus, { tooltip: { delay: 300 } })
createApp({}).use(lazyTipbus, { attribute: false })
bus.emit('show::tooltip', 'save')
bus.on('modal::hide', (notice) => notice.waitUntil(Promise.resolve()))

// @ts-expect-error: no such event
bus.emit('show::toast', 'save')
// @ts-expect-error: not an id
bus.emit('show::modal', 1)
