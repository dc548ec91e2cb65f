// jsdom parses its whole default stylesheet again for each element that has changed. In a test of
// thousands of steps, that takes longer than all else.
import { beforeEach, vi } from 'vitest'

/** What no rule of the default stylesheet looks at. */
const UNSTYLED = /^(id|class|aria-.*|data-.*)$/

/** All that an element's style depends on, in a page that has no stylesheet of its own. */
function markupOf(element) {
  if (!element) return ''
  const attributes = element
    .getAttributeNames()
    .filter((name) => !UNSTYLED.test(name))
    .map((name) => `${name}=${element.getAttribute(name)}`)
  return `${markupOf(element.parentElement)}<${element.localName} ${attributes}>`
}

/** Remembers jsdom's answers by markup. Call it after `useJsdom`, which restores the function. */
export function useStyleCache() {
  const compute = window.getComputedStyle
  const answers = new Map()

  function remember(element, question, ask) {
    const key = markupOf(element) + question
    if (!answers.has(key)) answers.set(key, ask(compute(element)))
    return answers.get(key)
  }

  function styleOf(element) {
    const getPropertyValue = (name) =>
      remember(element, `(${name})`, (style) => style.getPropertyValue(name))
    return new Proxy(
      { getPropertyValue },
      { get: (own, name) => own[name] ?? remember(element, name, (style) => style[name]) },
    )
  }

  beforeEach(() => void vi.spyOn(window, 'getComputedStyle').mockImplementation(styleOf))
}
