/** Stops the page from scrolling, without shifting it. Returns its undo. */
export function lockScroll(): () => void {
  const root = document.documentElement
  const { overflow, scrollbarGutter, paddingRight } = getComputedStyle(root)
  const width = (): number => root.getBoundingClientRect().width
  const before = width()
  const undos: (() => void)[] = []

  function set(element: HTMLElement, name: string, value: string): void {
    const { style } = element
    const old = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const
    style.setProperty(name, value, 'important')
    undos.push(() => {
      style.setProperty(name, ...old)
      if (!element.getAttribute('style')) element.removeAttribute('style')
    })
  }

  // A gutter in the scrollbar's place keeps fixed elements still too, which padding would not.
  if (innerWidth > root.clientWidth && scrollbarGutter === 'auto') {
    set(root, 'scrollbar-gutter', 'stable')
  }
  // The viewport takes its overflow from the body, unless the root has its own.
  const scroller = overflow === 'visible' ? document.body : root
  set(scroller, 'overflow-x', 'hidden')
  set(scroller, 'overflow-y', 'hidden')
  if (width() > before)
    set(root, 'padding-right', `${parseFloat(paddingRight) + width() - before}px`)

  return () => undos.forEach((undo) => undo())
}
