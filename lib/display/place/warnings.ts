// Development only: production builds drop this file.
import type { Options } from '../../bus/request'
import { hasLayout } from '../../dom/rendered'
import { elementNear } from '../../dom/tree'
import { warnOfUnknownPlacement } from '../../warnings/badInput'
import { warn } from '../../warnings/warn'

/** For a tip that is about to be placed for the first time. */
export function warnOfBadPlace(
  target: Element | null,
  element: Element,
  options: Options,
  placement: string,
): void {
  const { fallbackPlacement: fallback, container, boundary } = options
  warnOfUnknownPlacement(placement)
  if (Array.isArray(fallback)) fallback.forEach(warnOfUnknownPlacement)
  else if (fallback && !/^(flip|(counter)?clockwise)$/.test(String(fallback))) {
    warn(
      `Unknown fallbackPlacement "${fallback}". Use flip, clockwise, counterclockwise or an array.`,
    )
  }

  const named = ['viewport', 'window', 'scrollParent'].includes(boundary as string)
  for (const [option, id] of Object.entries({ container, boundary: !named && boundary })) {
    if (id && typeof id === 'string' && !elementNear(id, target)) {
      const advice =
        id === 'body'
          ? 'Remove it: a tip is in the top layer.'
          : 'Render that element first, or pass a template ref.'
      warn(`Unknown ${option} id "${id}". ${advice}`)
    }
  }

  if (hasLayout() && !element.getClientRects().length) {
    warn(
      'A tip is drawn in a hidden element. Move <TooltipDisplay />, or its container, out of it.',
    )
  }
}
