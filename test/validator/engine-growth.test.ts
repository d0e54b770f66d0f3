// Work is counted by reads of the data. Where there are none, a slip would take years.
import { expect, test } from 'vitest'
import { accepts, issuesOf, record, ref, schemaOf, withModels } from './engine-support'

const TOO_DEEP = [': is nested too deeply, or holds itself']

const nest = (depth: number, leaf: unknown, wrap: (inner: unknown) => unknown) =>
  Array.from({ length: depth }).reduce(wrap, leaf)

const branch = (name: string) => record({ next: ref('Case'), [name]: { type: 'integer' } })
const CHAIN = { oneOf: [branch('a'), branch('b'), branch('c'), { type: 'null' }] }

test.each([null, 'wrong'])(
  'nested unions that end in %s read each level a few times',
  async (leaf) => {
    const schema = await schemaOf(CHAIN)
    let reads = 0
    const value = nest(400, leaf, (inner) => ({
      get next() {
        reads++
        return inner
      },
      c: 1,
    }))
    const issues = issuesOf(schema, value)
    expect(issues).toEqual(
      leaf ? [`${Array(400).fill('next').join('.')}: must be an object or null`] : [],
    )
    expect(reads).toBeLessThan(400 * 20)
  },
)

test('a diamond of allOf is walked once', async () => {
  const models = { Level0: { type: 'string', minLength: 1 } }
  for (let level = 1; level <= 40; level++) {
    models[`Level${level}`] = { allOf: [ref(`Level${level - 1}`), ref(`Level${level - 1}`)] }
  }
  const { Level40Schema } = await withModels(models)
  expect(accepts(Level40Schema, 'a')).toBe(true)
  expect(issuesOf(Level40Schema, '')).toEqual([': must have at least 1 character'])
})

test('a shared value is read once, also to compare it', async () => {
  const api = await withModels({
    Tree: { type: 'array', items: ref('Tree') },
    Distinct: { uniqueItems: true },
  })
  const shared = (leaf: unknown) => nest(60, leaf, (inner) => [inner, inner])
  expect(accepts(api.TreeSchema, shared([]))).toBe(true)
  expect(issuesOf(api.TreeSchema, shared(1))).toHaveLength(50)
  expect(accepts(api.DistinctSchema, [shared(1), shared('1')])).toBe(true)
  expect(issuesOf(api.DistinctSchema, [shared(1), shared(1)])).toEqual([
    '1: must not repeat an earlier item',
  ])
})

test('uniqueItems does not compare each item with each other', async () => {
  const schema = await schemaOf({ uniqueItems: true })
  let reads = 0
  const list = Array.from({ length: 2000 }, (_, index) => ({
    get id() {
      reads++
      return index
    },
  }))
  expect(accepts(schema, list)).toBe(true)
  expect(reads).toBeLessThan(list.length * 5)
})

test('cyclic and very deep data is an issue, also under not', async () => {
  const api = await withModels({
    Case: CHAIN,
    Negated: { not: ref('Case') },
    Distinct: { properties: { next: { uniqueItems: true } } },
  })
  const cyclic = { next: {}, a: 1 }
  cyclic.next = cyclic
  for (const value of [cyclic, nest(100_000, null, (next) => ({ next, a: 1 }))]) {
    expect(issuesOf(api.CaseSchema, value)).toEqual(TOO_DEEP)
    expect(issuesOf(api.NegatedSchema, value)).toEqual(TOO_DEEP)
    expect(issuesOf(api.DistinctSchema, { next: [value, 1] })).toEqual(TOO_DEEP)
  }
  expect(
    accepts(
      api.CaseSchema,
      nest(500, null, (next) => ({ next, a: 1 })),
    ),
  ).toBe(true)
})

test.each([
  ['unions', CHAIN, null, (next) => ({ next, c: 1 })],
  ['lists', { type: 'array', items: ref('Case') }, [], (inner) => [inner]],
  ['contains', { contains: ref('Case'), minimum: 1 }, 1, (inner) => [0, inner]],
  [
    'closed records',
    {
      type: 'object',
      anyOf: [{ properties: { next: ref('Case') } }],
      unevaluatedProperties: false,
    },
    {},
    (next) => ({ next }),
  ],
])('%s that nest deeper than calls can get their verdict', async (_, model, leaf, wrap) => {
  const schema = await schemaOf(model)
  expect(issuesOf(schema, nest(3000, leaf, wrap))).toEqual([])
  const faults = issuesOf(schema, nest(3000, 0, wrap))
  expect(faults).not.toEqual([])
  expect(faults).not.toEqual(TOO_DEEP)
})

test('a fault beside deep data is named, and each level is read a few times', async () => {
  const api = await withModels({
    Case: CHAIN,
    Holder: record({ chain: ref('Case'), name: { type: 'string' } }),
  })
  let reads = 0
  const chain = nest(3900, null, (inner) => ({
    get next() {
      reads++
      return inner
    },
    c: 1,
  }))
  expect(issuesOf(api.HolderSchema, { chain, name: 5 })).toEqual(['name: must be a string'])
  expect(reads).toBeLessThan(3900 * 20)
})
