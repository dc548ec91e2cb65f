import { nextTick, watchSyncEffect } from 'vue'
import { guard } from '../dom/guard'
import { isInComponent } from '../vue/rendering'

/** How many commands may follow from one another, each sent by a handler of the one before. */
const MAX_DEPTH = 100
/** How many may follow in all. It stops chains that branch, long before they get deep. */
const MAX_CHAINED = 10_000

const queue: [task: () => void, depth: number, command?: string][] = []
let draining = false
let currentDepth = 0

function drain(): void {
  let chained = 0
  let cutOff = false
  for (const [task, depth, command] of queue) {
    currentDepth = depth
    if (command && depth > 2 && !cutOff && (depth > MAX_DEPTH || ++chained > MAX_CHAINED)) {
      cutOff = true
      console.error(Error(`[vue-tipbus] Cut off an endless chain of events at ${command}`))
    }
    if (!(command && cutOff)) guard(task)
  }
  queue.length = currentDepth = 0
  draining = false
}

/**
 * Runs a task now, or after the current one: nothing re-enters the display or a modal.
 * A task with a `command` name is dropped when it is part of an endless chain.
 */
export function enqueue(task: () => void, command?: string, depth = currentDepth + 1): void {
  queue.push([task, depth, command])
  if (draining) return
  draining = true
  // Inside a component's hook, the rest of the tree may not have its elements and refs yet.
  // In development Vue's tick rejects when any component throws, so this takes both outcomes.
  if (isInComponent()) nextTick().finally(drain)
  // Untracked: an effect that emits a command must not depend on what the handlers read.
  else watchSyncEffect(drain)()
}

/** Wraps a later callback so that its commands count as this chain's. That stops async loops too. */
export function continuation(task: () => void): () => void {
  const depth = currentDepth
  return () => enqueue(task, undefined, depth)
}
