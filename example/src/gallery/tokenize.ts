export interface Token {
  text: string
  kind?: string
}

const PATTERNS = {
  comment: /<!--[^]*?-->|(?<!:)\/\/.*/,
  string: /"[^"]*"|'[^'\n]*'|`[^`]*`/,
  tag: /(?<!\w)<[A-Za-z][\w-]*|<\/[\w-]+/,
  keyword: /^(?:import|const|async function|function)\b/,
}

const ANY = new RegExp(
  Object.entries(PATTERNS)
    .map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join('|') + '|\\w+|[^]',
  'gm',
)

/** Splits a demo's source for colouring. It knows just enough for those files. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = []
  for (const { 0: text, groups } of source.matchAll(ANY)) {
    const kind = Object.keys(PATTERNS).find((name) => groups![name])
    const previous = tokens.at(-1)
    if (previous && previous.kind === kind) previous.text += text
    else tokens.push({ text, kind })
  }
  return tokens
}
