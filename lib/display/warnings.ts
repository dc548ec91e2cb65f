// Development only: production builds drop this file.
import type { Triggers } from '../bus/request'
import { nameOf } from '../dom/aria'
import type { Kind } from '../options/types'
import { warnOfUnknownId, warnOnce } from '../warnings/warn'

/** Ids that requests have used. Hiding such a tip after it has closed is no mistake. */
const usedIds = /* @__PURE__ */ new Set<unknown>()

export function rememberId(id?: string): void {
  usedIds.add(id)
}

export function warnOfHidingUnknownId(triggers: Triggers, kind: Kind, id?: string): void {
  if (!id) return
  const known = usedIds.has(id) || /^tipbus-/.test(id) || triggers.find(kind, id)
  if (!known) warnOfUnknownId('hide', kind, id)
}

export function warnOfNamelessControl(control: HTMLElement | undefined, content: unknown): void {
  const isIconButton = control?.matches('a[href],button,[role=button]') && control.firstElementChild
  if (!isIconButton || typeof content !== 'string' || nameOf(control!) || control!.title) return
  warnOnce(
    `The button with the tooltip "${content}" has no name. A screen reader gets a tooltip only ` +
      'while it is open, so give the button an aria-label.',
  )
}
