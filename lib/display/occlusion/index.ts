// What lies over a tip or its target: the edge of a scrolling box, a fixed header, a modal.
import { givesWay, holdsWork, isUnderModal } from '../life/usage'
import type { Concern, Tip } from '../tips'
import { isSeen } from './sight'

export function occlusion(tip: Tip): Concern {
  return {
    isHidden: () => !!tip.anchor && !isSeen(tip.anchor, tip.life.holds.includes('hover')),
    isInTheWay() {
      if (!isUnderModal(tip)) return false
      return tip.state === 'waiting' || (givesWay(tip) && !holdsWork(tip))
    },
  }
}
