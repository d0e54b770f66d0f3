/** What the schemas that describe one and the same value say together. */
import type { Linked, LinkedRules } from './format'

export const conjunctsOf = ({ $ref, allOf = [] }: LinkedRules): Linked[] =>
  $ref ? [$ref(), ...allOf] : allOf

/** A schema and all that it is composed of, in any branch. */
export function partsOf(schema: Linked): LinkedRules[] {
  // `true` and `false` read as having no members. A Set visits what is added during the loop.
  const parts = new Set([schema as LinkedRules])
  for (const part of parts) {
    for (const next of conjunctsOf(part).concat(part.anyOf ?? [], part.oneOf ?? [])) {
      parts.add(next as LinkedRules)
    }
  }
  return [...parts]
}

/** `undefined` sets no limit. */
export type Choices = unknown[] | undefined

export const unite = (lists: Choices[]): Choices =>
  lists.includes(undefined) ? undefined : [...new Set(lists.flat())]

/** The choices that are left when each part allows those that `own` gives for it. */
export function choicesOf(
  schema: Linked,
  own: (part: LinkedRules) => Choices,
  known = new Map<Linked, Choices>(),
): Choices {
  if (typeof schema !== 'object') return schema ? undefined : []
  if (!known.has(schema)) {
    const within = (part: Linked): Choices => choicesOf(part, own, known)
    const unions = [schema.anyOf, schema.oneOf].map((list) => list && unite(list.map(within)))
    const left = [...conjunctsOf(schema).map(within), ...unions].reduce(
      (a, b) => a?.filter((choice) => !b || b.includes(choice)) ?? b,
      own(schema),
    )
    known.set(schema, left)
  }
  return known.get(schema)
}

export const listedIn = ({ enum: values, $integers }: LinkedRules): Choices =>
  $integers ? [...(values ?? []), ...$integers.map(BigInt)] : values
