// What lies over a tip or its target: the edge of a scrolling box, a fixed header, a modal.
import { givesWay, holdsWork, isUnderModal, type Pinnable, type Used } from '../life/usage'
import type { Concern, Tip } from '../tips'
import { isSeen } from './sight'

export function occlusion(tip: Used & Pinnable & Pick<Tip, 'state'>): Concern {
  return {
    isHidden: () => !!tip.anchor && !isSeen(tip.anchor, tip.life.holds.includes('hover')),
    isInTheWay() {
      if (!isUnderModal(tip)) return false
      return tip.state === 'waiting' || (givesWay(tip) && !holdsWork(tip))
    },
  }
}
