// A target under a fixed header, or behind a fullscreen element, counts as hidden.
import type { Feature } from '../../../core/feature'
import { input } from '../../../core/input'
import { hasLayout } from '../../../dom/rendered'
import { matches } from '../../../dom/tree'
import { boxOf, rectOf } from '../../../geometry/measure'
import { includes } from '../../../geometry/rect'
import { isBehindFullscreen, isCovered } from './covered'

export const occlusion: Feature = {
  tip: (tip) => ({
    isCovered() {
      if (!hasLayout()) return false
      const box = boxOf(tip.anchor!)
      // Nothing can be over a target that the pointer is on, which avoids the hit tests.
      const isPointedAt =
        tip.holds.includes('hover') || (matches(box, ':hover') && includes(rectOf(box), input.at))
      return isBehindFullscreen(box) || (!isPointedAt && isCovered(box))
    },
  }),
}
