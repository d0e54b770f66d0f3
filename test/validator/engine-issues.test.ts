import { expect, test } from 'vitest'
import { issuesOf, record, ref, schemaOf, withModels } from './engine-support'

const text = { type: 'string' }

test('each fault has its path, and says what to do without quoting the value', async () => {
  const schema = await schemaOf(
    record(
      {
        name: text,
        status: { enum: ['on', 'off'] },
        age: { type: 'integer', minimum: 0 },
        pin: { type: 'string', minLength: 8, pattern: '^\\d+$' },
        tags: { type: 'array', items: record({ id: { type: ['integer', 'null'] } }), maxItems: 1 },
      },
      { additionalProperties: false },
    ),
  )
  const value = { status: 'secret', age: -7, pin: 'secret', tags: [{}, { id: 1.5 }], more: 1 }
  expect(issuesOf(schema, value)).toEqual([
    'status: must be one of "on", "off"',
    'age: must be at least 0',
    'pin: must have at least 8 characters',
    'pin: must match the pattern ^\\d+$',
    'tags.0.id: is required',
    'tags.1.id: must be an integer or null',
    'tags: must have at most 1 item',
    'more: is not allowed',
    'name: is required',
  ])
})

test('issues are not repeated, and stop at 50', async () => {
  const twice = { allOf: [record({ id: text }), record({ id: text })] }
  const schema = await schemaOf({ type: 'array', items: twice })
  expect(issuesOf(schema, [{}])).toEqual(['0.id: is required'])
  const numbers = await schemaOf({ type: 'array', items: text })
  expect(issuesOf(numbers, Array(1000).fill(1))).toHaveLength(50)
})

test('a union reports the one branch that takes this kind of value', async () => {
  const { MaybeSchema, MixedSchema, WordsSchema } = await withModels({
    Owner: record({ name: text }),
    Maybe: { anyOf: [ref('Owner'), { type: 'null' }] },
    Mixed: { oneOf: [text, { type: 'array', items: text }, ref('Owner')] },
    Words: { oneOf: [{ const: 'a' }, { const: 'b' }] },
  })
  expect(issuesOf(MaybeSchema, { name: 5 })).toEqual(['name: must be a string'])
  expect(issuesOf(MaybeSchema, 5)).toEqual([': must be an object or null'])
  expect(issuesOf(MixedSchema, ['a', 5])).toEqual(['1: must be a string'])
  expect(issuesOf(WordsSchema, 'c')).toEqual([': must be one of "a", "b"'])
})

test('a tag picks the branch, whether a discriminator names it or not', async () => {
  const branches = [ref('Cat'), ref('Dog')]
  const kind = (name: string) => ({ const: name })
  const api = await withModels({
    Base: record({ kind: text }),
    Cat: { allOf: [ref('Base'), record({ lives: { type: 'integer' } })] },
    Dog: { allOf: [ref('Base'), record({ bark: text })] },
    Named: { oneOf: branches, discriminator: { propertyName: 'kind' } },
    Found: {
      anyOf: [
        record({ version: { const: 1 }, kind: kind('Cat'), lives: { type: 'integer' } }),
        record({ version: { const: 1 }, kind: kind('Dog'), bark: text }),
      ],
    },
  })
  for (const schema of [api.NamedSchema, api.FoundSchema]) {
    expect(issuesOf(schema, { version: 1, kind: 'Dog', lives: 9 })).toEqual(['bark: is required'])
    for (const kind of ['Fish', undefined, 'constructor']) {
      expect(issuesOf(schema, { version: 1, kind })).toEqual(['kind: must be one of "Cat", "Dog"'])
    }
  }
})

test('with no tag, the branch that knows most of the properties is reported', async () => {
  const schema = await schemaOf({
    oneOf: [record({ card: text, expiry: text }), record({ iban: text })],
  })
  expect(issuesOf(schema, { card: '1' })).toEqual(['expiry: is required'])
  expect(issuesOf(schema, {})).toEqual([': must fit one of its alternatives'])
  expect(issuesOf(schema, { card: '1', expiry: '2', iban: '3' })).toEqual([
    ': must fit just one of its alternatives',
  ])
})

test('a property that has failed is not also called unknown', async () => {
  const schema = await schemaOf({ allOf: [record({ id: text })], unevaluatedProperties: false })
  expect(issuesOf(schema, { id: 1, more: 1 })).toEqual([
    'id: must be a string',
    'more: is not allowed',
  ])
})
