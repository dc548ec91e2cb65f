/** A finite number, from a number or a string. */
export function toNumber(value: unknown): number | undefined {
  const number = parseFloat(value as string)
  return isFinite(number) ? number : undefined
}
