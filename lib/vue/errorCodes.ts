/** Vue's `ErrorCodes.RENDER_FUNCTION`. To import it would bring all of its names into a bundle. */
export const RENDER_FUNCTION = 1
