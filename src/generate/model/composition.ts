/** The schemas that describe one and the same value. */
import {
  allOf,
  anyOf,
  COMPOSITIONS,
  derive,
  isBareReference,
  mapChildren,
  type Schema,
  treesOf,
} from './schema'

export const isOnlyNull = ({ types, values }: Schema): boolean =>
  (types?.length === 1 && types[0] === 'null') || (values?.length === 1 && values[0] === null)

export const isComposed = (schema: Schema): boolean =>
  Boolean(schema.ref || schema.allOf || schema.anyOf || schema.oneOf)

/** The branches of each union of a schema, less those that are only null. */
export const choicesOf = (schema: Schema): Schema[][] =>
  [schema.anyOf, schema.oneOf]
    .map((branches = []) => branches.filter((branch) => !isOnlyNull(branch)))
    .filter(({ length }) => length > 0)

/** What a schema directly refers to or is composed of. */
export const directPartsOf = ({ ref, allOf = [], anyOf = [], oneOf = [] }: Schema): Schema[] =>
  (ref ? [ref.schema] : []).concat(allOf, anyOf, oneOf)

function gather(schema: Schema, step: (schema: Schema) => Schema[]): Schema[] {
  if (!isComposed(schema)) return [schema]
  const found = new Set([schema])
  // A Set visits what is added during the loop, and each schema once.
  for (const part of found) for (const next of step(part)) found.add(next)
  return [...found]
}

/** A schema and all that it is composed of, in any branch. */
export const partsOf = (schema: Schema): Schema[] => gather(schema, directPartsOf)

/** A schema and the parts of it that every value but null has to meet. */
export const conjunctsOf = (schema: Schema): Schema[] =>
  gather(schema, (part) => [
    ...(part.ref ? [part.ref.schema] : []),
    ...(part.allOf ?? []),
    ...choicesOf(part).flatMap((branches) => (branches.length === 1 ? branches : [])),
  ])

/** What the declarations of a property, in all parts and branches, together ask of its value. */
export function propertyOf(schema: Schema, name: string): Schema {
  const known = new Map<Schema, Schema>()
  const within = (whole: Schema): Schema => {
    const found = known.get(whole)
    if (found) return found
    const demands = conjunctsOf(whole).flatMap((part) => [
      part.properties?.get(name) ?? [],
      choicesOf(part)
        .filter((branches) => branches.length > 1)
        .map((branches) => anyOf(branches.map(within))),
    ])
    const property = demands.flat().length > 0 ? allOf(demands.flat()) : derive()
    known.set(whole, property)
    return property
  }
  return within(schema)
}

/**
 * Applies `change`, in place, to a schema and to all that it is composed of. A named part that
 * changes is replaced by a copy, since its other uses must stay as they are.
 */
export function rewriteParts(schema: Schema, change: (part: Schema) => Schema): void {
  const results = new Map<Schema, Schema>()
  const rewrite = (part: Schema): Schema => {
    const found = results.get(part)
    if (found) return found
    let result = mapChildren(change(part), (child, keyword) =>
      (COMPOSITIONS as readonly string[]).includes(keyword) ? rewrite(child) : child,
    )
    const target = part.ref && rewrite(part.ref.schema)
    // A copy of a schema that holds this one would make the tree endless.
    if (target && target !== part.ref?.schema && !treesOf([target]).has(schema)) {
      result = inlined(result, target)
    }
    results.set(part, result)
    return result
  }
  const result = rewrite(schema)
  if (result === schema) return
  if (!result.ref) delete schema.ref
  Object.assign(schema, result)
}

/** `reference` with `target` in the place of what it refers to. */
export function inlined(reference: Schema, target: Schema): Schema {
  const { ref: _, ...rest } = reference
  return { ...rest, allOf: [target, ...(rest.allOf ?? [])] }
}

/** The end of a chain of references that add nothing. */
export function resolved(schema: Schema): Schema {
  let current = schema
  while (isBareReference(current)) current = current.ref.schema
  return current
}
