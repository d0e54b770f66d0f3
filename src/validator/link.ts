import type { Linked } from './format'

const SINGLES = /^(items|contains|not|if|then|else|propertyNames|additional.*|unevaluated.*)$/
const COLLECTIONS =
  /^(prefixItems|allOf|anyOf|oneOf|properties|patternProperties|dependentSchemas)$/

/** Turns each `$ref` of a freshly parsed schema into a function, in place. Values of `enum` stay data. */
export function link(stored: unknown, target: (index: number) => Linked): Linked {
  const schema = stored as Record<string, unknown>
  for (const [keyword, held] of Object.entries(schema)) {
    if (keyword === '$ref') schema.$ref = () => target(held as number)
    if (SINGLES.test(keyword)) link(held, target)
    if (COLLECTIONS.test(keyword))
      for (const one of Object.values(held as object)) link(one, target)
  }
  return schema as Linked
}
