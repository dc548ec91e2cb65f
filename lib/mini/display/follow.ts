// The signs that the page may have changed around an open tip. None of them costs anything at rest.
import { holdsDraft } from '../../common/focus'
import { listen } from '../../dom/listen'
import { EVERY_MUTATION } from '../../dom/tree'
import { boxOf } from '../../geometry/measure'
import { revise } from '../../vue/revisions'
import type { Tip } from './tips'

/**
 * Runs a step in the frame after each sign. Moving the tip is itself a mutation, so the frames go
 * on for as long as its target moves.
 */
export function follow(tip: Tip, step: () => void): void {
  const { target, undos } = tip
  const viewport = window.visualViewport
  let frame = 0

  function wake(): void {
    frame ||= requestAnimationFrame(() => {
      frame = 0
      step()
    })
  }

  const mutations = new MutationObserver((records) => {
    // A test's window empties itself after its globals are gone.
    if (process.env.NODE_ENV !== 'production' && !globalThis.document) return
    // What a target shows can be the content, and a virtual list changes it under the tip.
    if (records.some((record) => target?.contains(record.target))) revise(tip)
    if (viewport) return wake()
    // jsdom has no viewport and no frames to wait for, and a test's fake timers would count them.
    step()
    mutations.takeRecords()
  })
  undos.push(() => mutations.disconnect())
  // Neither mutations nor these events leave a shadow root.
  for (const root of [document, target?.getRootNode() ?? document]) {
    mutations.observe(root, EVERY_MUTATION)
    undos.push(
      listen(
        { scroll: wake, focusin: wake, load: wake, transitionend: wake, animationend: wake },
        root,
      ),
    )
  }
  if (!viewport || !target) return

  // Focus arrives before the scroll that brings its element into view, so it skips the first report.
  let mayClose = !tip.holds.size
  const sight = new IntersectionObserver(
    (reports) => {
      // A card that holds a draft stays, as a phone's keyboard may push its target away.
      const isNeeded = reports.pop()?.intersectionRatio || holdsDraft(tip)
      if (mayClose && !isNeeded) tip.remove()
      mayClose = true
    },
    // A target that only touches the edge of a box is out of view.
    { threshold: 0.001 },
  )
  sight.observe(boxOf(target))
  undos.push(() => sight.disconnect(), listen({ resize: wake }, viewport))
}
