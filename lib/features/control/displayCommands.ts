// The display's part of control: show-all, and closing what is disabled.
import type { HideRequest } from '../../bus/events'
import type { Receivers } from '../../bus/receive'
import { asRequest } from '../../bus/request'
import { show } from '../../core/display/commands'
import { isHeldByCode } from '../../core/display/holds'
import { matchHide } from '../../core/display/match'
import { allTriggers } from '../../core/triggers/declarations'
import { directory } from '../../core/triggers/directory'
import { isInView } from '../../geometry/measure'
import type { Kind } from '../../options/types'

function showAll(kind: Kind): void {
  // What code has put there, such as an error, says more than the trigger's own hint.
  const isWanted = (target: HTMLElement): boolean =>
    isInView(target) &&
    !directory.resolve(kind, target).options.disabled &&
    !matchHide({ target }, kind).some(isHeldByCode)
  for (const target of allTriggers(kind).filter(isWanted)) {
    show(kind, directory, { target }, { keepsOthersOpen: true })
  }
}

export function displayCommands(kind: Kind): Receivers {
  return {
    [`show::${kind}`]: (payload: unknown) => payload === undefined && showAll(kind),
    [`disable::${kind}`](payload?: string | HideRequest) {
      for (const tip of matchHide(asRequest(payload), kind)) {
        if (!tip.resolved.standsAlone) tip.send('hide')
      }
    },
  }
}
