/** Captures a placement's side, then its alignment or the way its body extends. */
export const PLACEMENT =
  /^(?:auto|(top(?!top|bottom)|bottom(?!top|bottom)|left(?!left|right)|right(?!left|right))(?:(-start|-end)|(top|right|bottom|left))?)$/
