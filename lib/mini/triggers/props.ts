import type { TriggerProps } from '../types'

/** Every prop, and whether it is a Boolean. The type checker holds this list against the types. */
export const PROPS: Record<keyof TriggerProps, boolean> = {
  tag: false,
  selector: false,
  id: false,
  title: false,
  content: false,
  placement: false,
  direction: false,
  delay: false,
  offset: false,
  distance: false,
  variant: false,
  customClass: false,
  disabled: true,
  animation: true,
  interactive: true,
  onlyTruncated: true,
  arrow: true,
  tap: true,
}
