import { readFileSync } from 'node:fs'

/** The one code block on a page of the manual that has this text in it. */
export function sampleIn(page, text) {
  const blocks = [...readFileSync(page, 'utf8').matchAll(/^```\w+\n(.*?)^```/gms)]
  const found = blocks.map(([, code]) => code).filter((code) => code.includes(text))
  if (found.length !== 1) throw new Error(`${page} has ${found.length} samples with ${text}`)
  return found[0]
}
