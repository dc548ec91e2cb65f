import type { PageListeners } from '../../dom/listen'
import { clickListeners } from './click'
import { focusListeners } from './focus'
import { hoverListeners } from './hover'
import { touchListeners } from './touch'

/** The page's one set of listeners, for all of its triggers. */
export function triggerListeners(): PageListeners[] {
  // Touch comes before click, which it may swallow.
  return [hoverListeners(), focusListeners(), touchListeners(), clickListeners()]
}
