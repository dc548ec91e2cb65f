// What an open tip does at each step, once it is decided that it stays.
import { breakLongWords } from '../../dom/overhang'
import { markOpen } from '../../geometry/position'
import { warnOfNamelessControl } from '../warnings/tips'
import { createAria } from './aria'
import { cutOutDropdown } from './dropdowns'
import { contentOf } from './fit'
import { updateFocus } from './focus'
import { putOnScreen } from './host'
import { createPlacer } from './place'
import { tell, type Phases, type Tip } from './tips'
import { stepSoon } from './tracker'

/** Call it in the scope of the open state. */
export function createPhases(tip: Tip, element: HTMLElement): Phases {
  const updateAria = createAria(tip, element)
  return {
    show: () => putOnScreen(tip, element),
    ...createPlacer(tip, element),
    reveal: () => markOpen(element),
    finish() {
      if (breakLongWords(contentOf(element) ?? element)) stepSoon(tip)
      cutOutDropdown(tip, element)
      tell(tip, 'placed', element)
      updateFocus(tip)
      updateAria()
      if (process.env.NODE_ENV !== 'production') warnOfNamelessControl(tip)
    },
  }
}
