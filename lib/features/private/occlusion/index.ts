// A target under a fixed header, or behind a fullscreen element, counts as hidden.
import type { Feature } from '../../../core/feature'
import { hasLayout } from '../../../dom/rendered'
import { boxOf } from '../../../geometry/measure'
import { isBehindFullscreen, isCovered } from './covered'

export const occlusion: Feature = {
  tip: (tip) => ({
    isCovered() {
      if (!hasLayout()) return false
      const box = boxOf(tip.anchor!)
      // Nothing can be over a target that the pointer is on, which avoids the hit tests.
      return isBehindFullscreen(box) || (!tip.holds.includes('hover') && isCovered(box))
    },
  }),
}
