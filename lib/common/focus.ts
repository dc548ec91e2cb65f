// Focus and typing in a tip, and where focus goes when the tip changes or closes.
import { activeElement, focusInPlace, hasFocus } from '../dom/focus'
import { isVisible } from '../dom/rendered'
import { sourceOf } from '../dom/tree'

/** What the user has done in a tip. */
export interface Usage {
  element?: HTMLElement
  /** What had focus in it, for as long as nothing else has. */
  focused?: HTMLElement | null
  /** The user has typed in one of its fields. */
  typedIn?: boolean
}

const TEXT_FIELD = ':read-write,[type=file]'

/** Call it for each `input` event in a tip. */
export function noteInput(usage: Usage, event: Event): void {
  usage.typedIn ||= !!sourceOf(event)?.matches(TEXT_FIELD)
}

/** Whether the user is about to type in a tip, or has typed and gone on to nothing else. */
export function holdsDraft(usage: Usage, isInside = hasFocus(usage.element)): boolean {
  const active = activeElement()
  // Focus is nowhere when a phone's keyboard has closed, or a dropdown has yet to give it back.
  if (usage.typedIn) return isInside || active === document.body
  return isInside && !!active?.matches(TEXT_FIELD)
}

/** Whether focus is in a tip, or was until its control or its dropdown was removed. */
export function hadFocus(usage: Usage): boolean {
  return hasFocus(usage.element) || (!!usage.focused && activeElement() === document.body)
}

function isEnabled(control: Element): boolean {
  return isVisible(control) && !control.matches(':disabled')
}

/** A control that is removed, hidden or disabled loses focus without an event. The tip takes it. */
export function keepFocus(usage: Usage, canKeepFocus = isEnabled): void {
  if (usage.focused && hadFocus(usage) && !canKeepFocus(usage.focused)) focusInPlace(usage.element)
}
