/** A schema cut down to the ways that lead to a date. */
import type { StoredRules, StoredSchema } from '../../../validator/format'
import { domainOf } from '../../model/domain'
import { areRivals, findTagging } from '../../model/rivals'
import { type Schema, UNIONS } from '../../model/schema'
import { admitsText, compact, type Write, type Writing, writeShape } from './shapes'

/** The schemas that stand for a union: as little as tells its branches with dates from the others. */
function writeUnion(
  branches: Schema[],
  tag: string | undefined,
  writing: Writing,
  isText: boolean,
): StoredSchema[] {
  const dated = branches.filter(writing.leadsToDate)
  const rivals = branches.filter((branch) => dated.some((one) => areRivals(one, branch)))
  const ways = (branch: Schema): StoredSchema => writeWays(branch, writing, isText)
  // A way is followed only by values of its own kind.
  if (dated.length === 0 || (rivals.length === 0 && tag === undefined)) return dated.map(ways)

  const contenders = [...new Set([...dated, ...rivals])]
  // Kept so that a value of theirs is not taken for a misfit, in a union further out.
  const kinds = branches.flatMap((one) =>
    contenders.includes(one) ? [] : (domainOf(one).kinds ?? []),
  )
  const others = kinds.length > 0 ? [compact({ type: [...new Set(kinds)] })] : []
  const tagging = rivals.length > 0 ? findTagging(contenders) : undefined
  if (!tagging) {
    const shapes = contenders.map((branch) => writeShape(branch, writing, isText))
    return [compact({ $tag: tag, anyOf: [...shapes, ...others] })]
  }

  const { name, values } = tagging
  const tagged = (group: Schema[]): StoredRules => ({
    properties: { [name]: { enum: group.flatMap((branch) => values.get(branch) ?? []) } },
  })
  const undated = contenders.filter((branch) => !dated.includes(branch))
  const anyOf = [
    ...dated.map((branch) => ({ ...tagged([branch]), allOf: [ways(branch)] })),
    ...(undated.length > 0 ? [tagged(undated)] : []),
  ]
  return [
    {
      $tag: name,
      anyOf: [...anyOf.map((one) => ({ type: 'object' as const, ...one })), ...others],
    },
  ]
}

export const writeWays: Write = (schema, writing, isText = false) => {
  const { leadsToDate } = writing
  if (!leadsToDate(schema)) return true
  const { ref, prefixItems, unevaluatedItems, unevaluatedProperties } = schema
  // Which members are left over depends on all the others.
  if ([unevaluatedItems, unevaluatedProperties].some((rest) => rest && leadsToDate(rest))) {
    return writeShape(schema, writing, isText)
  }

  const member = (child?: Schema): StoredSchema | undefined =>
    child && leadsToDate(child) ? writeWays(child, writing) : undefined
  /** A member with no date is listed only to keep a wider rule from applying to it. */
  const members = (map: Map<string, Schema> | undefined, wider: unknown): object | undefined => {
    const kept = [...(map ?? [])].filter(([, child]) => wider || leadsToDate(child))
    if (kept.length === 0) return undefined
    return Object.fromEntries(kept.map(([name, child]) => [name, writeWays(child, writing)]))
  }
  const items = member(schema.items)
  const additionalProperties = member(schema.additionalProperties)
  const patternProperties = members(schema.patternProperties, additionalProperties)

  const holdsText = admitsText(schema, isText)
  const parts = [
    ...(schema.allOf ?? []).map((part) => writeWays(part, writing, holdsText)),
    ...UNIONS.flatMap((key) => writeUnion(schema[key] ?? [], schema.tag, writing, holdsText)),
  ].filter((part) => part !== true)
  const own = compact({
    $ref: ref && leadsToDate(ref.schema) ? writing.placeOf(ref, writeWays) : undefined,
    $as: writing.formatOf(schema, isText),
    prefixItems:
      items || prefixItems?.some(leadsToDate)
        ? prefixItems?.map((item) => writeWays(item, writing))
        : undefined,
    items,
    properties: members(schema.properties, patternProperties ?? additionalProperties),
    patternProperties,
    additionalProperties,
  })
  if (parts.length === 0) return own
  if (own !== true) return { ...(own as object), allOf: parts }
  return parts.length === 1 ? (parts[0] as StoredSchema) : { allOf: parts }
}

/** The ways of a schema, and which kinds of value it admits. */
export function writeOutline(schema: Schema, writing: Writing): StoredSchema {
  const ways = writeWays(schema, writing)
  return compact({ ...(ways as object), type: domainOf(schema).kinds })
}
