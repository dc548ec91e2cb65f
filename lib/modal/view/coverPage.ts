// What the top layer does for a native modal, done for the topmost modal outside it: the page is
// drawn under it, and hidden from screen readers. Toasts and what opens later are left over it.
import { writeAttribute } from '../../dom/attributes'
import { tabStops } from '../../dom/tabStops'
import { ancestors, closest, contains, matches } from '../../dom/tree'
import { MESSAGE } from '../../layers/markup'
import { queryAround, zIndexOf } from '../../layers/overlays'
import type { ModalProps } from '../props/types'
import { childrenOf, isToast, LIVE_REGION, raisedBoxes } from './raised'

type Values = Map<HTMLElement, string>

/** `set` gives some elements a value, and the others theirs back, unless the page has set a new one. */
function createOverride(
  read: (element: HTMLElement) => string | null,
  write: (element: HTMLElement, value: string | null) => void,
): { set(wanted: Values): void; has(element: HTMLElement): boolean } {
  const saved = new Map<HTMLElement, { own: string | null; written: string }>()
  const has = (element: HTMLElement): boolean =>
    saved.has(element) && saved.get(element)!.written === read(element)

  function set(wanted: Values): void {
    for (const [element, { own, written }] of saved) {
      if (has(element) && wanted.get(element) === written) continue
      if (has(element)) write(element, own)
      saved.delete(element)
    }
    for (const [element, written] of wanted) {
      if (read(element) === written) continue
      saved.set(element, { own: read(element), written })
      write(element, written)
    }
  }
  return { set, has }
}

const ariaHidden = /* @__PURE__ */ createOverride(
  (element) => element.getAttribute('aria-hidden'),
  (element, value) => writeAttribute(element, 'aria-hidden', value),
)

/** An inline style reaches into shadow roots, and beats a rule that is `!important`. */
const zIndex = /* @__PURE__ */ createOverride(
  ({ style }) => `${style.zIndex}!${style.getPropertyPriority('z-index')}`,
  (element, value) => {
    element.style.setProperty('z-index', ...(value!.split('!') as [string, string]))
    if (!element.getAttribute('style')) element.removeAttribute('style')
  },
)

const ownLevels = /* @__PURE__ */ new WeakMap<Element, number>()

/** The `z-index` that the page gave to a box. */
function levelOf(box: HTMLElement): number {
  if (!zIndex.has(box)) ownLevels.set(box, zIndexOf(box))
  return ownLevels.get(box)!
}

/** The largest parts of the page that hold none of `kept`. */
function allBut(kept: Element[]): HTMLElement[] {
  const leaves = new Set(kept)
  const paths = new Set(kept.flatMap((element) => ancestors(element)))
  const search = (parent: Element): HTMLElement[] =>
    childrenOf(parent).flatMap((child) => {
      const isUnread = matches(child, 'script,style,dialog:not([open]),.tipbus-modal-backdrop')
      if (isUnread || leaves.has(child)) return []
      return paths.has(child) ? search(child) : child
    })
  return search(document.body)
}

/** The toasts that show above each dialog. They are noted as the page changes, so that Tab need not search. */
const toastsOver = /* @__PURE__ */ new WeakMap<Element, Element[]>()

/** The tab stops in the toasts that show above a dialog. */
export function toastStops(dialog: Element): HTMLElement[] {
  const toasts = toastsOver.get(dialog) ?? []
  // Behind a native modal they are inert, whatever their `z-index`.
  if (!toasts.length || matches(dialog, ':modal')) return []
  return [...new Set(toasts.flatMap((toast) => tabStops(toast)))]
}

export function uncoverPage(): void {
  ariaHidden.set(new Map())
  zIndex.set(new Map())
}

/** Returns a function that covers the page as it is now. Call that again when the page changes. */
export function createCover(
  dialog: HTMLElement,
  { noEnforceFocus, ignoreEnforceFocusSelector }: ModalProps,
  newOverlays: () => HTMLElement[],
): () => void {
  /** The raised boxes that have been on screen since the modal opened. */
  let old: HTMLElement[] | undefined
  const ignored = String(ignoreEnforceFocusSelector ?? '')

  return () => {
    const level = zIndexOf(dialog)
    const isHigh = (box: HTMLElement): boolean => levelOf(box) >= Math.max(level, 1)
    const boxes = raisedBoxes(dialog, isHigh)
    const toasts = boxes.filter(isToast)
    const usable = ignored ? queryAround(dialog, ignored) : []
    old = boxes.filter((box) => old?.includes(box) ?? true)
    // The page's boxes go down, in their order. Raising the modal would put it over later overlays.
    const isLevelChosen = getComputedStyle(dialog).getPropertyValue('--tipbus-modal-z-index')
    const covered = (isLevelChosen || noEnforceFocus ? [] : old)
      .filter((box) => isHigh(box) && !toasts.includes(box))
      .filter((box) => !usable.some((element) => contains(box, element)))
      .sort((a, b) => levelOf(b) - levelOf(a))
    const opened = [...toasts, ...newOverlays()]
    const lifted = opened.filter((box) => levelOf(box) <= level)
    const over = [...opened, ...boxes.filter((box) => isHigh(box) && !covered.includes(box))]
    const messages = over.filter((box) => closest(box, MESSAGE) ?? box.querySelector(MESSAGE))
    toastsOver.set(dialog, messages)

    const spoken = queryAround(dialog, `${LIVE_REGION},dialog:modal,:popover-open`)
    const kept = [dialog, ...over, ...usable, ...spoken]
    ariaHidden.set(new Map(noEnforceFocus ? [] : allBut(kept).map((part) => [part, 'true'])))
    zIndex.set(
      new Map([
        ...covered.map((box, rank) => [box, `${level - 1 - rank}!important`] as const),
        ...lifted.map((box) => [box, `${level + 1}!important`] as const),
      ]),
    )
  }
}
