import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { compile, root } from '../support/compile'

const FOLDER = 'test/openapi-fetch/types'
const read = (name) => readFileSync(join(root, FOLDER, name), 'utf8')

/** Writes a type out member by member, so that neither the names of aliases nor order matter. */
function describer(program: ts.Program) {
  const checker = program.getTypeChecker()
  const isPlatform = ({ symbol }) =>
    symbol?.flags & ts.SymbolFlags.Interface &&
    symbol.declarations.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()))
  return function describe(type, depth = 0): string {
    const inner = (part) => describe(part, depth + 1)
    const member = (symbol) => inner(checker.getTypeOfSymbol(symbol))
    if (depth > 7) return '…'
    if (type.isUnion()) {
      return [...new Set(type.types.map((part) => describe(part, depth)))].sort().join(' | ')
    }
    if (!(type.flags & ts.TypeFlags.StructuredType)) return checker.typeToString(type)
    if (isPlatform(type)) return `${type.symbol.name}<${checker.getTypeArguments(type).map(inner)}>`
    if (checker.isTupleType(type)) return `[${checker.getTypeArguments(type).map(inner)}]`
    const members = [
      ...type
        .getProperties()
        .map((it) => `${it.name}${it.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${member(it)}`),
      ...type
        .getCallSignatures()
        .map((it) => `(${it.parameters.map(member)}) => ${inner(it.getReturnType())}`),
      ...checker.getIndexInfosOfType(type).map((it) => `[${inner(it.keyType)}]: ${inner(it.type)}`),
    ]
    return `{ ${members.sort().join('; ')} }`
  }
}

function exportsOf(program: ts.Program, file: ts.SourceFile) {
  const checker = program.getTypeChecker()
  return checker.getExportsOfModule(checker.getSymbolAtLocation(file))
}

function casesWith(library: string, options: ts.CompilerOptions) {
  const name = `${FOLDER}/cases.ts`
  const source = read('cases.ts').replace(`from 'openapi-fetch'`, `from '${library}'`)
  expect(source).toContain(`from '${library}'`)
  const { errors, program } = compile({ [name]: source }, options)
  const describe = describer(program)
  const types = exportsOf(program, program.getSourceFile(join(root, name))).flatMap((symbol) => {
    const checker = program.getTypeChecker()
    const type = checker.getTypeOfSymbol(symbol)
    const parts = checker.isTupleType(type) ? checker.getTypeArguments(type) : [type]
    return parts.map((part, index) => [`${symbol.name} ${index}`, describe(part)])
  })
  return { errors, types: Object.fromEntries(types) }
}

test.each([
  ['strict', {}],
  ['exactOptionalPropertyTypes', { exactOptionalPropertyTypes: true }],
])(
  'both imports accept and refuse the same programs, with the same types: %s',
  (_, options) => {
    const theirs = casesWith('openapi-fetch', options)
    const ours = casesWith('specfetch/openapi-fetch', options)
    expect({ theirs: theirs.errors, ours: ours.errors }).toEqual({ theirs: [], ours: [] })
    expect(ours.types['narrowed 0']).toBe('string')
    expect(ours.types['item 0']).toContain('error: { title: string }')
    expect(ours.types).toEqual(theirs.types)
  },
  120_000,
)

test('every export of openapi-fetch has its name here', () => {
  const { program } = compile({
    'theirs.ts': "export * from 'openapi-fetch'",
    'ours.ts': "export * from 'specfetch/openapi-fetch'",
  })
  const names = (file) =>
    exportsOf(program, program.getSourceFile(join(root, file))).map(({ name }) => name)
  expect(names('theirs.ts')).toContain('MethodResponse')
  expect(names('ours.ts')).toEqual(expect.arrayContaining(names('theirs.ts')))
})

test('openapi-react-query and swr-openapi accept our client, once told its paths', () => {
  expect(compile({ [`${FOLDER}/libraries.ts`]: read('libraries.ts') }).errors).toEqual([])
}, 120_000)
