/**
 * Notes how a tip looks as each of its keyframe animations starts, is half over and ends, and returns
 * a function that gives those notes. It seeks, so that a busy machine misses none.
 */
export async function watchKeyframes(page) {
  await page.evaluate(() => {
    window.keyframes = []
    function note({ target: tip }) {
      const animation = tip.getAnimations().find((one) => one instanceof CSSAnimation)
      if (!animation) return
      const { duration } = animation.effect.getTiming()
      const boxes = [0, duration / 2, duration - 0.01, 0].map((time) => {
        animation.currentTime = time
        const { x, y, width } = tip.getBoundingClientRect()
        return { x, y, width, opacity: Number(getComputedStyle(tip).opacity) }
      })
      const [start, middle, end] = boxes
      window.keyframes.push({ state: tip.dataset.state, start, middle, end })
    }
    const observer = new MutationObserver((changes) => changes.forEach(note))
    observer.observe(document.body, { subtree: true, attributeFilter: ['data-state'] })
  })
  return () => page.evaluate(() => window.keyframes)
}
