export const TRIGGERS_PER_ROW = 3

/** The tables' lengths, in rows. */
export const ROWS = { small: 10, warmUp: 50, usual: 1000, large: 10_000 }

export const CYCLES = 1000
export const RECT_REQUESTS = 10_000
