// Fills the manual's tables of options from the types. `npm run docs` writes them.
import { readdirSync, readFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'
import { featuresOfOption } from '../../lib/warnings/features'

const SOURCES = [
  ...readdirSync('lib/options').map((name) => `lib/options/${name}`),
  'lib/modal/props/types.ts',
]

/** For each table, the interfaces whose own members are its rows, and what each row needs in mini. */
const TABLES = {
  TipOptions: { from: ['TipOptions'], featuresOf: featuresOfOption },
  TriggerProps: { from: ['TriggerProps', 'RowOptions'], featuresOf: featuresOfOption },
  PluginOptions: { from: ['PluginOptions', 'TipSettings'] },
  ModalProps: { from: ['ModalProps'] },
}

/** Types that are not exported, as a reader knows them. */
const PLAIN_NAMES = {
  Numeric: 'number',
  OtherString: 'string',
  Delay: 'number | { show, hide }',
  Drawable: 'string | number | Element | VNode',
  DirectiveNames: 'object',
  ModalDefaults: 'ModalProps | function',
  ClassValue: 'class',
  "HTMLAttributes['class']": 'class',
  'Exclude<ElementRef, string>': 'ElementRef',
  TriggerName: 'string',
  'readonly TriggerName[]': 'string[]',
}

const interfaces = SOURCES.flatMap((path) => {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true)
  return file.statements.filter(ts.isInterfaceDeclaration)
})

const code = (text) => `\`${text}\``

function namesOf(type) {
  if (ts.isUnionTypeNode(type)) return type.types.flatMap(namesOf)
  if (ts.isParenthesizedTypeNode(type)) return namesOf(type.type)
  if (ts.isFunctionTypeNode(type) || ts.isMethodSignature(type)) return ['function']
  const text = type.getText()
  return (PLAIN_NAMES[text] ?? text.replace('readonly ', '')).split(' | ')
}

function rowOf(member, featuresOf) {
  const name = member.name.getText()
  const [{ comment, tags }] = ts.getJSDocCommentsAndTags(member)
  const types = new Set(namesOf(ts.isMethodSignature(member) ? member : member.type))
  const fallback = tags?.find(({ tagName }) => tagName.text === 'default')?.comment ?? ''
  return [
    code(name),
    [...types].map(code).join(', '),
    fallback.replace(/'.*?'|\{.*\}|\[\]|\b(true|false|\d+)\b/g, code),
    // The first paragraph says what it does. An editor shows the rest.
    comment.split('\n\n')[0].replaceAll('\n', ' '),
    ...(featuresOf ? [featuresOf(name).map(code).join(' or ')] : []),
  ]
}

function tableOf({ from, featuresOf }) {
  const head = ['Name', 'Type', 'Default', 'What it does', ...(featuresOf ? ['Feature'] : [])]
  const rows = from
    .flatMap((wanted) => [...interfaces.find(({ name }) => name.text === wanted).members])
    .map((member) => rowOf(member, featuresOf))
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
}

/** A page's text, with a fresh table after each `<!-- generated:Name -->`. */
export async function withTables(page) {
  const text = readFileSync(page, 'utf8').replace(
    /(<!-- generated:(\w+) -->).*?(<!-- \/generated -->)/gs,
    (_, start, name, end) => [start, tableOf(TABLES[name]), end].join('\n\n'),
  )
  return format(text, { ...(await resolveConfig(page)), filepath: page })
}
