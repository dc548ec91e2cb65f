import type { Notice, ShowRequest } from 'vue-tipbus'

function nameOf(element: Element): string {
  const text = element.querySelector('.tipbus-modal-title') ?? element
  const label = element.getAttribute('data-tooltip') || element.getAttribute('aria-label')
  return element.id || label || (element.closest('label') ?? text).textContent.trim().slice(0, 40)
}

/** A few words on a command's or a notice's payload: its cause, and what it is about. */
export function describePayload(payload: unknown): string {
  if (typeof payload !== 'object' || !payload) return String(payload ?? '')
  const { trigger, target, rect, id, componentId } = payload as ShowRequest &
    Pick<Notice, 'componentId'>
  const element = target instanceof Element && nameOf(target)
  const point = rect && `${Math.round(rect.x)}, ${Math.round(rect.y)}`
  return [trigger, element || point || id || componentId].filter(Boolean).join(' · ')
}
