// A `discriminator`, which Ajv passes over, as rules on the branches of its union.
import { type Node, resolve } from '../openapi'
import { declarationsOf, readingsOf, valuesOf } from '../types/readings'

const nameIn = (pointer: string): string => pointer.replace(/.*\//, '')

function tagsOf(document: Node, branch: Node, { propertyName, mapping = {} }: Node): string[] {
  if (typeof branch.$ref !== 'string') return []
  const name = nameIn(branch.$ref)
  const keys = Object.keys(mapping).filter((key) => nameIn(mapping[key]) === name)
  const declared = declarationsOf(readingsOf(document, [branch]).flat(), propertyName)
  const own = valuesOf(declared.map((one) => resolve(document, one)))
  const tags = keys.length > 0 ? keys : [name]
  return own && !tags.some((tag) => own.includes(tag)) ? [] : tags
}

export function withTags(schema: Node, document: Node): Node {
  const { discriminator } = schema
  const keyword = schema.oneOf ? 'oneOf' : 'anyOf'
  if (!discriminator?.propertyName || !schema[keyword]) return schema
  const branches = schema[keyword].map((branch: Node) => {
    const tags = tagsOf(document, branch, discriminator)
    if (tags.length === 0) return branch
    return { allOf: [branch, { properties: { [discriminator.propertyName]: { enum: tags } } }] }
  })
  return { ...schema, [keyword]: branches }
}
