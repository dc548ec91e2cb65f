import { h, isVNode, Text, type VNode } from 'vue'
import type { ResolvedRequest } from '../../bus/request'
import { guard } from '../../dom/guard'
import { isBlank } from '../../options/content'
import type { Drawable } from '../../options/types'
import { remountable } from '../../vue/remount'

export const PARTS = ['title', 'content'] as const

export type Part = (typeof PARTS)[number]

/** What there is to draw, and how many promises it waits for. */
export interface Parts extends Partial<Record<Part, Drawable>> {
  loading: number
}

export function renderPart(
  part: Part,
  id: string,
  value: Drawable,
  { options, sanitize = String }: ResolvedRequest,
): VNode {
  const props = { id, class: `tipbus-${part}` }

  if (value instanceof Node) {
    const ref = (box: unknown): void => {
      // A fragment gives its children away, and is empty at the next render.
      const placed =
        value instanceof DocumentFragment ? !value.firstChild : value.parentNode === box
      if (!placed) (box as Element | null)?.replaceChildren(value)
    }
    return h('div', { ...props, key: part + 'node', ref })
  }
  // Text is the element's whole content. A browser that translates the page replaces text nodes,
  // so Vue could not update one of its own.
  if (isVNode(value))
    return h('div', props, value.type === Text ? String(value.children) : [remountable(value)])
  if (!options.html) return h('div', { ...props, 'data-text': '' }, String(value))
  const innerHTML = guard(() => sanitize(String(value)))
  return h('div', { ...props, key: part + 'html', innerHTML })
}

/** Whether a tip's element shows nothing, as when a component in it renders nothing. */
export function isDrawnEmpty(element?: Element): boolean {
  const isEmpty = (part: Element): boolean => !part.firstElementChild && isBlank(part.textContent)
  return [...(element?.children ?? [])].every(isEmpty)
}
