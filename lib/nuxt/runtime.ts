// What the module's plugin runs, on the server and in the browser.
import { watch, type App, type Ref } from 'vue'
import { bus, tipbus } from '../lazy'
import type { LazyOptions } from '../lazy/plugin'
import { vModal } from '../modal/vModal'
import { addDirective } from '../options/directives'

/** As much as is common to vue-router and the router of an application with no pages. */
interface Router {
  currentRoute: Ref<{ path: string }>
}

function hideTips(): void {
  bus.emit('hide::tooltip')
  bus.emit('hide::popover')
}

export function install(app: App, router: Router, options: LazyOptions): void {
  app.use(tipbus, options)
  addDirective(app, 'modal', vModal, options.directives)
  // On a server, all requests share the bus.
  if (typeof window === 'undefined') return
  // A new query or hash is the same page, perhaps written by a form in a popover.
  watch(() => router.currentRoute.value.path, hideTips, { flush: 'sync' })
}
