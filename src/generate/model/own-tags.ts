/** Gives a discriminator's tags to the named schemas themselves, as openapi-typescript does. */
import { conjunctsOf, propertyOf } from './composition'
import { implicitTag, tagNameOf, valuesForKey } from './discriminator'
import { domainOf } from './domain'
import type { Model } from './model'
import { allOf, derive, type NamedSchema, type Schema } from './schema'
import { hasValue } from './values'

type Tags = Map<string, unknown[]>

/** The keys that mappings and unions give a schema, or else its name if it extends a discriminator. */
function keysOf(named: NamedSchema, { tagValues }: Model): Map<string, string[]> {
  const keys = new Map(tagValues.get(named))
  for (const part of named.schema.allOf ?? []) {
    const parent = part.ref?.schema
    const name = parent && tagNameOf(parent)
    if (name === undefined || keys.has(name)) continue
    keys.set(name, implicitTag(derive({ ref: named }), name, propertyOf(named.schema, name)))
  }
  return keys
}

function tagsOf(named: NamedSchema, model: Model): Tags {
  const tags: Tags = new Map()
  // A union has the tags of its branches.
  if (named.schema.oneOf ?? named.schema.anyOf) return tags
  for (const [name, keys] of keysOf(named, model)) {
    const { kinds, values: own } = domainOf(propertyOf(named.schema, name))
    const mapped = keys.flatMap((key) => valuesForKey(key, kinds))
    const values = mapped.filter((value) => !own || hasValue(own, value))
    if (values.length > 0) tags.set(name, values)
  }
  return tags
}

/** Each named schema that has a tag, narrowed to it. */
export function withOwnTags(model: Model): Map<NamedSchema, Schema> {
  const tagged = new Map(model.named.map((named) => [named.schema, tagsOf(named, model)]))
  // A parent cannot keep a tag that would contradict one of its children.
  for (const { schema } of model.named) {
    for (const parent of conjunctsOf(schema)) {
      const inherited = parent === schema ? undefined : tagged.get(parent)
      for (const [name, values] of inherited ?? []) {
        const own = tagged.get(schema)?.get(name) ?? domainOf(propertyOf(schema, name)).values
        if (own?.some((value) => !hasValue(values, value))) inherited?.delete(name)
      }
    }
  }

  const narrowed = new Map<NamedSchema, Schema>()
  for (const named of model.named) {
    const tags = [...(tagged.get(named.schema) ?? [])].filter(([name, values]) => {
      const isRequired = conjunctsOf(named.schema).some(({ required }) => required?.includes(name))
      return (
        !isRequired || domainOf(propertyOf(named.schema, name)).values?.length !== values.length
      )
    })
    if (tags.length === 0) continue
    const properties = new Map(tags.map(([name, values]) => [name, derive({ values })]))
    narrowed.set(
      named,
      allOf([named.schema, derive({ properties, required: [...properties.keys()] })]),
    )
  }
  return narrowed
}
