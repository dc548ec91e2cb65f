// What a trigger component gains. It needs this as it renders, before the lazy entry has a display.
import { onBeforeMount, onBeforeUnmount, onUpdated, toValue, watchPostEffect } from 'vue'
import { attach } from '../../core/triggers/component'
import type { TriggerMethods } from '../../core/triggers/publicTypes'
import type { ComponentTrigger } from '../../core/triggers/types'
import { elementNear } from '../../dom/tree'
import { PROPS, type TriggerProps } from '../../options/props'
import { sortAttrs } from '../../vue/sortAttrs'
import { warn } from '../../warnings/warn'
import { Controller } from './Controller'

/** With a `target` prop, the component attaches to that element and renders nothing. */
function attachToTarget(trigger: ComponentTrigger): () => null {
  const { owner } = trigger
  function update(): void {
    trigger.props = sortAttrs<TriggerProps>(PROPS, owner.attrs)
    const target = toValue(trigger.props.target)
    const placeholder = owner.vnode.el as Node | null
    // No id can be found in a view that a <KeepAlive> holds out of the page.
    const lastFound = target && !placeholder?.isConnected ? trigger.element : null
    const element = elementNear(target, placeholder) ?? lastFound
    if (process.env.NODE_ENV !== 'production' && target && typeof target === 'string' && !element) {
      warn(`Unknown target id "${target}". Render that element first, or pass a template ref.`)
    }
    attach(trigger, element)
  }
  // Not in setup, where Vue 3.5.0 would run it on the server.
  onBeforeMount(() => watchPostEffect(update))
  onUpdated(update)
  onBeforeUnmount(() => attach(trigger, null))
  return () => null
}

export function setupTrigger(trigger: ComponentTrigger): (() => null) | undefined {
  const controller = (trigger.controller = new Controller(trigger))
  trigger.owner.exposed = {
    open: () => controller.command('show'),
    close: () => controller.command('hide'),
    toggle: () => controller.command('toggle'),
    enable: () => controller.switch(false),
    disable: () => controller.switch(true),
  } satisfies TriggerMethods
  if ('target' in trigger.owner.attrs) return attachToTarget(trigger)
}
