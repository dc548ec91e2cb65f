// A feature's say in the life of one tip. It keeps its own state in a closure.
import type { VNode } from 'vue'
import type { ResolvedRequest } from '../../bus/request'
import type { Layout } from '../../geometry/placement'
import type { Content } from '../../options/types'

export type Part = 'title' | 'content'

/** What a tip is about to render. */
export interface Rendering extends Partial<Record<Part, VNode>> {
  attrs: Record<string, unknown>
}

/** What every feature is told, in the order of a tip's life. */
export interface Moments {
  /** The show delay has begun. */
  delay(): void
  /** The content is about to be asked for. It runs once, in the tip's scope. */
  load(): void
  /** The page may have changed. The questions follow. */
  update(): void
  /** The tip opens, or it closes or will not open after all. */
  settle(isOpen: boolean): void
  /** Runs in the `setup` of the component that draws the tip. */
  setup(): void
  /** Changes what is rendered. An effect depends on what it reads. */
  render(rendering: Rendering): void
  /** The element is made. It runs in a scope that ends as the tip starts to close. */
  mount(element: HTMLElement): void
  /** Changes what the tip points at and stays inside. */
  layout(layout: Layout): void
  /** The tip has been placed, for the first time or again. */
  placed(element: HTMLElement): void
  /** The tip has begun or ceased to describe this control. */
  link(control: HTMLElement, isLinked: boolean): void
  /** A step is over, and the tip is still open or waiting. */
  stepped(): void
}

/** What features are asked. One yes is enough. `rules.ts` has the core's own answers. */
export interface Questions {
  /** Its content is still to come. An effect can depend on the answer. */
  isLoading(): boolean
  /** What it is about has left the page. */
  isGone(): boolean
  /** Something lies over its target. */
  isCovered(): boolean
  /** It has to close, as it would hide something or has nothing to show. */
  isInTheWay(): boolean
  /** One of its controls has a list or a menu open. */
  hasPopup(): boolean
  /** It has left the top layer, for something to show over it. */
  isLowered(): boolean
  /** The page is busy, so this frame need only move the tip. */
  onlyMoves(): boolean
  /** The page is busy, so this mutation needs no step. */
  skipsMutation(): boolean
}

export interface TipHooks extends Partial<Moments & Questions> {
  /** Changes the request each time that it is resolved. */
  refine?(latest: ResolvedRequest, previous?: ResolvedRequest): ResolvedRequest
  /** Adds to the props of the tip's slots. */
  slotProps?(): object
  /** Turns content into what to draw. `run` calls it as the core would, with any further arguments. */
  evaluate?(part: Part, content: Content, run: (...extra: unknown[]) => unknown): unknown
}
