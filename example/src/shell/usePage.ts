import { onScopeDispose, ref, type Ref } from 'vue'
import { bus } from 'vue-tipbus'
import { mayLeave } from './onBeforeLeave'

export type Page = 'table' | 'gallery'

const current = (): Page => (location.hash.startsWith('#gallery') ? 'gallery' : 'table')

/** The page that the address names. */
export function usePage(): Ref<Page> {
  const page = ref(current())
  let isAsking = false

  async function navigate({ oldURL }: HashChangeEvent): Promise<void> {
    if (isAsking || page.value === current()) return
    isAsking = true
    const isAllowed = await mayLeave().finally(() => (isAsking = false))
    if (!isAllowed) return history.pushState(null, '', oldURL)
    bus.emit('hide::all')
    scrollTo(0, 0)
    page.value = current()
  }

  addEventListener('hashchange', navigate)
  onScopeDispose(() => removeEventListener('hashchange', navigate))
  return page
}
