import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fileWith, folderWith, generated, refusal, withSchemas } from './support'

test('a patch repairs a version and a $ref that would be refused', async () => {
  const input = fileWith({ ...withSchemas({ A: { $ref: '#/missing' }, B: {} }), openapi: '4' })
  expect(await refusal(input)).toContain('is OpenAPI "4"')
  const { schema } = await generated(input, {
    patch(document) {
      document.openapi = '3.1.0'
      document.components.schemas.A.$ref = '#/components/schemas/B'
    },
  })
  expect(schema).toContain('export type A = B;')
})

test('an async patch returns a new document, whose parts may be frozen, shared or undefined', async () => {
  const shared = Object.freeze({ type: 'string', title: 2024, nullable: undefined })
  const { schema } = await generated(fileWith({ spec: withSchemas({ Old: {} }) }), {
    patch: async ({ spec }) => ({
      ...spec,
      components: { schemas: { A: shared, B: shared, Old: undefined } },
    }),
  })
  expect(schema.match(/export type [A-Z]\w* = .*/g)).toEqual([
    'export type A = string;',
    'export type B = string;',
  ])
})

test('another file that refers back sees the patched document', async () => {
  const folder = folderWith({
    'api.json': withSchemas({ A: { $ref: 'a.json' } }),
    'a.json': { type: 'array', items: { $ref: 'api.json#/components/schemas/Added' } },
  })
  const { schema } = await generated(join(folder, 'api.json'), {
    patch: (document) => void Object.assign(document.components.schemas, { Added: {} }),
  })
  expect(schema).toContain('export type A = Added[];')
})

test('a large integer stays exact where a patch moves it', async () => {
  const input = fileWith('openapi: 3.1.0\ncomponents: {schemas: {A: {enum: [9007199254740993]}}}')
  const { schema } = await generated(input, {
    int64: 'bigint',
    patch: (document) => ({
      ...document,
      components: { schemas: { B: document.components.schemas.A } },
    }),
  })
  expect(schema).toContain('export type B = 9007199254740993n;')
})

test.each([
  [(document) => document.paths['/a'].get, /^patch failed on .*api.yaml: Cannot read properties/],
  [() => Promise.reject(new Error('no luck')), /^patch failed on .*: no luck$/],
  [(document) => delete document.info, /Return the whole document, or nothing/],
  [(document) => document.info, /Return the whole document, or nothing/],
  [(document) => void Object.assign(document.info, { self: document }), /contains itself/],
  [(document) => ({ ...document, paths: Promise.resolve() }), /no JSON \(Promise\) at #\/paths/],
  ['fix.js', /^patch must be a function/],
])('the patch %s is refused', async (patch, message) => {
  expect(await refusal(fileWith(withSchemas({})), { patch })).toMatch(message)
})
