import { activeElement } from '../../dom/focus'
import { listen } from '../../dom/listen'
import { allowOverhang } from '../../dom/overhang'
import { hasLayout, isRendered } from '../../dom/rendered'
import { contains, rootOf } from '../../dom/tree'
import { foreignDialogBelow, topLayerBelow } from '../../layers/below'
import { isAbove, watchOverlays } from '../../layers/overlays'
import { openModals } from '../../layers/topLayer'
import type { ModalProps } from '../props/types'
import type { Parts } from './parts'

export interface Presentation {
  /** Puts the dialog back on screen, on top. Focus goes to `focused`, else where it last was inside. */
  raise(focused: HTMLElement | null): void
  /** Whether it is in another library's dialog. */
  isNested(): boolean
  /** Whether an element outside the dialog is in an overlay that is drawn above it. */
  isInOverlay(element?: Element): boolean
  withdraw(): void
}

/** What would take a dialog's clicks, drags or typing for its own, or disable its buttons. */
const INTERACTIVE_ANCESTOR =
  'a,button,label,summary,[role=button],[draggable=true],:read-write,fieldset:disabled'

/** The stylesheet puts an overlay with this attribute just above the modals. */
const LIFTED = 'data-tipbus-lifted'

/** Puts a dialog on screen, and calls `restore` if it loses its place before it is withdrawn. */
export function present(
  parts: Parts,
  { layer, noEnforceFocus }: ModalProps,
  restore: () => void,
): Presentation {
  const { placeholder, backdrop, dialog } = parts
  const inPage = layer === 'page'
  const newOverlays = watchOverlays(placeholder)
  const lifted = new Set<Element>()
  let native = false
  let foreign: Element | undefined
  /** What keeps a modal of the page layer in the top layer, for as long as it is on screen. */
  let below: Element | undefined
  let frame = 0
  /** Moving an ancestor, as a list does when it is sorted, takes focus from this without an event. */
  let lastFocused: HTMLElement | null = null
  const stopListening = listen({ focusin: () => (lastFocused = activeElement()) }, dialog)

  function checkSoon(): void {
    frame ||= requestAnimationFrame(check)
  }

  const changes = new MutationObserver(checkSoon)
  const sizes = hasLayout() ? new ResizeObserver(checkSoon) : undefined

  /** Where the open dialog has to go, if it cannot stay where it is. */
  function findHost(): ParentNode | undefined {
    if (foreign && !contains(foreign, dialog)) return foreign
    // Of two modals with one `z-index`, the later in the document is on top.
    if (inPage) return rootOf(placeholder)
    // Outside the top layer an ancestor could clip it, though a tip could not.
    const mayBeClipped = noEnforceFocus && !placeholder.closest('[popover]')
    const isUnusable = !isRendered(dialog) || placeholder.closest(INTERACTIVE_ANCESTOR)
    if (!hasLayout() || !(mayBeClipped || isUnusable)) return
    const isNativeBelow = (modal: Element): boolean =>
      !dialog.contains(modal) && modal.matches(':modal:not([data-closing])')
    return (noEnforceFocus && openModals().find(isNativeBelow)) || rootOf(placeholder)
  }

  function raise(focused: HTMLElement | null): void {
    const wanted = [focused, lastFocused].find((element) => contains(dialog, element))
    if (native) dialog.close()
    foreign = noEnforceFocus ? undefined : foreignDialogBelow(dialog, placeholder)
    below = inPage ? (foreign ?? topLayerBelow(dialog, placeholder)) : undefined
    native = inPage ? !!below : !noEnforceFocus && hasLayout()
    backdrop.hidden = native || !(inPage || noEnforceFocus)
    if (below) sizes?.observe(below)

    // Open for a moment, it shows whether it can be seen where it is.
    dialog.setAttribute('open', '')
    findHost()?.append(backdrop, dialog)
    if (native) {
      dialog.removeAttribute('open')
      // While it is inert, `showModal` focuses none of its controls.
      dialog.inert = true
      dialog.showModal()
      dialog.inert = false
    }
    wanted?.focus()
    if (activeElement() !== wanted) dialog.focus()
  }

  /** Not every library gives its dropdowns a `z-index` as high as a modal's. */
  function liftOverlays(): void {
    for (const overlay of newOverlays()) {
      if (isAbove(overlay, dialog)) continue
      overlay.setAttribute(LIFTED, '')
      lifted.add(overlay)
    }
  }

  function check(): void {
    frame = 0
    // An ancestor may be hidden or moved meanwhile, which would leave the page inert or unguarded.
    const isInPlace = isRendered(dialog) && (!native || dialog.matches(':modal'))
    const mayLeaveTopLayer = below && !isRendered(below)
    if (dialog.open && (!isInPlace || mayLeaveTopLayer)) restore()
    if (!native) liftOverlays()
    allowOverhang(dialog)
  }

  raise(activeElement())
  for (const box of [dialog, ...dialog.querySelectorAll('.tipbus-modal-body')]) box.scrollTop = 0
  if (sizes) {
    // An overlay that is always in the document opens by a change of an attribute.
    const attributes = inPage || !native
    for (const root of [document, placeholder.getRootNode()]) {
      changes.observe(root, { subtree: true, childList: true, attributes })
    }
    changes.observe(dialog, { subtree: true, attributes: true })
    sizes.observe(dialog)
  }

  return {
    raise,
    isNested: () => !!foreign,
    isInOverlay: (element) =>
      isAbove(element, dialog) || newOverlays().some((overlay) => contains(overlay, element)),
    withdraw() {
      if (frame) cancelAnimationFrame(frame)
      stopListening()
      changes.disconnect()
      sizes?.disconnect()
      for (const overlay of lifted) overlay.removeAttribute(LIFTED)
      if (native) dialog.close()
      dialog.removeAttribute('open')
      backdrop.hidden = true
    },
  }
}
