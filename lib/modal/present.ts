import { activeElement } from '../dom/focus'
import { openModals } from '../dom/layers'
import { allowOverhang } from '../dom/overhang'
import { hasLayout, isRendered } from '../dom/rendered'
import { contains } from '../dom/tree'

export interface Presentation {
  /** Puts the dialog back on screen, on top. Focus goes to `focused` if that is inside. */
  raise(focused: HTMLElement | null): void
  withdraw(): void
}

/** What would take a dialog's clicks for its own, or disable its buttons. */
const CAPTOR = 'a,button,label,summary,[role=button],fieldset:disabled'

/**
 * Puts a dialog on screen, and calls `restore` if it loses its place before it is withdrawn.
 * `home` is where it is declared, and holds the dialog and its own backdrop.
 */
export function present(
  home: HTMLElement,
  dialog: HTMLDialogElement,
  topLayer: boolean,
  restore: () => void,
): Presentation {
  const parts = [...home.children]
  const native = topLayer && hasLayout()

  function raise(focused: HTMLElement | null): void {
    if (native) dialog.close()
    // Open for a moment, it shows whether it can be seen where it stands.
    dialog.setAttribute('open', '')
    const unusable = !isRendered(dialog) || home.closest(CAPTOR)
    // It leaves home when it could not be used there, or when, outside the top layer, an ancestor
    // could clip it. Leaving a tip would make each press in it an outside press.
    if (hasLayout() && (unusable || !(topLayer || home.closest('[popover]')))) {
      const root = home.getRootNode()
      const below = openModals().find(
        (modal) => !dialog.contains(modal) && !modal.matches('[data-closing]'),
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

  let frame = 0
  function check(): void {
    frame = 0
    // An ancestor may be hidden or moved meanwhile, which would leave the page inert or unguarded.
    if (dialog.open && !(isRendered(dialog) && dialog.matches(native ? ':modal' : '*'))) restore()
    allowOverhang(dialog)
  }
  const checkSoon = (): number => (frame ||= requestAnimationFrame(check))
  const changes = new MutationObserver(checkSoon)
  const sizes = hasLayout() ? new ResizeObserver(checkSoon) : undefined

  raise(activeElement())
  for (const box of [dialog, ...dialog.children]) box.scrollTop = 0
  if (sizes) {
    changes.observe(home.getRootNode(), { subtree: true, childList: true })
    changes.observe(dialog, { subtree: true, attributes: true })
    sizes.observe(dialog)
  }

  function withdraw(): void {
    if (frame) cancelAnimationFrame(frame)
    changes.disconnect()
    sizes?.disconnect()
    if (native) dialog.close()
    dialog.removeAttribute('open')
    if (dialog.parentNode !== home) home.append(...parts)
  }

  return { raise, withdraw }
}
