// A hovered trigger's `title` attribute is emptied, so that the browser shows no bubble of its own.
import { nameOf } from '../dom/aria'

/** What takes its name from a `title`, its own or that of an icon in it. */
const NAMEABLE = 'a,button,input,select,textarea,img,[role]'

const muted = /* @__PURE__ */ new WeakMap<Element, { title: string; restore(): void }>()

export function titleOf(element: Element): string | undefined {
  return element.getAttribute('title') || muted.get(element)?.title
}

export function muteTitle(element: Element): void {
  const title = element.getAttribute('title')
  if (!title) return
  unmuteTitle(element)
  element.setAttribute('title', '')

  // The title may have been an icon button's only name.
  const labelled = !!element.closest(NAMEABLE) && !nameOf(element)
  if (labelled) element.setAttribute('aria-label', title)

  // The author may change or remove the title meanwhile. Theirs is the one to keep.
  const observer = new MutationObserver(() => {
    muted.get(element)!.title = ''
    unmuteTitle(element)
    muteTitle(element)
  })
  observer.observe(element, { attributeFilter: ['title'] })

  muted.set(element, {
    title,
    restore() {
      observer.disconnect()
      if (labelled) element.removeAttribute('aria-label')
      if (element.getAttribute('title') === '') element.setAttribute('title', this.title)
    },
  })
}

export function unmuteTitle(element: Element): void {
  muted.get(element)?.restore()
  muted.delete(element)
}
