/** Makes a stored schema short, for the text of a validator. */
import type { StoredRules, StoredSchema } from '../../../validator/format'

const SINGLES = /^(items|contains|not|if|then|else|propertyNames)$|^(additional|unevaluated)/
const LISTS = /^(allOf|anyOf|oneOf|prefixItems)$/
const MAPS = /^(properties|patternProperties|dependentSchemas)$/

/** What `readPlainSchema` checks. A later release may add to it, and never takes from it. */
const PLAIN = new Set([
  ...['$ref', '$tag', '$only', 'type', 'enum', 'format', 'items', 'properties', 'required'],
  ...['additionalProperties', 'allOf', 'anyOf', 'oneOf'],
])

const isPlain = (rules: StoredRules): boolean =>
  Object.keys(rules).every((keyword) => PLAIN.has(keyword)) &&
  !rules.enum?.some((value) => typeof value === 'object' && value !== null)

const isOfType = (keyword: string): boolean => keyword === 'type' || keyword === 'format'

/** Puts the required properties first and counts them, so that no name is written twice. */
function withCountedRequired(rules: StoredRules): StoredRules {
  if (!rules.required || !rules.properties) return rules
  const { required, properties, ...rest } = rules
  const entries = Object.entries(properties)
  const first = entries.filter(([name]) => required.includes(name))
  const sorted = Object.fromEntries([...first, ...entries.filter((one) => !first.includes(one))])
  // An object keeps keys such as "200" in front, whatever their order.
  const names = Object.keys(sorted)
  const firstOptional = names.findIndex((name) => !required.includes(name))
  const counted = firstOptional < 0 ? names : names.slice(0, firstOptional)
  if (counted.length === 0) return rules
  const others = required.filter((name) => !counted.includes(name))
  return {
    ...rest,
    $required: counted.length,
    ...(others.length > 0 && { required: others }),
    properties: sorted,
  }
}

/** Gives the value to write as JSON, and the function of `specfetch/validator` that reads it. */
export function pack(root: StoredSchema): {
  packed: unknown
  reader: 'readSchema' | 'readPlainSchema'
} {
  let isAllPlain = true
  function shorten(schema: StoredSchema): unknown {
    if (typeof schema === 'boolean') return schema
    isAllPlain &&= isPlain(schema)
    const { type, format } = schema
    if (type && Object.keys(schema).every(isOfType) && !format?.includes(' ')) {
      return (Array.isArray(type) ? type.join('|') : type) + (format ? ` ${format}` : '')
    }
    const members = Object.entries(withCountedRequired(schema)).map(([keyword, held]) => {
      if (SINGLES.test(keyword)) return [keyword, shorten(held)]
      if (LISTS.test(keyword)) return [keyword, held.map(shorten)]
      if (!MAPS.test(keyword)) return [keyword, held]
      const entries = Object.entries<StoredSchema>(held).map(([name, one]) => [name, shorten(one)])
      return [keyword, Object.fromEntries(entries)]
    })
    return Object.fromEntries(members)
  }
  const packed = shorten(root)
  return { packed, reader: isAllPlain ? 'readPlainSchema' : 'readSchema' }
}
