import { onScopeDispose, ref, type Ref } from 'vue'
import { bus } from 'vue-tipbus'

export type Page = 'table' | 'gallery'

const current = (): Page => (location.hash.startsWith('#gallery') ? 'gallery' : 'table')

/** The page that the address names. */
export function usePage(): Ref<Page> {
  const page = ref(current())

  function navigate(): void {
    bus.emit('hide::all')
    if (page.value !== current()) scrollTo(0, 0)
    page.value = current()
  }

  addEventListener('hashchange', navigate)
  onScopeDispose(() => removeEventListener('hashchange', navigate))
  return page
}
