// Development only: production builds drop this file.
import { watch } from 'vue'
import type { Kind } from '../bus/options'
import type { ResolvedRequest, Triggers } from '../bus/request'
import { warn, warnOfUnknownId, warnOnce } from '../bus/warn'
import { nameOf } from '../dom/aria'
import { dataOf } from './life/targetData'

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

export function warnOfUnstableKey(): void {
  warnOnce(
    'getItem gives a new key at every call, so a change of row cannot be seen. ' +
      'Give the item an id, or pass getItemKey.',
  )
}

/** The triggers that have been told to use `getItem`. */
const advised = /* @__PURE__ */ new WeakSet<object>()

/** Call it in the tip's scope. */
export function warnOfReusedTarget(
  view: { typedIn?: boolean },
  request: () => ResolvedRequest,
): void {
  const { target, options, sender, owner } = request()
  if (!sender?.root || options.getItem) return
  watch(
    () => request() && dataOf(target!),
    () => {
      if (!view.typedIn || advised.has(owner!)) return
      advised.add(owner!)
      warn(
        "A tip's element shows other data now, but the tip still holds what the user typed. " +
          'Give its trigger getItem, so that the tip stays on its own row.',
      )
    },
  )
}

export function warnOfNamelessControl(control: HTMLElement | undefined, content: unknown): void {
  const isIconButton = control?.matches('a[href],button,[role=button]') && control.firstElementChild
  if (!isIconButton || typeof content !== 'string' || nameOf(control!) || control!.title) return
  warnOnce(
    `The button with the tooltip "${content}" has no name. A screen reader gets a tooltip only ` +
      'while it is open, so give the button an aria-label.',
  )
}
