import { listenForClick } from './click'
import { listenForFocus } from './focus'
import { listenForHover } from './hover'
import { stopWarningOnUse } from './missingDisplay'
import { listenForTouch } from './touch'

/** Components whose `show` prop is on. They ask again of each display that starts. */
export const standingShows = /* @__PURE__ */ new Set<() => void>()

/** Starts the page's one set of listeners. Returns their undos. */
export function startTriggers(): (() => void)[] {
  if (process.env.NODE_ENV !== 'production') stopWarningOnUse()
  for (const show of standingShows) show()
  // Touch comes before click, which it may swallow.
  return [listenForHover(), listenForFocus(), listenForTouch(), listenForClick()]
}
