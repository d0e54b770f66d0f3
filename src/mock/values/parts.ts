/** What several schemas of one value say together. */
import type { JsonType, Linked, LinkedRules, Side } from '../../validator/format'
import { compilePattern } from '../../validator/further/limits'
import { conjunctsOf, listedIn } from '../../validator/parts'
import type { Key } from './job'

export type Parts = readonly LinkedRules[]

/** The schemas with all that they refer to, and the branches that `choose` gives of each. */
export function gather(
  schemas: readonly Linked[],
  choose: (part: LinkedRules) => readonly Linked[] = () => [],
): LinkedRules[] {
  const found = new Set(schemas)
  // A Set visits what is added during the loop.
  for (const part of found) {
    if (typeof part === 'boolean') continue
    for (const next of [...conjunctsOf(part), ...choose(part)]) found.add(next)
  }
  return [...found].map((part) => (typeof part === 'object' ? part : part ? {} : { type: [] }))
}

export const valuesOf = <Keyword extends keyof LinkedRules>(
  parts: Parts,
  keyword: Keyword,
): NonNullable<LinkedRules[Keyword]>[] =>
  parts.map((part) => part[keyword]).filter((value) => value !== undefined)

/** The least and the greatest size that all parts allow. */
export const sizesOf = (
  parts: Parts,
  name: 'Length' | 'Items' | 'Properties',
): [number, number] => [
  Math.max(0, ...valuesOf(parts, `min${name}`)),
  Math.min(...valuesOf(parts, `max${name}`)),
]

export const matches = (pattern: string, text: string): boolean =>
  compilePattern(pattern)?.test(text) ?? false

/** The schemas that a part has for a member by name, pattern or position. */
function declarationsIn({ properties, patternProperties, prefixItems }: LinkedRules, key: Key) {
  if (typeof key === 'number') return prefixItems?.slice(key, key + 1) ?? []
  const found = properties && Object.hasOwn(properties, key) ? [properties[key] as Linked] : []
  for (const pattern in patternProperties)
    if (matches(pattern, key)) found.push(patternProperties[pattern] as Linked)
  return found
}

/** All that a member has to meet. */
export function schemasAt(parts: Parts, key: Key): Linked[] {
  const isItem = typeof key === 'number'
  const found = parts.flatMap((part) => {
    const declared = declarationsIn(part, key)
    return declared.length > 0
      ? declared
      : ((isItem ? part.items : part.additionalProperties) ?? [])
  })
  if (found.length > 0) return found
  return valuesOf(parts, isItem ? 'unevaluatedItems' : 'unevaluatedProperties')
}

export const isOtherSides = (parts: Parts, name: string, side: Side): boolean =>
  parts.some(({ $only }) => $only && Object.hasOwn($only, name) && $only[name] !== side)

export const TYPES: readonly JsonType[] = [
  ...(['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'] as const),
]

const names = ({ type }: LinkedRules, wanted: JsonType): boolean =>
  type === wanted || (Array.isArray(type) && type.includes(wanted))

export const allows = (part: LinkedRules, wanted: JsonType): boolean =>
  !part.type || names(part, wanted) || (wanted === 'integer' && names(part, 'number'))

const HINTS: [JsonType, RegExp][] = [
  ['object', /^(required|properties|dependent\w+|propertyNames|\w+Properties)$/],
  ['array', /^(items|contains|\w+Items)$/],
  ['number', /^(m..imum|exclusiveM..imum|multipleOf)$/],
]

const suggests = (parts: Parts, type: JsonType): boolean =>
  HINTS.some(
    ([hinted, keywords]) =>
      hinted === type && parts.some((part) => Object.keys(part).some((key) => keywords.test(key))),
  )

/** Properties with no `type` admit any value that is no object, but the generated type does not. */
export const isTypedAsObject = (parts: Parts): boolean =>
  parts.every((part) => !part.type && !listedIn(part)) && suggests(parts, 'object')

/** The types that all parts allow: first those that the author had in mind, then the others. */
export function typesOf(parts: Parts): { meant: JsonType[]; possible: JsonType[] } {
  const possible = TYPES.filter((type) => parts.every((part) => allows(part, type)))
  const named = possible.filter((type) => type !== 'null' && parts.some((one) => names(one, type)))
  if (named.length > 0) return { meant: named, possible }
  const hinted = possible.filter((type) => suggests(parts, type))
  const meant = hinted.length > 0 ? hinted : possible.slice(0, 1)
  return { meant, possible }
}
