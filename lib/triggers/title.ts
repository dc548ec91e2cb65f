// A hovered trigger's `title` attribute is emptied, so that the browser shows no bubble of its own.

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
  const nameless = element.matches('a,button,[role]') && !element.textContent.trim()
  const labelled = nameless && !element.hasAttribute('aria-label')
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
