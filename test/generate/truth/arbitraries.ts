/** Small schemas and small values, from so few keys and constants that they often meet. */
import fc from 'fast-check'
import { ref } from '../emit-support'
import { tagged } from './cases'
import type { Written } from './judge'

export const KEYS = ['a', 'b', 'c']
const SCALARS = [null, true, false, 1, 2, 'x', 'y']
const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array']

const key = fc.constantFrom(...KEYS)
const scalar = fc.constantFrom(...SCALARS)
const merged = (...parts: fc.Arbitrary<Written>[]) =>
  fc.tuple(...parts).map((list): Written => Object.assign({}, ...list))
const sometimes = (part: fc.Arbitrary<Written>, oneIn: number) =>
  fc.oneof({ arbitrary: part, weight: 1 }, { arbitrary: fc.constant({}), weight: oneIn - 1 })
const containers = (item: fc.Arbitrary<unknown>) => [
  { arbitrary: fc.array(item, { maxLength: 3 }), weight: 1 },
  { arbitrary: fc.dictionary(key, item, { maxKeys: 3, noNullPrototype: true }), weight: 4 },
]

const shallow = fc.oneof({ arbitrary: scalar, weight: 8 }, ...containers(scalar))
export const value = fc.oneof({ arbitrary: scalar, weight: 1 }, ...containers(shallow))

/** A schema that may refer to those in `names`. */
function schemaOf(isOld: boolean, names: string[], depth: number): fc.Arbitrary<Written> {
  const typed = (name: string) =>
    fc.constantFrom<Written>(
      { type: name },
      { type: name },
      isOld ? { type: name, nullable: true } : { type: [name, 'null'] },
      isOld ? { type: name } : { type: [name, name === 'string' ? 'number' : 'string'] },
    )
  const anyType = fc.constantFrom(...TYPES).chain(typed)
  const values = fc.record({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) })
  const reference = names.length > 0 ? fc.constantFrom(...names).map(ref) : anyType
  const leaf = fc.oneof(
    anyType,
    reference,
    merged(values, sometimes(anyType, 3)),
    isOld ? fc.constant({}) : fc.oneof(fc.record({ const: scalar }), fc.constant({ type: 'null' })),
  )
  if (depth === 0) return leaf

  const inner = schemaOf(isOld, names, depth - 1)
  const required = fc.record({ required: fc.uniqueArray(key, { minLength: 1, maxLength: 2 }) })
  const objectRules = merged(
    fc.record({ properties: fc.dictionary(key, inner, { maxKeys: 3, noNullPrototype: true }) }),
    sometimes(required, 2),
    sometimes(fc.record({ additionalProperties: fc.oneof(fc.boolean(), leaf) }), 4),
  )
  const object = fc.oneof(merged(typed('object'), objectRules), objectRules, required)
  const count = fc.integer({ min: 0, max: 3 })
  const tuple = fc.record(
    {
      prefixItems: fc.array(leaf, { minLength: 1, maxLength: 2 }),
      minItems: count,
      maxItems: count,
    },
    { requiredKeys: ['prefixItems'] },
  )
  const items = fc.record({ items: inner })
  const list = merged(
    typed('array'),
    isOld ? items : merged(sometimes(items, 2), sometimes(tuple, 2)),
  )
  const parts = fc.array(fc.oneof(inner, object, reference), { minLength: 1, maxLength: 3 })
  const composition = fc
    .tuple(fc.constantFrom('allOf', 'anyOf', 'oneOf'), parts)
    .map(([keyword, list]) => ({ [keyword]: list }))
  const combined = merged(
    composition,
    sometimes(composition, 5),
    sometimes(fc.oneof(object, anyType), 2),
    sometimes(isOld ? fc.constant({ nullable: true }) : reference, 6),
    sometimes(fc.record({ not: fc.oneof(leaf, required) }), 10),
  )
  return fc.oneof(leaf, object, list, { arbitrary: combined, weight: 3 })
}

/** Three named schemas, of which the last may use the other two. */
export function family(isOld: boolean): fc.Arbitrary<Written> {
  const union = fc.constantFrom('oneOf', 'anyOf').map((keyword) => ({
    [keyword]: [ref('$A'), ref('$B')],
    ...tagged('a', { x: '$A', y: '$B' }),
  }))
  return fc.record({
    $A: schemaOf(isOld, [], 1),
    $B: schemaOf(isOld, ['$A'], 1),
    $C: fc.oneof(
      { arbitrary: schemaOf(isOld, ['$A', '$B'], 2), weight: 8 },
      { arbitrary: union, weight: 1 },
    ),
  })
}
