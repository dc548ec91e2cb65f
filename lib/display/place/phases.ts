/** All tips go through one phase before the next, so that no read waits for a layout of its own. */
export interface Phases {
  /** Reads whether the tip should stay. */
  check?(): void
  /** Puts it on screen. */
  show?(): void
  /** Reads what its place depends on. */
  measure?(): void
  /** Writes its place. */
  move?(): void
  /** Does what needs a placed tip. */
  finish?(): void
}

export const FULL_STEP = ['check', 'show', 'measure', 'move', 'finish'] as const
export const MOVE = ['measure', 'move'] as const
