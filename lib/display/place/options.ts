import type { AnchorRect, TipOptions } from '../../bus/options'

/** The options that a tip's place depends on. A tip with no target has a `rect`. */
export type PlaceOptions = { rect?: AnchorRect } & Pick<
  TipOptions,
  | 'placement'
  | 'fallbackPlacement'
  | 'distance'
  | 'offset'
  | 'matchWidth'
  | 'followCursor'
  | 'getAnchorRect'
  | 'boundary'
  | 'boundaryPadding'
  | 'container'
>

export function placementOf(target: HTMLElement | null, { placement }: PlaceOptions): string {
  return typeof placement === 'function' ? placement(target!) : placement!
}
