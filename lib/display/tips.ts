import { shallowReactive } from 'vue'
import type { Kind } from '../bus/options'
import type { Tip } from './life/tip'

/** The tips that are asked for or on screen, oldest first. */
export const tips = /* @__PURE__ */ shallowReactive<Tip[]>([])

/** The tips that are open or on their way. */
export function liveTips(kind?: Kind): Tip[] {
  return tips.filter((tip) => tip.state !== 'closing' && (!kind || tip.kind === kind))
}

export function openTips(kind?: Kind): Tip[] {
  return liveTips(kind).filter((tip) => tip.state === 'open')
}
