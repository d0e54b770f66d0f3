// Whatever is exported is kept for good. After a deliberate change, run `npx vitest run surface -u`.
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ENTRIES, specifierOf } from '../scripts/entries'
import { FLAG_LIST } from '../src/cli/flags'
import { compile, root } from './support/compile'

const imports = Object.keys(ENTRIES).map((name) => `import '${specifierOf(name)}'`)
const { program } = compile({ 'entries.ts': imports.join('\n') }, { skipLibCheck: true })
const checker = program.getTypeChecker()

/** The members of an interface or class, with `?` on the optional ones. */
function membersOf(symbol: ts.Symbol) {
  return [...(symbol.members?.values() ?? [])]
    .filter(({ flags }) => flags & (ts.SymbolFlags.Property | ts.SymbolFlags.Method))
    .map(({ name, flags }) => (flags & ts.SymbolFlags.Optional ? `${name}?` : name))
    .sort()
}

function exportsOf(source: string) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, source)))
  return checker
    .getExportsOfModule(module)
    .map((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
      return {
        name: exported.name,
        kind: symbol.flags & ts.SymbolFlags.Value ? 'value' : 'type',
        members: membersOf(symbol),
        hover: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      }
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
}

const entries = Object.entries(ENTRIES).map(([name, source]) => ({
  specifier: specifierOf(name),
  exports: exportsOf(source),
}))

test('the report lists every export and flag', async () => {
  const lines = [
    ...entries.flatMap(({ specifier, exports }) => [
      specifier,
      ...exports.map(
        ({ kind, name, members }) =>
          `  ${kind} ${name}${members.length > 0 ? ` { ${members.join(', ')} }` : ''}`,
      ),
      '',
    ]),
    'specfetch generate',
    ...FLAG_LIST.map(([name, { short, value, repeats }]) =>
      [`  --${name}`, short && `-${short}`, value, repeats && '...'].filter(Boolean).join(' '),
    ),
  ]
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('public-surface.txt')
})

test('every export says on hover what it is', () => {
  const silent = entries.flatMap(({ specifier, exports }) =>
    exports.filter(({ hover }) => !hover).map(({ name }) => `${specifier}: ${name}`),
  )
  expect(silent).toEqual([])
})
