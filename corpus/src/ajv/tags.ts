// A `discriminator`, which Ajv passes over, as rules on the branches of its union.
import { type Node, resolve } from '../openapi'
import { declarationsOf, readingsOf, valuesOf } from '../types/readings'

const nameIn = (pointer: string): string => pointer.replace(/.*\//, '')

function withTag(document: Node, branch: Node, { propertyName, mapping = {} }: Node): Node {
  if (typeof branch.$ref !== 'string') return branch
  const name = nameIn(branch.$ref)
  const keys = Object.keys(mapping).filter((key) => nameIn(mapping[key]) === name)
  const tags = keys.length > 0 ? keys : [name]
  const declared = declarationsOf(readingsOf(document, [branch]).flat(), propertyName)
  const own = valuesOf(declared.map((one) => resolve(document, one)))
  if (own && !tags.some((tag) => own.includes(tag))) return branch
  // A tag that is optional only for having a default, or is not declared, is needed to pick a branch.
  const required = declared.every((one) => 'default' in one) ? [propertyName] : []
  return { allOf: [branch, { properties: { [propertyName]: { enum: tags } }, required }] }
}

export function withTags(schema: Node, document: Node): Node {
  const { discriminator } = schema
  const keyword = schema.oneOf ? 'oneOf' : 'anyOf'
  if (!discriminator?.propertyName || !schema[keyword]) return schema
  const branches = schema[keyword].map((branch: Node) => withTag(document, branch, discriminator))
  return { ...schema, [keyword]: branches }
}
