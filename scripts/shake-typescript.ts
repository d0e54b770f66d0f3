/**
 * TypeScript ships as one CommonJS file, from which no bundler can drop anything. Its top level is
 * flat, and no inner name hides one of that level, so the names in a statement tell what it needs.
 */
import { readFileSync } from 'node:fs'
import ts from 'typescript'

const TYPESCRIPT_FILE = 'node_modules/typescript/lib/typescript.js'

/** The code lies between the two lists of exports. */
const BODY = /^module\.exports = __toCommonJS\(typescript_exports\);$(.*)^0 && \(module\.exports/ms
const EXPORT_HELPER = `var __export = (target, all) => {
  for (var name in all) Object.defineProperty(target, name, { get: all[name], enumerable: true })
};`

/** Only an editor asks a symbol for its comments, and their reader needs the whole language service. */
const SYMBOL_DOCUMENTATION = 'ts_JsDoc_exports'

interface Statement {
  text: string
  /** It is kept if one of these names is needed. */
  owners: string[]
  needs: Set<string>
}

/** The variables that `node` names, in order. */
function namesIn(node: ts.Node, names = new Set<string>()): Set<string> {
  if (ts.isIdentifier(node)) return names.add(node.text)
  const isKeyed =
    ts.isPropertyAccessExpression(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isMethodDeclaration(node)
  const key = isKeyed && ts.isIdentifier(node.name) ? node.name : undefined
  ts.forEachChild(node, (child) => void (child !== key && namesIn(child, names)))
  return names
}

/** What a statement declares or fills in. A plain call, as of `registerCodeFix`, goes with its function. */
function ownersOf(statement: ts.Statement): string[] {
  if (ts.isFunctionDeclaration(statement) && statement.name) return [statement.name.text]
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => [...namesIn(name)])
  }
  const call = ts.isExpressionStatement(statement) ? statement.expression : statement
  // `((Parser2) => { … })(Parser || (Parser = {}))` and `__export(ts_JsDoc_exports, { … })`
  const fillsArgument =
    ts.isCallExpression(call) &&
    (!ts.isIdentifier(call.expression) || call.expression.text === '__export')
  return [...namesIn((fillsArgument && call.arguments[0]) || statement)].slice(0, 1)
}

function readStatements(): Statement[] {
  const [, body] = BODY.exec(readFileSync(TYPESCRIPT_FILE, 'utf8')) ?? []
  if (!body) throw new Error(`${TYPESCRIPT_FILE} is not laid out as expected.`)
  const file = ts.createSourceFile('typescript.js', EXPORT_HELPER + body, ts.ScriptTarget.Latest)
  return file.statements.map((statement) => ({
    text: file.text.slice(statement.pos, statement.end),
    owners: ownersOf(statement),
    needs: namesIn(statement),
  }))
}

let statements: Statement[] | undefined

/** The source of a TypeScript with only the exports that these sources spell as `ts.name`. */
export function shakenTypeScript(sources: string[]): string {
  const spelt = new Set(sources.flatMap((source) => source.match(/(?<=\bts\.)\w+/g) ?? []))
  const exports = [...spelt].filter((name) => name in ts)
  statements ??= readStatements()
  const owned = new Map<string, Statement[]>()
  for (const statement of statements) {
    for (const name of statement.owners) owned.set(name, [...(owned.get(name) ?? []), statement])
  }
  // That call gives nodes their methods, such as `getText`, which a user's hook may call.
  const needed = new Set([...exports, 'setObjectAllocator'])
  const kept = new Set<Statement>()
  // A Set visits what is added during the loop.
  for (const name of needed) {
    for (const statement of owned.get(name) ?? []) {
      kept.add(statement)
      for (const other of statement.needs) if (other !== SYMBOL_DOCUMENTATION) needed.add(other)
    }
  }
  const code = statements.filter((statement) => kept.has(statement)).map(({ text }) => text)
  return `"use strict";${code.join('')}\nmodule.exports = { ${exports.join(', ')} }\n`
}
