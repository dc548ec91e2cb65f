import { nextTick } from 'vue'
import { FRAME } from '../options/timing'

export function prefersReducedMotion(): boolean {
  return !!globalThis.matchMedia?.('(prefers-reduced-motion)').matches
}

/** In ms. It is 0 for an animation that is paused or endless, or that follows a scroll. */
function timeLeft(animation: Animation): number {
  const left = Number(animation.effect?.getComputedTiming().endTime) - Number(animation.currentTime)
  return animation.playState === 'running' && left < Infinity ? left : 0
}

/** Whether the element's new state has just started these keyframes, and they will end. */
function isNewKeyframes(animation: Animation): boolean {
  return (
    'animationName' in animation && Number(animation.currentTime) < FRAME && timeLeft(animation) > 0
  )
}

/** Lets an application's keyframes take the fade's place. Returns how long to wait, in ms. */
function startFade(element: Element): number {
  // Ask once: Chromium sorts all of the page's animations for each answer.
  const animations = element.getAnimations?.() ?? []
  // The stylesheet keeps a closing element with this mark opaque, and holds its last keyframe.
  const hasKeyframes = element.toggleAttribute('data-keyframes', animations.some(isNewKeyframes))
  if (element.hasAttribute('data-instant')) return 0
  // A test's DOM runs no transitions, and one that is reversed reports less than its duration.
  const fade = hasKeyframes ? 0 : parseFloat(getComputedStyle(element).transitionDuration) * 1000
  return Math.max(fade || 0, ...animations.map(timeLeft))
}

/**
 * Calls back once Vue has drawn the element's new state, and its own transitions and animations are
 * due to have ended. It waits by a timer, as their events may never come. Returns its undo.
 */
export function afterFade(element: Element, done: () => void): () => void {
  let cancelled = false
  let timer: number | undefined
  nextTick().finally(() => {
    if (cancelled) return
    const duration = startFade(element)
    if (duration) timer = setTimeout(done, duration)
    else done()
  })
  return () => {
    cancelled = true
    clearTimeout(timer)
  }
}
