// Development only: production builds drop this file.
import { watch } from 'vue'
import { warn, warnOnce } from '../../warnings/warn'
import { dataOf } from '../life/targetData'
import type { Tip } from '../tips'

export function warnOfUnstableKey(): void {
  warnOnce(
    'getItem gives a new key at every call, so a change of row cannot be seen. ' +
      'Give the item an id, or pass getItemKey.',
  )
}

/** The triggers that have been told to use `getItem`. */
const advised = /* @__PURE__ */ new WeakSet<object>()

/** Call it in the tip's scope. */
export function warnOfReusedTarget(tip: Pick<Tip, 'resolved' | 'view'>): void {
  const { target, options, sender, owner } = tip.resolved
  if (!sender?.root || !target || !owner || options.getItem) return
  watch(
    () => tip.resolved && dataOf(target),
    () => {
      if (!tip.view.typedIn || advised.has(owner)) return
      advised.add(owner)
      warn(
        "A tip's element shows other data now, but the tip still holds what the user typed. " +
          'Give its trigger getItem, so that the tip stays on its own row.',
      )
    },
  )
}
