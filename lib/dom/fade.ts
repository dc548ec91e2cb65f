import { nextTick } from 'vue'

/** Calls back once Vue has drawn the element's new state and its CSS transition is over. */
export function afterFade(element: Element, done: () => void): () => void {
  let cancelled = false
  let timer: number | undefined
  nextTick().finally(() => {
    if (cancelled) return
    const seconds = parseFloat(getComputedStyle(element).transitionDuration)
    if (seconds) timer = setTimeout(done, seconds * 1000)
    else done()
  })
  return () => {
    cancelled = true
    clearTimeout(timer)
  }
}
