import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { documentWith, fileWith, fixture, generated, refusal, withSchemas } from './support'

const notes = fixture('notes.yaml')
const reply = (schema: object) => ({
  '/a': {
    get: { responses: { 200: { description: '', content: { 'application/json': { schema } } } } },
  },
})

test('text and bytes give what their file gives', async () => {
  const { files } = await generated(notes)
  const bytes = readFileSync(notes)
  for (const input of [bytes, Uint8Array.from(bytes).buffer, String(bytes)]) {
    expect((await generated(input)).files).toEqual(files)
  }
  expect((await generated(JSON.stringify(withSchemas({ A: {} })))).schema).toContain('type A =')
})

test('an object is left as it is, by an upgrade, a patch and a filter', async () => {
  const input = {
    swagger: '2.0',
    paths: { '/a/{id}': { get: {} }, '/b': { get: { 'x-internal': true } } },
    definitions: { A: { type: 'string', enum: ['a'], title: undefined } },
  }
  const before = structuredClone(input)
  const patch = (document) => void document.definitions.A.enum.push('b')
  const { schema } = await generated(input, { patch, excludeInternal: true })
  expect(schema).toContain('type A = "a" | "b"')
  expect(input).toStrictEqual(before)
})

test('a dereferenced document gives the client of the document with its references', async () => {
  const build = (link: (name: string, target: object) => object) => {
    const properties: Record<string, object> = {}
    const Node = { type: 'object', properties }
    const Share = { type: 'number' }
    properties.children = { type: 'array', items: link('Node', Node) }
    properties.properties = link('100%25', Share)
    return documentWith({
      paths: reply(link('Node', Node)),
      components: { schemas: { Node, '100%': Share } },
    })
  }
  const written = fileWith(build((name) => ({ $ref: `#/components/schemas/${name}` })))
  expect((await generated(build((_, target) => target))).files).toEqual(
    (await generated(written)).files,
  )
})

test('a cycle with no name becomes a model, also through shared properties', async () => {
  const properties: Record<string, object> = {}
  properties.parent = { type: 'object', description: 'A copy', properties }
  const { schema } = await generated(documentWith({ paths: reply({ type: 'object', properties }) }))
  expect(schema).toMatch(/type (\w+) = \{[^}]*parent\?: \1;/)
})

test('schemas that share their parts do not multiply', async () => {
  let schema: object = { type: 'string' }
  for (let level = 0; level < 40; level++) schema = { properties: { a: schema, b: schema } }
  expect((await generated(documentWith({ paths: reply(schema) }))).schema.length).toBeLessThan(
    100_000,
  )
})

test('a large schema in two places is one model, and a large example stays data', async () => {
  const names = Array.from({ length: 120 }, (_, index) => `field${index}`)
  const example = { items: names.map((name) => ({ name })) }
  const large = { properties: Object.fromEntries(names.map((name) => [name, { type: 'string' }])) }
  const input = withSchemas({
    Pair: { properties: { a: large, b: large, c: { example }, d: { example } } },
  })
  const { files } = await generated(input)
  expect(files['models.ts']).toMatch(/a\?: (\w+);\s+b\?: \1;/)
  expect(files['models.ts']).toContain('field119?: string')
  expect(files['models.ts']).not.toContain('$ref')
})

test.each([
  [Promise.resolve({}), 'input is a Promise.'],
  [{}, 'input is not an OpenAPI document'],
  [withSchemas({ A: { type: String } }), 'no JSON (Function) at #/components/schemas/A/type'],
  [withSchemas({ A: { $ref: notes } }), 'A document in memory may not refer to files.'],
  [withSchemas({ A: { $ref: 'a.yaml' } }), 'A document in memory may not refer to files.'],
  ['openapi: 3.1.0\n  paths: [', 'input:2:'],
])('input %# is refused', async (input, reason) => {
  expect(await refusal(input)).toContain(reason)
})
