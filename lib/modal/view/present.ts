// A dialog is put on screen in one of two ways: by `showModal()`, or by `show()` over its own backdrop.
import { activeElement } from '../../dom/focus'
import { listen } from '../../dom/listen'
import { allowOverhang, breakLongWords } from '../../dom/overhang'
import { hasLayout, isRendered } from '../../dom/rendered'
import { closest, contains, matches, rootOf } from '../../dom/tree'
import { foreignDialogBelow, topLayerBelow } from '../../layers/below'
import { isAbove, watchOverlays } from '../../layers/overlays'
import type { ModalProps } from '../props/types'
import { createCover, uncoverPage } from './coverPage'
import { bodyOf, type Parts } from './parts'

export interface Presentation {
  /** Puts the dialog back on screen, on top. Focus goes to `focused`, else where it last was inside. */
  raise(focused: HTMLElement | null): void
  /** Covers the page, if this is the topmost modal. */
  cover(): void
  isNative(): boolean
  /** Whether it is in another library's dialog. */
  isNested(): boolean
  /** Whether an element outside the dialog is in an overlay that is drawn above it. */
  isInOverlay(element?: Element): boolean
  withdraw(): void
}

/** What a presentation needs from the stack of modals. */
interface Stacking {
  isTopmost(): boolean
  isAlone(): boolean
  /** Is called when the dialog loses its place before it is withdrawn. */
  restore(): void
}

/** What would take a dialog's clicks, drags or typing for its own, or disable its buttons. */
const INTERACTIVE_ANCESTOR =
  'a,button,label,summary,[role=button],[draggable=true],:read-write,fieldset:disabled'

export function present(parts: Parts, settings: ModalProps, stacking: Stacking): Presentation {
  const { placeholder, backdrop, dialog } = parts
  const { layer, noEnforceFocus } = settings
  const inPage = layer === 'page' || noEnforceFocus
  const newOverlays = watchOverlays(placeholder)
  const coverPage = createCover(dialog, settings, newOverlays)
  let native = false
  let foreign: Element | undefined
  /** What keeps a modal of the page layer in the top layer, for as long as it is on screen. */
  let below: Element | undefined
  let frame = 0
  let hasPageChanged = false
  /** Moving an ancestor, as a list does when it is sorted, takes focus from this without an event. */
  let lastFocused: HTMLElement | null = null
  const undos = [listen({ focusin: () => (lastFocused = activeElement()) }, dialog)]

  function checkSoon(): void {
    frame ||= requestAnimationFrame(check)
  }

  function notePageChange(): void {
    hasPageChanged = true
    checkSoon()
  }

  const changes = new MutationObserver((records) => {
    const inside = records.filter(({ target }) => dialog.contains(target))
    // At once, as the code that added to the content may go on to scroll to it.
    if (inside.length) fit()
    if (inside.length < records.length) notePageChange()
  })
  const sizes = hasLayout() ? new ResizeObserver(checkSoon) : undefined

  /** Where the open dialog has to go, if it cannot stay where it is. A move reloads its iframes. */
  function findHost(): ParentNode | undefined {
    if (foreign && !contains(foreign, dialog)) return foreign
    const root = rootOf(placeholder)
    // Of two modals with one `z-index`, the later in the document is on top.
    const mustMove = inPage
      ? dialog.parentNode !== root || !stacking.isAlone()
      : !isRendered(dialog) || closest(placeholder, INTERACTIVE_ANCESTOR)
    return mustMove && hasLayout() ? root : undefined
  }

  function raise(focused: HTMLElement | null): void {
    const wanted = [focused, lastFocused].find((element) => contains(dialog, element))
    if (native) dialog.close()
    foreign = noEnforceFocus ? undefined : foreignDialogBelow(dialog, placeholder)
    below = inPage ? (foreign ?? topLayerBelow(dialog, placeholder)) : undefined
    native = inPage ? !!below : hasLayout()
    backdrop.hidden = native || !inPage
    if (below) sizes?.observe(below)

    // Another library's dialog hides all that is in `body` when it opens, this closed one included.
    dialog.removeAttribute('aria-hidden')
    // It opens for a moment, as only an open dialog can be tested for being visible.
    dialog.setAttribute('open', '')
    findHost()?.append(dialog)
    if (!backdrop.hidden) dialog.before(backdrop)
    // jsdom has neither method.
    if (hasLayout()) {
      dialog.removeAttribute('open')
      // While it is inert, the browser focuses none of its controls.
      dialog.inert = true
      if (native) dialog.showModal()
      else dialog.show()
      dialog.inert = false
    }
    wanted?.focus()
    if (activeElement() !== wanted) dialog.focus()
    cover()
  }

  function cover(): void {
    hasPageChanged = false
    if (!hasLayout() || !stacking.isTopmost()) return
    if (native) uncoverPage()
    else coverPage()
    changes.takeRecords()
  }

  function fit(): void {
    const body = bodyOf(dialog)
    const hasControls = !!body?.querySelector('input,button,[tabindex]')
    for (const box of [body, dialog]) if (box) breakLongWords(box)
    if (body && dialog.hasAttribute('data-scrollable')) allowOverhang(body, hasControls)
    allowOverhang(dialog, hasControls)
    if (body) sizes?.observe(body)
  }

  function check(): void {
    frame = 0
    // An ancestor may be hidden or moved meanwhile, which would leave the page inert or unguarded.
    const isInPlace = isRendered(dialog) && (!native || matches(dialog, ':modal'))
    const mayLeaveTopLayer = below && !isRendered(below)
    if (dialog.open && (!isInPlace || mayLeaveTopLayer)) stacking.restore()
    if (hasPageChanged) cover()
    fit()
  }

  raise(activeElement())
  for (const box of [dialog, ...dialog.querySelectorAll('.tipbus-modal-body')]) box.scrollTop = 0
  if (sizes) {
    // An overlay that is always in the document opens by a change of an attribute.
    for (const root of [document, placeholder.getRootNode()]) {
      changes.observe(root, { subtree: true, childList: true, attributes: inPage })
    }
    changes.observe(dialog, { subtree: true, attributes: true })
    sizes.observe(dialog)
    // A quick Tab may come before the next frame, and must find a new toast.
    undos.push(listen({ beforetoggle: notePageChange, keydown: () => hasPageChanged && cover() }))
  }

  return {
    raise,
    cover,
    isNative: () => native,
    isNested: () => !!foreign,
    isInOverlay: (element) =>
      isAbove(element, dialog) || newOverlays().some((overlay) => contains(overlay, element)),
    withdraw() {
      if (frame) cancelAnimationFrame(frame)
      for (const undo of undos) undo()
      changes.disconnect()
      sizes?.disconnect()
      if (stacking.isTopmost()) uncoverPage()
      if (native) dialog.close()
      dialog.removeAttribute('open')
      backdrop.hidden = true
    },
  }
}
