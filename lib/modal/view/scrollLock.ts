import { hasLayout } from '../../dom/rendered'

function hasContainment(element: Element): boolean {
  const { contain, containerType, contentVisibility } = getComputedStyle(element)
  return contain !== 'none' || /size|auto/.test(containerType + contentVisibility)
}

/**
 * Stops the page from scrolling, without shifting it. Returns its undo.
 * It uses a style sheet of its own. Other libraries lock with inline styles, which they save and
 * put back, and two such locks that overlap leave the page locked for good.
 */
export function lockScroll(): (() => void) | undefined {
  if (!hasLayout()) return
  const root = document.documentElement
  const { overflow, scrollbarGutter, paddingRight } = getComputedStyle(root)
  const width = (): number => root.getBoundingClientRect().width
  const before = width()
  const sheet = new CSSStyleSheet()
  const set = (selector: string, declaration: string): number =>
    sheet.insertRule(`${selector}{${declaration}!important}`)

  // A gutter in the scrollbar's place keeps fixed elements still too, which padding would not.
  if (innerWidth > root.clientWidth && scrollbarGutter === 'auto') {
    set(':root', 'scrollbar-gutter:stable')
  }
  // The viewport takes its overflow from the body, unless the root has its own or either is contained.
  const followsBody = overflow === 'visible' && ![root, document.body].some(hasContainment)
  set(followsBody ? ':root>body' : ':root', 'overflow:hidden')
  document.adoptedStyleSheets.push(sheet)
  if (width() > before) {
    set(':root', `padding-right:${parseFloat(paddingRight) + width() - before}px`)
  }

  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)
  }
}
