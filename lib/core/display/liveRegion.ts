import { spokenTextIn } from '../../dom/aria'
import { HEAD_START } from '../../options/timing'

/**
 * Has screen readers say an element's text once, politely. Returns the clean-up.
 * The live region stands beside the element, where no modal makes it inert.
 */
export function readAloud(element: Element): () => void {
  const region = document.createElement('div')
  region.className = 'tipbus-status'
  region.setAttribute('role', 'status')
  region.style.cssText = 'position:fixed;clip-path:inset(50%)'
  element.after(region)
  const timer = setTimeout(() => (region.textContent = spokenTextIn(element)), HEAD_START)
  return () => {
    clearTimeout(timer)
    region.remove()
  }
}
