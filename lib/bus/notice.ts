import { guard } from '../dom/guard'
import type { Kind } from '../options/types'
import { bus } from './bus'
import type { Notice, Notices } from './events'

export function createNotice<Trigger>(
  type: Notice['type'],
  details: Partial<Notice<Trigger>>,
): Notice<Trigger> {
  const notice: Notice<Trigger> = {
    type,
    target: null,
    relatedTarget: null,
    componentId: null,
    trigger: null,
    cancelable: false,
    defaultPrevented: false,
    preventDefault() {
      notice.defaultPrevented = notice.cancelable
    },
    ...details,
  }
  return notice
}

/** Emits on the component, then on the bus. Returns false if a handler of either vetoed it. */
export function announce<Sent extends Notice<string>>(
  subject: Kind | 'modal',
  notice: Sent,
  emit?: (type: string, notice: Sent) => void,
): boolean {
  guard(() => emit?.(notice.type, notice))
  // TypeScript cannot tell that a subject sends only its own types of notice.
  guard(() => bus.emit(`${subject}::${notice.type}` as keyof Notices, notice as never))
  return !notice.defaultPrevented
}
