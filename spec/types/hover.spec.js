// What an editor shows for the built types. It is the reference that most users read.
import { readdirSync, readFileSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'

const DIST = resolve('dist')
const ENTRIES = ['vue-tipbus', 'mini', 'lazy']
const fileOf = (entry) => resolve(DIST, `${entry}.d.mts`)

/** Names that the types repeat, but that are Vue's to explain. */
const VUE_NAMES = ['$el', 'beforeMount', 'beforeUpdate']

const isOurs = (declaration) => resolve(declaration.getSourceFile().fileName).startsWith(DIST + sep)

/** Every name that a user can reach from an entry, as `{ path, name, sentence, tags }`. */
function namesOf(entry) {
  const options = { strict: true, types: [], module: ts.ModuleKind.Preserve }
  const program = ts.createProgram([fileOf(entry)], options)
  const checker = program.getTypeChecker()
  const names = []
  const seen = new Set()

  function add(symbol, path) {
    const sentence = ts.displayPartsToString(symbol.getDocumentationComment(checker))
    const tags = symbol.getJsDocTags(checker).map(({ name }) => name)
    names.push({ path, name: symbol.name, sentence, tags })
  }

  function visit(type, path) {
    if (seen.has(type)) return
    seen.add(type)
    for (const part of type.isUnion() ? type.types : []) visit(part, path)
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      for (const parameter of signature.parameters) visit(checker.getTypeOfSymbol(parameter), path)
      const made = signature.getReturnType()
      const isInstance = type.getConstructSignatures().includes(signature)
      if (isInstance) visit(made, path)
    }
    for (const member of type.getProperties()) {
      const isGroup = member.name === '$props' || member.name === '$slots'
      const isOwn = member.declarations?.some(isOurs) && !VUE_NAMES.includes(member.name)
      if (!isGroup && !isOwn) continue
      if (!isGroup) add(member, `${path}.${member.name}`)
      visit(checker.getTypeOfSymbol(member), `${path}.${member.name}`)
    }
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)))
  for (const exported of checker.getExportsOfModule(module)) {
    const isAlias = exported.flags & ts.SymbolFlags.Alias
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
    const isValue = symbol.flags & ts.SymbolFlags.Value
    add(symbol, exported.name)
    const type = isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol)
    visit(type, exported.name)
  }
  return names
}

/** The options and props that have a value when none is given. */
const WITH_DEFAULT = `placement triggers delay offset distance arrow matchWidth fallbackPlacement
  boundary boundaryPadding interactive animation html disabled persistent onlyTruncated tap
  followCursor prefetch autoFocus tag attribute getItemKey titleTag layer size okTitle cancelTitle
  okVariant cancelVariant headerCloseLabel`.split(/\s+/)

const pathsOf = (names) => names.map(({ path }) => path)

describe.each(ENTRIES)('the types of %s', (entry) => {
  const names = namesOf(entry)

  test('are searched down to props, slot props and the fields of events', () => {
    const expected = ['tipbus', 'TooltipTrigger', 'onlyTruncated', 'close', 'defaultPrevented']
    expect(names.map(({ name }) => name)).toEqual(expect.arrayContaining(expected))
  })

  test('give every name a sentence', () => {
    expect(pathsOf(names.filter(({ sentence }) => !/\w.*\.$/s.test(sentence)))).toEqual([])
  })

  test('give every default', () => {
    const options = names.filter(({ name }) => WITH_DEFAULT.includes(name))
    expect(options).not.toEqual([])
    expect(pathsOf(options.filter(({ tags }) => !tags.includes('default')))).toEqual([])
  })
})

test('no type and no file has a name that a tool made up', () => {
  const files = readdirSync(DIST, { recursive: true }).filter((file) => /\.d\.m?ts$/.test(file))
  const isMadeUp = (file) =>
    /\d\./.test(file) || /\b_default\b|__VLS/.test(readFileSync(resolve(DIST, file), 'utf8'))
  expect(files).toContain('vue-tipbus.d.mts')
  expect(files.filter(isMadeUp)).toEqual([])
})
