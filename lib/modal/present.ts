import { activeElement } from '../dom/focus'
import { openModals } from '../dom/modals'
import { hasLayout, isRendered } from '../dom/rendered'
import { contains } from '../dom/tree'

/**
 * Puts a dialog on screen, and keeps it there until the undo that it returns.
 * `home` is where it is declared, and holds the dialog and its own backdrop.
 */
export function present(
  home: HTMLElement,
  dialog: HTMLDialogElement,
  topLayer: boolean,
): () => void {
  const parts = [...home.children]
  const native = topLayer && hasLayout()

  function raise(): void {
    const focused = activeElement()
    if (native) dialog.close()
    // Open for a moment, it shows whether it can be seen where it stands.
    dialog.setAttribute('open', '')
    const unseen = !isRendered(dialog)
    // It leaves home when it would be unseen there, or when, outside the top layer, an ancestor
    // could clip it. Leaving a tip would make each press in it an outside press.
    if (hasLayout() && (unseen || !(topLayer || home.closest('[popover]')))) {
      const root = home.getRootNode()
      const below = openModals().find(
        (modal) => modal !== dialog && !modal.matches('[data-closing]'),
      )
      const host = (!topLayer && below) || (root instanceof ShadowRoot ? root : document.body)
      host.append(...parts)
    }
    if (native) {
      dialog.removeAttribute('open')
      // While it is inert, `showModal` focuses none of its controls.
      dialog.inert = true
      dialog.showModal()
      dialog.inert = false
    }
    const next = contains(dialog, focused) ? focused! : dialog
    next.focus()
  }

  // An ancestor may be hidden or moved meanwhile, which would leave the page inert or unguarded.
  const check = (): void => {
    if (dialog.open && !(isRendered(dialog) && dialog.matches(native ? ':modal' : '*'))) raise()
  }
  const moves = new MutationObserver(check)
  const sizes = hasLayout() ? new ResizeObserver(() => requestAnimationFrame(check)) : undefined
  raise()
  if (sizes) moves.observe(home.getRootNode(), { subtree: true, childList: true })
  sizes?.observe(dialog)

  return () => {
    moves.disconnect()
    sizes?.disconnect()
    if (native) dialog.close()
    dialog.removeAttribute('open')
    if (dialog.parentNode !== home) home.append(...parts)
  }
}
