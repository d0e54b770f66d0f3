// With `enum`, `makePathsEnum` or `rootTypes`, openapi-typescript pastes a document's text into code.
import { oapiRef } from 'openapi-typescript'
import ts from 'typescript'
import { formatPointer } from '../../document/openapi/pointer.js'

const { factory } = ts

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

/** Rebuilds a top-level declaration from nodes that the printer escapes. */
export function keepTextAsText(node: ts.Node): ts.Node {
  if (ts.isEnumDeclaration(node)) {
    const taken = new Set<string>()
    const members = node.members.map((member) => safeMember(member, taken))
    // An enum from `inject` is the user's own code.
    return node.pos >= 0 ? node : factory.createEnumDeclaration(node.modifiers, node.name, members)
  }
  if (!ts.isTypeAliasDeclaration(node) || !ts.isTypeReferenceNode(node.type)) return node

  const pasted = (node.type.typeName as ts.Identifier).text ?? ''
  const [, section, name] = /^components\['(\w+)'\]\['(.*)'\]$/s.exec(pasted) ?? []
  if (section === undefined || name === undefined) return node
  const type = oapiRef(formatPointer(['components', section, name]))
  return factory.createTypeAliasDeclaration(
    node.modifiers,
    identifierFor(node.name.text),
    undefined,
    type,
  )
}
