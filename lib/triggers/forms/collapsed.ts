import type { ComponentInternalInstance } from 'vue'
import { BUTTON, setExpanded } from '../../dom/expanded'
import { pluginOptions } from '../../options/apps'
import { ownTriggers, sourcesOf } from '../../options/precedence'
import type { TriggerOptions } from '../../options/types'

/**
 * Marks a popover's button as collapsed when it mounts. A screen reader may read the page without
 * moving focus, and Orca misses what is written only as focus arrives.
 */
export function markCollapsed(
  element: Element,
  options: TriggerOptions | undefined,
  owner: ComponentInternalInstance | undefined,
  modifiers?: object,
): void {
  const plugin = pluginOptions.get(owner?.appContext.app as never)
  const { preset, disabled } = options ?? {}
  const own = { preset, triggers: ownTriggers(options ?? {}, modifiers) }
  const { triggers } = sourcesOf('popover', own, plugin).findLast((source) => source?.triggers)!
  if (disabled || !String(triggers).includes('click')) return
  const control = element.matches(`${BUTTON},[role]`)
    ? element
    : element.querySelector(`${BUTTON},[role=button]`)
  if (control) setExpanded(control, false)
}
