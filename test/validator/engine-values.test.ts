import { runInNewContext } from 'node:vm'
import { readSchema } from 'specfetch/validator'
import { expect, test } from 'vitest'
import { accepts, issuesOf, record, ref, schemaOf, verdicts, withModels } from './engine-support'

const text = { type: 'string' }

test('a value that fits comes back as it is, with its unknown properties', async () => {
  const schema = await schemaOf(record({ name: text }, { properties: { age: { default: 1 } } }))
  const value = Object.freeze({ name: 'Rex', more: 1 })
  expect(schema['~standard'].validate(value).value).toBe(value)
})

test('numbers and lengths are those of JSON', async () => {
  const api = await withModels({
    Amount: { type: 'number' },
    Price: { multipleOf: 0.01 },
    Pair: { minLength: 2, maxLength: 2 },
    List: { type: 'array', items: text },
  })
  expect(verdicts(api.AmountSchema, [NaN, Infinity, 1n, -0])).toEqual([false, false, false, true])
  expect(verdicts(api.PriceSchema, [19.99, -0.07, 1e21, 19.999, 1e-7])).toEqual([
    true,
    true,
    true,
    false,
    false,
  ])
  expect(verdicts(api.PairSchema, ['😀😀', '😀', '\ud800a'])).toEqual([true, false, true])
  expect(issuesOf(api.ListSchema, Object.assign([], { 1: 'a' }))).toEqual(['0: must be a string'])
})

test('only own, defined properties count, whatever their names', async () => {
  const properties = JSON.parse(
    '{"__proto__":{"type":"string"},"constructor":{"type":"string"},"7":{}}',
  )
  const schema = await schemaOf(
    record(properties, { required: ['__proto__', 'constructor'], additionalProperties: false }),
  )
  const value = JSON.parse('{"__proto__":"a","constructor":"b"}')
  expect(issuesOf(schema, { ...value, more: undefined })).toEqual([])
  expect(issuesOf(schema, { ...value, toString: 1 })).toEqual(['toString: is not allowed'])
  expect(issuesOf(schema, Object.create(value))).toEqual([
    '__proto__: is required',
    'constructor: is required',
  ])
})

test('a bigint passes where the client reads one, within bounds and lists', async () => {
  const models = {
    Id: { type: 'integer', minimum: 1 },
    Small: { type: 'integer', format: 'int32' },
    Listed: { type: 'integer', enum: [5, 2 ** 60] },
  }
  const api = await withModels(models, { int64: 'bigint' })
  expect(verdicts(api.IdSchema, [2n ** 62n, 1n, 0n])).toEqual([true, true, false])
  expect(accepts(api.SmallSchema, 1n)).toBe(false)
  const listed = BigInt(JSON.stringify(2 ** 60))
  expect(verdicts(api.ListedSchema, [5n, listed, listed + 1n])).toEqual([true, true, false])

  const rounding = await withModels(models)
  expect(accepts(rounding.IdSchema, 1n)).toBe(false)
  expect(accepts(rounding.ListedSchema, 2 ** 60)).toBe(true)
})

test('a Date passes where the types have one, from any realm', async () => {
  const models = {
    Moment: { type: 'string', format: 'date-time', minLength: 20 },
    Noted: { type: 'string', allOf: [ref('Moment')] },
    Thing: { type: 'object' },
  }
  const api = await withModels(models, { formats: { 'date-time': 'Date' } })
  const values = [
    new Date(0),
    runInNewContext('new Date(0)'),
    '2024-03-05T10:00:00Z',
    new Date(NaN),
  ]
  expect(verdicts(api.MomentSchema, values)).toEqual([true, true, true, false])
  expect(verdicts(api.NotedSchema, values)).toEqual([true, true, true, false])
  expect(accepts(api.ThingSchema, new Date(0))).toBe(false)
  expect(accepts((await withModels(models)).MomentSchema, new Date(0))).toBe(false)
})

test('a file is whatever a call can send as one', async () => {
  const schema = await schemaOf({ type: 'string', format: 'binary' })
  const files = [
    new Blob(['a']),
    new Uint8Array(1),
    new ArrayBuffer(1),
    { uri: 'file:///a', name: 'a', type: 'image/png' },
  ]
  expect(verdicts(schema, files)).toEqual([true, true, true, true])
  expect(issuesOf(schema, { name: 'a' })).toEqual([': must be a file'])
})

test('a side need not carry what belongs to the other, and may', async () => {
  const api = await withModels({
    User: record({ id: { ...text, readOnly: true }, password: { ...text, writeOnly: true } }),
    Team: record({ lead: ref('User') }),
  })
  expect(issuesOf(api.TeamSchema, { lead: {} })).toEqual(['lead.id: is required'])
  expect(issuesOf(api.TeamInputSchema, { lead: {} })).toEqual(['lead.password: is required'])
  const both = { lead: { id: 'a', password: 'b' } }
  expect([accepts(api.TeamSchema, both), accepts(api.TeamInputSchema, both)]).toEqual([true, true])
})

test('a pattern that JavaScript cannot use is a warning, and refuses nothing', async () => {
  const api = await withModels({
    Loose: { type: 'string', pattern: '^a\\_b$' },
    Broken: { type: 'string', pattern: '^a++$' },
    Ruby: { type: 'string', pattern: '\\A[a-z]+\\z' },
    Negated: { not: ref('Broken') },
    Keyed: { patternProperties: { '^a++$': text }, additionalProperties: false },
  })
  expect(verdicts(api.LooseSchema, ['a_b', 'ab'])).toEqual([true, false])
  expect(verdicts(api.BrokenSchema, ['aa', 5])).toEqual([true, false])
  expect(accepts(api.RubySchema, 'abc')).toBe(true)
  expect(accepts(api.NegatedSchema, 'b')).toBe(true)
  expect(accepts(api.KeyedSchema, { aa: 'a' })).toBe(true)
  expect(api.warnings.map((warning) => /^#\S*\/(\w+): .* pattern/.exec(warning)?.[1])).toEqual([
    'Broken',
    'Ruby',
    'Keyed',
  ])
})

test('a later format asks for a newer release', () => {
  expect(() => readSchema(2 as never, 'true')).toThrow('format 2 need a newer specfetch')
})
