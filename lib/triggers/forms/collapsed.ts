import type { ComponentInternalInstance } from 'vue'
import { pluginOptions } from '../../bus/apps'
import type { TriggerOptions } from '../../bus/options'
import { BUTTON, setExpanded } from '../../dom/expanded'

/**
 * Marks a popover's button as collapsed when it mounts. A screen reader may read the page without
 * moving focus, and Orca misses what is written only as focus arrives.
 * It reads just enough of the options to know that a click opens the popover.
 */
export function markCollapsed(
  element: Element,
  options: TriggerOptions | undefined,
  owner: ComponentInternalInstance | undefined,
  modifiers = {},
): void {
  const plugin = pluginOptions.get(owner?.appContext.app as never)
  const { triggers, trigger, preset, disabled } = options ?? {}
  const names =
    String(Object.keys(modifiers)).match(/hover|focus|click|blur|manual/g) ??
    triggers ??
    trigger ??
    plugin?.presets?.[preset!]?.triggers ??
    plugin?.popover?.triggers ??
    'click'
  if (disabled || !String(names).includes('click')) return
  const control = element.matches(`${BUTTON},[role]`)
    ? element
    : element.querySelector(`${BUTTON},[role=button]`)
  if (control) setExpanded(control, false)
}
