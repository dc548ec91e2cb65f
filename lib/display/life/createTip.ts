// Runs the machine for one tip: keeps its state and its timer, and carries out its effects.
import { computed, effectScope, shallowReactive } from 'vue'
import { enqueue } from '../../bus/queue'
import type { ResolvedRequest, TipRequest } from '../../bus/request'
import { nextId } from '../../dom/attributes'
import { ancestors } from '../../dom/tree'
import { openModals } from '../../layers/topLayer'
import type { Kind } from '../../options/types'
import { dependOn } from '../../vue/revisions'
import { isFrozen } from '../../vue/useFreeze'
import { CONCERNS } from '../concerns'
import { list, type DisplayContext, type Tip } from '../tips'
import { leaveFocusIfMoved } from '../view/focus'
import { createView } from '../view/view'
import { EFFECTS } from './effects'
import { factsOf } from './facts'
import { createTipLayer } from './layer'
import { NEW_LIFE, next } from './machine'
import type { Command, Input } from './states'

export function createTip(
  context: DisplayContext,
  kind: Kind,
  target: HTMLElement | null,
  request: TipRequest,
): Tip {
  const key = nextId()
  const resolved = computed<ResolvedRequest>((previous) => {
    dependOn(target)
    if (isFrozen(ancestors(target)) && previous) return previous
    return tip.concerns.reduce(
      (latest, { refine }) => refine?.(latest, previous) ?? latest,
      context.triggers.resolve(kind, target, tip.request),
    )
  })
  let life = NEW_LIFE
  let timeout: number | undefined

  function send(input: Input, command?: Command): void {
    const before = life.timer
    const [changes, ...effects] = next(life, input, facts, command)
    const { timer } = (life = { ...life, ...changes })
    if (changes.state) {
      tip.stateScope.stop()
      tip.stateScope = effectScope(true)
      tip.state = life.state
    }
    if (timer !== before) {
      const fire = (): void => {
        if (life.timer === timer) send('timeout')
      }
      clearTimeout(timeout)
      if (timer?.ms) timeout = setTimeout(() => enqueue(fire), timer.ms - context.input.lag)
    }
    for (const effect of effects) EFFECTS[effect](tip)
  }

  const tip: Tip = shallowReactive({
    context,
    kind,
    target,
    anchor: target,
    key,
    request,
    version: 0,
    state: life.state,
    modals: openModals(),
    parts: shallowReactive({ loading: 0 }),
    view: createView(kind, target),
    scope: effectScope(true),
    stateScope: effectScope(true),
    concerns: [],
    send,
    get layer() {
      return layer
    },
    get resolved() {
      return resolved.value
    },
    get options() {
      return resolved.value.options
    },
    get id() {
      return String(tip.options.id || key)
    },
    get life() {
      return life
    },
  })
  const facts = factsOf(tip)
  const layer = createTipLayer(tip)
  tip.concerns.push(...CONCERNS.map((concern) => concern(tip)))
  tip.sender = resolved.value.sender
  list(tip)
  tip.scope.run(() => leaveFocusIfMoved(tip))
  return tip
}
