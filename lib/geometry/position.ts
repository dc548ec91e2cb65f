// Reads the inputs of `placement.ts` from a tip's element, and writes the result back.
import type { TipOptions } from '../options/types'
import { rectOf, sizeOf, zoomOf } from './measure'
import type { Layout } from './placement'

/** A finite number, from a number or a string. */
export function toNumber(value: unknown): number | undefined {
  const number = parseFloat(String(value))
  return isFinite(number) ? number : undefined
}

/** Reads the part of a layout that comes from a tip's styles and options. */
export function measureLayout(
  tip: HTMLElement,
  target: Element | null,
  options: Pick<TipOptions, 'distance' | 'offset'>,
): Pick<Layout, 'size' | 'gap' | 'offset' | 'rtl'> {
  // The stylesheet puts `--tipbus-gap` in this property, which resolves it to pixels.
  const gap = toNumber(options.distance) ?? toNumber(getComputedStyle(tip).scrollMarginTop) ?? 0
  return {
    size: sizeOf(tip),
    gap: gap * zoomOf(tip),
    offset: toNumber(options.offset) ?? 0,
    rtl: getComputedStyle(target ?? tip).direction === 'rtl',
  }
}

/** Lets a placed tip's transitions begin. Until now the stylesheet has had them off. */
export function markOpen(tip: HTMLElement): void {
  if (tip.dataset.state) return
  // The browser has to see the tip in its place first, or a transition would carry it there.
  rectOf(tip)
  tip.dataset.state = 'open'
}
