import { computed, effectScope, shallowReactive, type EffectScope } from 'vue'
import type { ShowRequest } from '../bus/events'
import type { Cause, Drawable, Kind } from '../bus/options'
import { nextId } from '../dom/id'
import { openModals } from '../dom/layers'
import { contains } from '../dom/tree'
import { track, type Declaration } from '../triggers/declarations'
import { optionsOf, type Options } from '../triggers/options'
import type { Point } from './rect'
import type { Phase } from './timing'

/** One showing of a tooltip or a popover, from its request to its `hidden`. */
export interface Tip {
  readonly kind: Kind
  readonly target: HTMLElement | null
  readonly key: string
  readonly id: string
  readonly options: Options
  /** The trigger that asked. It gets the last notices even after it is gone. */
  declaration?: Declaration
  /** What the command added to the trigger's own options. */
  request: ShowRequest
  /** `delayed` waits for its timer, `ready` for content or for the target to come into view. */
  state: 'delayed' | 'ready' | 'open' | 'closing' | 'closed'
  holds: Set<Cause>
  cause: Cause | null
  /** It leaves the other tips open. */
  shares?: boolean
  /** It takes over from another tip, so it does not fade in. */
  instant?: boolean
  due?: Phase
  /** Stops the running timer. */
  cancelTimer?: () => void
  cancelFade?: () => void
  /** Called once its element is on screen. */
  onDrawn?: () => void
  /** Owns the watchers and observers. */
  readonly scope: EffectScope
  /** The modals that were open before it. */
  readonly modals: Element[]

  title?: Drawable
  content?: Drawable
  /** How many promises it waits for. */
  loading: number
  element?: HTMLElement
  /** What to draw under, if not the display. */
  host?: Element | null
  /** The element that takes focus for the trigger. */
  control?: HTMLElement
  /** The id that was added to the control; empty if its author had listed it. */
  markedId?: string
  /** Where the pointer was, from the target's corner. */
  point?: Point
  /** Where `left: 0` is in the viewport. */
  origin?: number
  /** The inputs of the last placement. */
  layout?: string
  /** An outside press will dismiss it, unless code shows or hides it first. */
  doomed?: boolean
}

/** The tips that are asked for or on screen, oldest first. */
export const tips = /* @__PURE__ */ shallowReactive<Tip[]>([])

export function createTip(kind: Kind, target: HTMLElement | null, request: ShowRequest): Tip {
  const key = nextId()
  const options = computed((): Options => {
    const merged = optionsOf(kind, target, tip.request)
    for (const element of [target, merged.declaration?.element]) if (element) track(element)
    return merged
  })
  const tip: Tip = shallowReactive({
    kind,
    target,
    key,
    request,
    state: 'delayed',
    holds: new Set(),
    cause: null,
    loading: 0,
    scope: effectScope(true),
    modals: openModals(),
    get options() {
      return options.value
    },
    get id() {
      return String(options.value.id || key)
    },
  })
  tip.declaration = tip.options.declaration
  tips.push(tip)
  return tip
}

/** The tips that are open or on their way. */
export function liveTips(kind?: Kind): Tip[] {
  return tips.filter((tip) => tip.state !== 'closing' && (!kind || tip.kind === kind))
}

export function openTips(kind?: Kind): Tip[] {
  return liveTips(kind).filter((tip) => tip.state === 'open')
}

/** Whether a modal has opened over a tip, which then gets no keys and no presses. */
export function isCovered(tip: Tip): boolean {
  return openModals().some((modal) => !tip.modals.includes(modal) && !contains(modal, tip.target))
}

/** Whether a tip is still drawn for a target that has been removed. */
export function isOrphan(tip: Tip): boolean {
  return tip.target?.isConnected === false && !!tip.element
}

export function holdsModal(tip: Tip): boolean {
  return !!tip.element?.querySelector('dialog[open]')
}
