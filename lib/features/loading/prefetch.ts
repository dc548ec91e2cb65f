import { onScopeDispose } from 'vue'
import { enqueue } from '../../bus/queue'
import { load } from '../../core/display/content'
import { isPassing } from '../../core/display/delays'
import type { Tip } from '../../core/display/tips'
import type { Feature } from '../../core/feature'
import { input } from '../../core/input'
import { RETRY, SWEEP } from '../../options/timing'

function loadDuringDelay(tip: Tip): void {
  const cause = tip.timer?.cause
  let timer: number | undefined

  function loadUnlessPassing(): void {
    if (isPassing(tip, cause)) loadAfter(RETRY)
    else if (tip.state === 'delayed') load(tip)
  }

  function loadAfter(ms: number): void {
    timer = setTimeout(() => enqueue(loadUnlessPassing), ms)
  }

  // A pointer that leaves sooner has only swept across.
  if (cause === 'hover' || cause === 'touch') loadAfter(SWEEP - input.lag)
  else loadUnlessPassing()
  tip.stateScope.run(() => onScopeDispose(() => clearTimeout(timer)))
}

/** The `prefetch` option, which `richContent` and `rows` both have. */
export const prefetch: Feature = {
  tip: (tip) => ({ delay: () => tip.options.prefetch && loadDuringDelay(tip) }),
}
