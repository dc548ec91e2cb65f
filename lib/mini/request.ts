// What mini's triggers and its display agree on, beside the bus's events. Neither imports the other.
import type { ComponentInternalInstance } from 'vue'
import type { Delay } from '../options/types'
import type { ShowRequest } from './types'

/** A request with all that it takes to draw its tip. */
export interface ResolvedRequest {
  /** With no aliases, and with every default laid under them but the delay. */
  options: ShowRequest
  /** The plugin's delay, which is for hover alone. */
  hoverDelay?: Delay
  /** Absent if the target is no trigger. */
  sender?: Sender
}

/** A trigger, as its tip sees it. */
export interface Sender {
  /** The component whose provide/inject the content takes. */
  owner?: ComponentInternalInstance
  /** Hears each notice just before the bus does. */
  emit?: ComponentInternalInstance['emit']
}

/** The trigger that has this id, or whose tip has. */
export type Find = (id: string) => HTMLElement | undefined

/** Completes a request from its target's trigger and the defaults. An effect can depend on it. */
export type Resolve = (target: HTMLElement | null, overrides?: ShowRequest) => ResolvedRequest

/** The target of each tip element. The display writes it, so that triggers can tell what is in a tip. */
export const tipTargets = /* @__PURE__ */ new WeakMap<Element, HTMLElement | null>()
