export const TRIGGERS_PER_ROW = 3
export const ELEMENTS_PER_ROW = 7

/** The tables' lengths, in rows. */
export const ROWS = { small: 10, warmUp: 50, inUse: 300, usual: 1000, large: 10_000 }

export const CYCLES = 1000
export const RECT_REQUESTS = 10_000

/** How many elements stand around the table in use, and how many rows the pointer sweeps. */
export const DEPTH = 25
export const SWEPT_ROWS = 15

/** On a busy page: the row whose tip is open, and the frames before and in a reading. */
export const BUSY = { row: 16, warmUp: 30, frames: 60 }

/** The form's fields, how many of them have an error in each reading, and one that stays in view. */
export const FORM = { fields: 200, errors: { none: 0, few: 20, many: 200 }, watched: 6 }

/** How many tips show-all opens. */
export const SHOW_ALL = { few: 40, many: 400 }

/** One frame, in milliseconds. */
export const FRAME = 1000 / 60
