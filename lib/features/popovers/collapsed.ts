import type { OnAttach } from '../../core/triggers/types'
import { BUTTON, setExpanded } from '../../dom/expanded'
import { matches } from '../../dom/tree'
import { pluginOptions } from '../../options/apps'
import { presetOf } from '../../options/merge'
import { triggersIn } from './triggers'

/**
 * Marks a popover's button as collapsed when it mounts. A screen reader may read the page without
 * moving focus, and Orca misses what is written only as focus arrives.
 */
export const markCollapsed: OnAttach = (element, own, owner, modifiers = {}) => {
  // This runs for every popover that mounts, so it resolves only the two options that decide it.
  const plugin = owner && pluginOptions.get(owner.appContext.app)
  const preset = presetOf('popover', own, plugin)
  const named = triggersIn(Object.keys(modifiers).map((name) => name.toLowerCase()))
  const triggers =
    named ?? own.triggers ?? own.trigger ?? preset?.triggers ?? plugin?.popover?.triggers
  const disabled = own.disabled ?? preset?.disabled ?? plugin?.popover?.disabled
  if (disabled || !String(triggers ?? 'click').includes('click')) return
  const control = matches(element, `${BUTTON},[role]`)
    ? element
    : element.querySelector(`${BUTTON},[role=button]`)
  if (control) setExpanded(control, false)
}
