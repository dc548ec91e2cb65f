// What an open tip does at each step, once it is decided that it stays.
import { markOpen } from '../../geometry/position'
import { warnOfNamelessControl } from '../warnings/tips'
import { createAria } from './aria'
import { cutOutDropdown } from './dropdowns'
import { updateFocus } from './focus'
import { putOnScreen } from './host'
import { createPlacer } from './place'
import { tell, type Phases, type Tip } from './tips'

/** Call it in the scope of the open state. */
export function createPhases(tip: Tip, element: HTMLElement): Phases {
  const updateAria = createAria(tip, element)
  return {
    show: () => putOnScreen(tip, element),
    ...createPlacer(tip, element),
    reveal: () => markOpen(element),
    finish() {
      cutOutDropdown(tip, element)
      tell(tip, 'placed', element)
      updateFocus(tip)
      updateAria()
      if (process.env.NODE_ENV !== 'production') warnOfNamelessControl(tip)
    },
  }
}
