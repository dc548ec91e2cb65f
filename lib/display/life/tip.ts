// Runs the machine for one tip: keeps its state and its timer, and carries out its effects.
import { computed, effectScope, shallowRef, type EffectScope } from 'vue'
import type { Kind } from '../../bus/options'
import { enqueue } from '../../bus/queue'
import type { Options, Sender, Source } from '../../bus/request'
import { nextId } from '../../dom/id'
import { openModals } from '../../dom/layers'
import { dependOn } from '../../dom/revisions'
import type { Ask } from '../requests'
import { tips } from '../tips'
import { createView, type View } from '../view/view'
import { createParts, type Parts } from './content'
import { EFFECTS } from './effects'
import { factsOf } from './facts'
import { NEW_LIFE, next } from './machine'
import type { Command, Input, Life, State } from './states'

/** One showing of a tooltip or a popover, from its request to its `hidden`. */
export interface Tip {
  readonly kind: Kind
  readonly target: HTMLElement | null
  /** The id that it has unless its options give one. */
  readonly key: string
  readonly id: string
  /** The latest request. A command may replace it. */
  ask: Ask
  readonly source: Source
  readonly options: Options
  /** The trigger that asked. It gets the last notices even after it is gone. */
  readonly sender?: Sender
  /** The modals that were open before it. */
  readonly modals: Element[]
  readonly life: Life
  /** `life.state`, which an effect can depend on. */
  readonly state: State
  readonly parts: Parts
  readonly view: View
  /** Owns its watchers and observers. */
  readonly scope: EffectScope
  send(input: Input, command?: Command): void
}

export function createTip(kind: Kind, target: HTMLElement | null, firstAsk: Ask): Tip {
  const key = nextId()
  const ask = shallowRef(firstAsk)
  const source = computed(() => {
    dependOn(target)
    return ask.value.read()
  })
  let life = NEW_LIFE
  const state = shallowRef(life.state)
  let timeout: number | undefined

  function send(input: Input, command?: Command): void {
    const before = life.timer
    const [changes, ...effects] = next(life, input, facts, command)
    const { timer } = (life = { ...life, ...changes })
    state.value = life.state
    if (timer !== before) {
      const fire = (): unknown => life.timer === timer && send('timeout')
      clearTimeout(timeout)
      if (timer?.ms) timeout = setTimeout(() => enqueue(fire), timer.ms)
    }
    for (const effect of effects) EFFECTS[effect](tip)
  }

  const tip: Tip = {
    kind,
    target,
    key,
    sender: source.value.sender,
    modals: openModals(),
    parts: createParts(),
    view: createView(kind, target),
    scope: effectScope(true),
    send,
    get ask() {
      return ask.value
    },
    set ask(latest) {
      ask.value = latest
    },
    get source() {
      return source.value
    },
    get options() {
      return source.value.options
    },
    get id() {
      return String(tip.options.id || key)
    },
    get life() {
      return life
    },
    get state() {
      return state.value
    },
  }
  const facts = factsOf(tip)
  tips.push(tip)
  return tip
}
