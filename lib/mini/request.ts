// What mini's triggers and its display agree on, beside the bus's events. Neither imports the other.
import type { ComponentInternalInstance } from 'vue'
import type { ShowRequest } from '../bus/events'
import type { TriggerLookup } from '../common/commands'
import type { Delay } from '../options/types'

/** A trigger, as its tip sees it. */
export interface Sender {
  /** The component whose provide/inject the content takes. */
  owner?: ComponentInternalInstance
  /** Hears each notice just before the bus does. */
  emit?: ComponentInternalInstance['emit']
}

/** A request with all that it takes to draw its tip. */
export interface ResolvedRequest {
  /** With no aliases, and with every default laid under them but the delay. */
  options: ShowRequest
  /** The plugin's delay, which is for hover alone. */
  hoverDelay?: Delay
  /** Absent if the target is no trigger. */
  sender?: Sender
}

/** All that the display asks about triggers. */
export interface Triggers extends TriggerLookup {
  /** Completes a request from its target's trigger and the defaults. An effect can depend on it. */
  resolve(target: HTMLElement | null, request?: ShowRequest): ResolvedRequest
}

/** The tips whose elements hold their triggers, as the pointer or focus on a trigger does. */
export const tipTargets = /* @__PURE__ */ new WeakMap<Element, HTMLElement | null>()
