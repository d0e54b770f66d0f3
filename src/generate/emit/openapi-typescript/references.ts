import ts from 'typescript'

/** A name that a piece of code takes from the file around it. */
export interface Reference {
  name: string
  start: number
  hasTypeArguments: boolean
}

/** The syntax tree of a type, or of one property of an object type, and where `text` starts in it. */
function parse(text: string): { root: ts.TypeNode; offset: number } {
  const within = (before: string, after: string): { root: ts.TypeNode; offset: number } => {
    const source = `${before}${text}\n${after}`
    const { statements } = ts.createSourceFile('type.ts', source, ts.ScriptTarget.ESNext, true)
    return { root: (statements[0] as ts.TypeAliasDeclaration).type, offset: before.length }
  }
  const asProperty = within('type T = { ', '}')
  const [member] = (asProperty.root as ts.TypeLiteralNode).members ?? []
  const isProperty = member && ts.isPropertySignature(member) && member.type
  return isProperty ? asProperty : within('type T = ', '')
}

const firstOf = (name: ts.EntityName): ts.Identifier =>
  ts.isIdentifier(name) ? name : firstOf(name.left)

/** The references in a type or a property, in order, without its own type parameters. */
export function referencesIn(text: string): Reference[] {
  const { root, offset } = parse(text)
  const references: Reference[] = []
  const parameters = new Set<string>()
  const add = (identifier: ts.Identifier, hasTypeArguments = false): void => {
    const start = identifier.getStart() - offset
    references.push({ name: identifier.text, start, hasTypeArguments })
  }
  const visit = (node: ts.Node): void => {
    if (ts.isTypeParameterDeclaration(node)) parameters.add(node.name.text)
    if (ts.isTypeReferenceNode(node)) add(firstOf(node.typeName), Boolean(node.typeArguments))
    if (ts.isTypeQueryNode(node)) add(firstOf(node.exprName))
    if (ts.isComputedPropertyName(node) && ts.isIdentifier(node.expression)) add(node.expression)
    ts.forEachChild(node, visit)
  }
  visit(root)
  return references.filter(({ name }) => !parameters.has(name))
}
