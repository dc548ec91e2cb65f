// Whether a press is outside a tip, and whether it counts at once or with its click.

/** What an application may have wired to toggle a tip. */
const CONTROL = 'a,label,button,input,[role=button]'

/** `path` leads from what was pressed to the root. `own` is the tip's element and its target. */
export function isOutside(path: Element[], own: unknown[]): boolean {
  return !path.some((node) => own.includes(node))
}

/** Such a press counts only after its click, which would otherwise open the tip again. */
export function isOnControl(path: Element[]): boolean {
  return path.some((node) => node.matches(CONTROL))
}
