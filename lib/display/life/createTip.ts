// Runs the machine for one tip: keeps its state and its timer, and carries out its effects.
import { computed, effectScope, shallowReactive, shallowRef } from 'vue'
import type { Kind } from '../../bus/options'
import { enqueue } from '../../bus/queue'
import type { ResolvedRequest, TipRequest, Triggers } from '../../bus/request'
import { nextId } from '../../dom/attributes'
import { dependOn } from '../../dom/revisions'
import { layers } from '../../layers/stack'
import { openModals } from '../../layers/topLayer'
import { tips, type Tip } from '../tips'
import { createView } from '../view/view'
import { EFFECTS } from './effects'
import { factsOf } from './facts'
import { createTipLayer } from './layer'
import { NEW_LIFE, next } from './machine'
import { keepRow, withRow } from './row'
import type { Command, Input } from './states'

export function createTip(
  { resolve }: Triggers,
  kind: Kind,
  target: HTMLElement | null,
  firstRequest: TipRequest,
): Tip {
  const key = nextId()
  const request = shallowRef(firstRequest)
  const resolved = computed<ResolvedRequest>((previous) => {
    if (previous?.row?.isOutdated) return previous
    dependOn(target)
    if (life.detached) return keepRow(previous!)
    const latest = resolve(kind, target, request.value)
    const hasRow = life.loaded && (latest.options.getItem || previous?.row)
    return hasRow ? withRow(latest, previous) : latest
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
    sender: resolved.value.sender,
    modals: openModals(),
    parts: shallowReactive({ loading: 0 }),
    view: createView(kind, target),
    scope: effectScope(true),
    send,
    get layer() {
      return layer
    },
    update: (latest) => (request.value = latest),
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
    get state() {
      return state.value
    },
  }
  const facts = factsOf(tip)
  const layer = createTipLayer(tip)
  layers.add(layer)
  tips.push(tip)
  return tip
}
