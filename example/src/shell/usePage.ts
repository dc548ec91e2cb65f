import { onScopeDispose, ref, type Ref } from 'vue'
import { bus } from 'vue-tipbus'
import { mayLeave } from './onBeforeLeave'

export type Page = 'table' | 'gallery'

const current = (): Page => (location.hash.startsWith('#gallery') ? 'gallery' : 'table')

/** The page that the address names. */
export function usePage(): Ref<Page> {
  const page = ref(current())
  let isAsking = false
  let scrolled = 0
  const noteScroll = (): void => void (scrolled = scrollY)

  async function navigate({ oldURL }: HashChangeEvent): Promise<void> {
    if (page.value === current()) return
    // Back has scrolled this page to where the other one was, but the user may yet stay.
    scrollTo(0, scrolled)
    if (isAsking) return
    isAsking = true
    const isAllowed = await mayLeave().finally(() => (isAsking = false))
    if (!isAllowed) return history.pushState(null, '', oldURL)
    bus.emit('hide::all')
    scrollTo(0, 0)
    page.value = current()
  }

  addEventListener('popstate', noteScroll)
  addEventListener('hashchange', navigate)
  onScopeDispose(() => {
    removeEventListener('popstate', noteScroll)
    removeEventListener('hashchange', navigate)
  })
  return page
}
