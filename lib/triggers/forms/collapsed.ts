import type { ComponentInternalInstance } from 'vue'
import { BUTTON, setExpanded } from '../../dom/expanded'
import { pluginOptions } from '../../options/apps'
import { merge } from '../../options/merge'
import { ownTriggers, sourcesOf } from '../../options/precedence'
import type { TriggerOptions } from '../../options/types'

/**
 * Marks a popover's button as collapsed when it mounts. A screen reader may read the page without
 * moving focus, and Orca misses what is written only as focus arrives.
 */
export function markCollapsed(
  element: Element,
  options: TriggerOptions,
  owner: ComponentInternalInstance | undefined,
  modifiers?: object,
): void {
  const plugin = owner && pluginOptions.get(owner.appContext.app)
  // Only what decides it, as this runs for every popover that mounts.
  const own = {
    preset: options.preset,
    disabled: options.disabled,
    triggers: ownTriggers(options, modifiers),
  }
  const { triggers, disabled } = merge('popover', ...sourcesOf('popover', own, plugin))
  if (disabled || !String(triggers).includes('click')) return
  const control = element.matches(`${BUTTON},[role]`)
    ? element
    : element.querySelector(`${BUTTON},[role=button]`)
  if (control) setExpanded(control, false)
}
