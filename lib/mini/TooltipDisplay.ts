// Puts the two sides together: while a display is mounted, triggers send and the display serves.
import {
  getCurrentInstance,
  onBeforeMount,
  onBeforeUnmount,
  type DefineSetupFnComponent,
} from 'vue'
import { listen } from '../dom/listen'
import { receiveCommands } from './display/commands'
import { dismissListeners } from './display/dismiss'
import { paceListeners } from './display/pace'
import { tips } from './display/tips'
import { renderTips } from './display/TipView'
import { displays } from './page'
import { find } from './triggers/declarations'
import { focusListeners } from './triggers/focus'
import { hoverListeners } from './triggers/hover'
import { resolve } from './triggers/resolve'
import { fingerListeners } from './triggers/touch'
import { warnOfBadDisplay } from './warnings'

/** The page's one set of listeners, for all of its triggers and tips. */
const LISTENERS = [dismissListeners, paceListeners, hoverListeners, focusListeners, fingerListeners]

let undos: (() => void)[]

/** Draws every tooltip on the page. Place it once, in the root component. */
export const TooltipDisplay = {
  name: 'TooltipDisplay',
  setup() {
    const display = getCurrentInstance()!
    if (process.env.NODE_ENV !== 'production') warnOfBadDisplay(display)

    // Before any `onMounted` in the tree, and never on the server.
    onBeforeMount(() => {
      if (displays.push(display) > 1) return
      undos = [
        ...receiveCommands({ find, resolve }),
        ...LISTENERS.map((create) => listen(create())),
      ]
    })
    onBeforeUnmount(() => {
      if (displays[0] === display) for (const tip of tips) tip.remove()
      displays.splice(displays.indexOf(display), 1)
      if (!displays[0]) for (const undo of undos) undo()
    })
    return () => (displays[0] === display ? renderTips() : [])
  },
} as unknown as DefineSetupFnComponent<object>
