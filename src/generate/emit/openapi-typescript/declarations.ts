// With `enum`, `makePathsEnum` or `rootTypes`, openapi-typescript pastes a document's text into code.
import { astToString, oapiRef, tsEnumMember, tsModifiers } from 'openapi-typescript'
import ts from 'typescript'
import { formatPointer } from '../../document/openapi/pointer'
import { disarmComments } from './comments'

const factory = ts.factory

const isIdentifier = (text: string): boolean => /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text)

function identifierFor(text: string): string {
  const name = text.replace(/[^\p{ID_Continue}$]/gu, '_')
  return isIdentifier(name) ? name : `_${name}`
}

function safeMember(member: ts.EnumMember, taken: Set<string>): ts.EnumMember {
  const wanted = (member.name as ts.Identifier).text.replace(/^"(.*)"$/s, '$1')
  // Values such as `a-b` and `a.b` arrive under one name.
  let name = wanted
  for (let number = 2; taken.has(name); number++) name = `${wanted}_${number}`
  taken.add(name)

  const key = isIdentifier(name) ? name : factory.createStringLiteral(name)
  const comments = ts
    .getSyntheticLeadingComments(member)
    ?.map((comment) => ({ ...comment, text: comment.text.replace(/\s+/g, ' ') }))
  return ts.setSyntheticLeadingComments(factory.createEnumMember(key, member.initializer), comments)
}

function safeEnum(name: string, members: readonly ts.EnumMember[]): ts.EnumDeclaration {
  const taken = new Set<string>()
  const safe = members.map((member) => safeMember(member, taken))
  return factory.createEnumDeclaration(tsModifiers({ export: true }), name, safe)
}

export interface EnumMember {
  value: string | number
  name: string | undefined
  description: string | undefined
}

export interface RenderedEnum {
  text: string
  /** The name of each member. */
  keys: string[]
}

export function renderEnum(name: string, members: EnumMember[]): RenderedEnum {
  const node = safeEnum(
    name,
    members.map(({ value, ...notes }) => tsEnumMember(value, notes as { name?: string })),
  )
  disarmComments(node)
  return {
    text: astToString(node),
    keys: node.members.map((one) => (one.name as ts.Identifier).text),
  }
}

const pastedName = (node: ts.Node): string =>
  ts.isTypeAliasDeclaration(node) && ts.isTypeReferenceNode(node.type) && node.pos < 0
    ? ((node.type.typeName as ts.Identifier).text ?? '')
    : ''

/** The component that a declaration of `rootTypes` names, as its section and its key. */
export function rootTypeOf(node: ts.Node): [section: string, key: string] | undefined {
  const [, section, key] = /^components\['(\w+)'\]\['(.*)'\]$/s.exec(pastedName(node)) ?? []
  return section === undefined || key === undefined ? undefined : [section, key]
}

/** Rebuilds a top-level declaration from nodes that the printer escapes. */
export function keepTextAsText(node: ts.Node): ts.Node {
  // An enum from `inject` is the user's own code.
  if (ts.isEnumDeclaration(node) && node.pos < 0) return safeEnum(node.name.text, node.members)
  if (!ts.isTypeAliasDeclaration(node)) return node
  const alias = (name: string, type: ts.TypeNode): ts.Node =>
    factory.createTypeAliasDeclaration(node.modifiers, name, undefined, type)

  const root = rootTypeOf(node)
  if (root)
    return alias(identifierFor(node.name.text), oapiRef(formatPointer(['components', ...root])))
  if (pastedName(node) !== 'Record') return node
  // An empty section. A root type or an enum may be called Record too.
  return alias(node.name.text, factory.createTypeReferenceNode('{ [key: string]: never }'))
}

/** The names that a top-level statement declares or imports. */
export function namesDeclaredBy(node: ts.Node): string[] {
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap(namesDeclaredBy)
  if (ts.isImportDeclaration(node))
    return node.importClause ? namesDeclaredBy(node.importClause) : []
  if (ts.isNamedImports(node)) return node.elements.flatMap(namesDeclaredBy)
  const { name, namedBindings } = node as ts.ImportClause
  return [
    ...(name && ts.isIdentifier(name) ? [name.text] : []),
    ...(namedBindings ? namesDeclaredBy(namedBindings) : []),
  ]
}
