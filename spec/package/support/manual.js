import { readFileSync } from 'node:fs'

/** The one code block on a page of the manual that has this text in it. */
export function sampleIn(page, text) {
  const blocks = [...readFileSync(page, 'utf8').matchAll(/^( *)```\w+\n(.*?)^\1```/gms)]
  const found = blocks
    .map(([, indent, code]) => code.replace(new RegExp(`^${indent}`, 'gm'), ''))
    .filter((code) => code.includes(text))
  if (found.length !== 1) throw new Error(`${page} has ${found.length} samples with ${text}`)
  return found[0]
}
