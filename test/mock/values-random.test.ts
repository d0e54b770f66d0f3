import { Ajv2020 } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { makeValue } from '../../src/mock/values'
import { link } from '../../src/validator/link'

const ajv = addFormats(new Ajv2020({ strict: false, multipleOfPrecision: 9 }))
const some = (model) => fc.record(model, { requiredKeys: 'type' in model ? ['type'] : [] })
const small = fc.nat(4)
const name = fc.constantFrom('a', 'b', 'c')
const names = fc.uniqueArray(name, { maxLength: 2 })
const bound = fc.integer({ min: -20, max: 20 })

const { schema } = fc.letrec((tie) => {
  const inner = tie('schema')
  const list = fc.array(inner, { minLength: 1, maxLength: 3 })
  return {
    schema: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(
        some({
          type: fc.constantFrom('integer', 'number', ['integer', 'null']),
          minimum: bound,
          exclusiveMaximum: bound,
          multipleOf: fc.constantFrom(0.1, 0.25, 3),
        }),
        some({
          type: fc.constant('string'),
          minLength: small,
          maxLength: fc.integer({ min: 2, max: 9 }),
          pattern: fc.constantFrom('^a', 'b$', '^\\d+$', '^(?=.*[A-Z])\\w+$'),
        }),
        fc.record({ enum: fc.uniqueArray(fc.constantFrom(1, 'a', null, true), { minLength: 1 }) }),
      ),
      some({
        type: fc.constant('array'),
        items: inner,
        minItems: small,
        uniqueItems: fc.boolean(),
      }),
      some({ type: fc.constant('array'), prefixItems: list, items: inner, maxItems: small }),
      fc.record({ type: fc.constant('array'), contains: inner, maxContains: fc.constant(1) }),
      some({
        type: fc.constant('object'),
        properties: fc.dictionary(name, inner),
        required: names,
        additionalProperties: fc.oneof(fc.boolean(), inner),
        minProperties: fc.nat(2),
        maxProperties: small,
        dependentRequired: fc.dictionary(name, names, { maxKeys: 1 }),
      }),
      fc.record({ allOf: list }),
      fc.record({ anyOf: list }),
      fc.record({ oneOf: list }),
      fc.record({ not: inner }),
      fc.record({ if: inner, ['then' as string]: inner, else: inner }),
    ),
  }
})

const leaves = [null, true, '', 'a', 'ab', 'aaab', '1234', 'Ab', 'aAbb', -21, -3, 0, 0.5, 1, 3, 21]
const witnesses = [
  ...[...leaves, [], {}, [1, 'a', null, true]],
  ...leaves.flatMap((one) => [
    [one],
    [one, one],
    { a: one },
    { b: one },
    { a: one, b: one, c: one },
  ]),
]

test('a random schema gives a value that Ajv accepts, or an error where none is known', () => {
  let made = 0
  fc.assert(
    fc.property(schema, fc.nat(), (written, seed) => {
      const text = JSON.stringify(written)
      const accepts = ajv.compile(JSON.parse(text))
      const linked = link(JSON.parse(text), () => false)
      let value: unknown
      try {
        value = makeValue(linked, { seed, side: 'reply' })
      } catch (error) {
        expect(String(error)).toMatch(/Cannot mock/)
        expect(witnesses.filter((one) => accepts(one))).toEqual([])
        return
      }
      made++
      expect(accepts(value), JSON.stringify(value)).toBe(true)
      expect(makeValue(linked, { seed, side: 'reply' })).toEqual(value)
    }),
    { seed: 1, numRuns: 400 },
  )
  expect(made).toBeGreaterThan(250)
}, 30_000)
