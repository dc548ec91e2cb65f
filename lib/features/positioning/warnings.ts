// Development only: production builds drop this file.
import type { Tip } from '../../core/display/tips'
import { elementNear } from '../../dom/tree'
import { warnOfUnknownPlacement } from '../../warnings/badInput'
import { warn } from '../../warnings/warn'

export function warnOfBadPositioning({ target, options }: Tip): void {
  const { fallbackPlacement: fallback, container, boundary } = options
  if (Array.isArray(fallback)) fallback.forEach(warnOfUnknownPlacement)
  else if (fallback && !/^(flip|(counter)?clockwise)$/.test(String(fallback))) {
    warn(
      `Unknown fallbackPlacement "${fallback}". Use flip, clockwise, counterclockwise or an array.`,
    )
  }

  const isKeyword = ['viewport', 'window', 'scrollParent'].includes(boundary as string)
  for (const [option, id] of Object.entries({ container, boundary: !isKeyword && boundary })) {
    if (!id || typeof id !== 'string' || elementNear(id, target)) continue
    const advice =
      id === 'body'
        ? 'Remove it: a tip is in the top layer.'
        : 'Render that element first, or pass a template ref.'
    warn(`Unknown ${option} id "${id}". ${advice}`)
  }
}
