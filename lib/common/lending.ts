// What a trigger lends to a tip that code shows on its element.
import type { ShowRequest } from '../bus/events'
import { durationOf } from '../options/timing'
import { hasContent } from './commands'

/**
 * Whether code's request is a message or a persistent tip with content of its own. That takes its
 * trigger's look and place, but shows whatever the trigger says of its own content, and outlasts it.
 */
export function standsAlone(request: ShowRequest, isPersistent?: boolean): boolean {
  return hasContent(request) && (isPersistent || durationOf(request) > 0)
}
