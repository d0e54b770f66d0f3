import type { Linked } from './format'
import { type Extension, extensions } from './node'

const SINGLES = /^(items|contains|not|if|then|else|propertyNames)$|^(additional|unevaluated)/
const COLLECTIONS =
  /^(allOf|anyOf|oneOf|prefixItems|properties|patternProperties|dependentSchemas)$/

/** Spells out the short forms of a freshly parsed schema and makes each `$ref` a function, in place. */
export function link(
  stored: unknown,
  target: (index: number) => Linked,
  extension?: Extension,
): Linked {
  if (typeof stored === 'boolean') return stored
  if (typeof stored === 'string') {
    const [names = '', format] = stored.split(' ')
    const types = names.split('|')
    return { type: types.length > 1 ? types : names, ...(format && { format }) } as Linked
  }
  const schema = stored as Record<string, unknown>
  for (const [keyword, held] of Object.entries(schema)) {
    if (keyword === '$ref') schema.$ref = () => target(held as number)
    if (keyword === '$required') {
      const first = Object.keys(schema.properties as object).slice(0, held as number)
      schema.required = first.concat((schema.required ?? []) as string[])
    }
    if (SINGLES.test(keyword)) schema[keyword] = link(held, target, extension)
    if (COLLECTIONS.test(keyword)) {
      const members = held as Record<string, unknown>
      for (const key of Object.keys(members)) members[key] = link(members[key], target, extension)
    }
  }
  extensions.set(schema, extension)
  return schema
}
