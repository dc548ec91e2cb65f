// Development only: each function here is called behind a `NODE_ENV` check.
import { getCurrentInstance, onUpdated, watchPostEffect, type App } from 'vue'
import { floats, hasLayout, isRendered } from '../dom/rendered'
import { ancestors, closest, contains, matches } from '../dom/tree'
import { watchOverlays } from '../layers/overlays'
import { intendedProp, nearestName } from '../warnings/spelling'
import { warnOnce } from '../warnings/warn'
import { DECLARED_PROPS } from './props/declared'
import { defaultsOf, isAllowed } from './props/settings'
import type { ModalProps, ModalSlots } from './props/types'
import type { Parts } from './view/parts'

function badValuesIn(source: ModalProps): string[] {
  return Object.entries(source)
    .filter(([name, value]) => value !== undefined && !isAllowed(name, value))
    .map(([name, value]) => `Bad value "${String(value)}" for ${name}. The default is used.`)
}

function faultsOfDefaults(defaults: ModalProps): string[] {
  if (typeof defaults !== 'object' || Array.isArray(defaults)) {
    return ["The plugin's modal option must be an object, or a function that returns one."]
  }
  const unknown = Object.keys(defaults)
    .filter((name) => !Object.hasOwn(DECLARED_PROPS, name))
    .map((name) => `Unknown key "${name}" in the plugin's modal option. It takes a modal's props.`)
  return [...unknown, ...badValuesIn(defaults)]
}

export function warnOfBadSettings(props: ModalProps, app?: App): void {
  watchPostEffect(() => {
    for (const fault of [...faultsOfDefaults(defaultsOf(app)), ...badValuesIn(props)]) {
      warnOnce(fault, app)
    }
  })
}

/** The type checker holds this list against the modal's own slots. */
const SLOTS = /* @__PURE__ */ Object.keys({
  default: true,
  'modal-header': true,
  'modal-title': true,
  'modal-header-close': true,
  'modal-footer': true,
  'modal-ok': true,
  'modal-cancel': true,
} satisfies Record<keyof ModalSlots, true>)

function adviceOnSlot(name: string): string {
  const part = name.replace(/^modal-?/, '')
  if (nearestName(part, ['body', 'content', 'default'])) return 'Use the default slot.'
  const nearest =
    SLOTS.find((slot) => nearestName(part, [slot.replace('modal-', '')])) ??
    SLOTS.find((slot) => slot.endsWith(`-${part}`))
  return nearest ? `Use #${nearest}.` : `Use one of #${SLOTS.join(', #')}.`
}

function faultsOfSlots(slots: object): string[] {
  // Vue keeps notes of its own among the slots.
  return Object.keys(slots)
    .filter((name) => !/^[_$]/.test(name) && !SLOTS.includes(name))
    .map((name) => `A modal has no slot "#${name}". ${adviceOnSlot(name)}`)
}

function faultsOfAttrs(attrs: object): string[] {
  return Object.keys(attrs).flatMap((name) => {
    const intended = intendedProp(name, DECLARED_PROPS)
    return intended ? `A modal has no prop "${name}". Did you mean "${intended}"?` : []
  })
}

/** Warns of unknown slots and misspelt props. Call it in the modal's setup. */
export function warnOfUnknownNames(slots: object): void {
  const { attrs, appContext } = getCurrentInstance()!
  function check(): void {
    for (const fault of [...faultsOfSlots(slots), ...faultsOfAttrs(attrs)]) {
      warnOnce(fault, appContext.app)
    }
  }
  check()
  // A slot with `v-if` comes later.
  onUpdated(check)
}

/** A floating message. A live region that only screen readers get is a pixel wide. */
function toastsOnScreen(): Element[] {
  const messages = document.querySelectorAll('[aria-live] *,[role=status],[role=alert]')
  return [...messages].filter(
    (message) => hasVisibleSize(message) && ancestors(message).some(floats),
  )
}

function hasVisibleSize(element: Element): boolean {
  return isRendered(element) && element.clientWidth > 1 && element.clientHeight > 1
}

/** Warns when another library's overlay opens behind a native modal. Returns its undo. */
export function warnOfCoveredOverlays(parts: Parts, layer?: string): () => void {
  if (!hasLayout()) return () => {}
  const newOverlays = watchOverlays(parts.placeholder)
  const oldToasts = toastsOnScreen()
  const advice =
    layer === 'page'
      ? 'This modal is in the top layer, as it opened over a dialog, a popover or a fullscreen element. Render the overlay inside the modal.'
      : 'Give the modal layer: "page", or render the overlay inside it.'
  let frame = 0

  function check(): void {
    frame = 0
    if (!matches(parts.dialog, ':modal:not([data-state=closed])')) return
    const newToasts = toastsOnScreen().filter((toast) => !oldToasts.includes(toast))
    const isCovered = (overlay: Element): boolean =>
      !contains(parts.dialog, overlay) && !closest(overlay, 'dialog,[popover]')
    if ([...newOverlays().filter(hasVisibleSize), ...newToasts].some(isCovered)) {
      warnOnce(`An overlay opened behind a modal, where it cannot be used. ${advice}`)
    }
  }

  const changes = new MutationObserver(() => (frame ||= requestAnimationFrame(check)))
  changes.observe(document, { subtree: true, childList: true, attributeFilter: ['style', 'class'] })
  return () => {
    changes.disconnect()
    cancelAnimationFrame(frame)
  }
}
