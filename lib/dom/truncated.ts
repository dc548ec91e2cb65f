import { SLACK } from './overhang'
import { descendants } from './tree'

/** Whether an element cuts its text off, or something in it does, or the block around it. */
export function isTruncated(target: Element): boolean {
  const block = target.clientWidth ? [] : [target.parentElement!]
  return [...descendants(target), ...block].some(
    (box) =>
      // Text hidden for screen readers sits in a box of one pixel.
      box?.clientWidth > 1 &&
      getComputedStyle(box).overflow !== 'visible' &&
      (box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + SLACK),
  )
}
