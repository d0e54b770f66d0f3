import { join } from 'node:path'
import { expect, test } from 'vitest'
import { typeErrors } from './compile'
import {
  documentWith,
  fileWith,
  fixture,
  folderWith,
  generated,
  refusal,
  withSchemas,
} from './support'

const schema = (pointer: string) => ({ $ref: `#/components/schemas/${pointer}` })

test('a document in many files keeps its names, recursion and discriminators', async () => {
  const { output, warnings } = await generated(fixture('split/openapi.yaml'))
  const get = `paths['/shapes/{id}']['get']`
  expect(warnings).toEqual([])
  expect(
    typeErrors(output, {
      'keyof Schemas': `'Shape' | 'circle' | 'group' | 'Shape_2'`,
      "Schemas['Shape']": `{ kind: 'round', radius: number } | { kind: 'many', members: Schemas['Shape'][] }`,
      [`${get}['parameters']['path']`]: '{ id: number }',
      [`${get}['responses'][200]['content']['application/json']`]: `Schemas['Shape']`,
      [`${get}['responses'][404]['content']['application/json']`]: `'missing'`,
    }),
  ).toEqual([])
})

test('a $ref may point into the middle of a schema or a path, or at an anchor', async () => {
  const list = { type: 'array', items: { $anchor: 'flag', type: 'boolean' } }
  const limit = { name: 'limit', in: 'query', required: true, schema: { type: 'integer' } }
  const document = {
    ...withSchemas({
      A: { allOf: [{}, { properties: { b: list } }] },
      B: schema('A/allOf/1/properties/b/items'),
      C: { $ref: '#flag' },
    }),
    paths: {
      '/a/{b}': { get: { parameters: [limit] } },
      '/c': { get: { parameters: [{ $ref: '#/paths/~1a~1%7Bb%7D/get/parameters/0' }] } },
    },
  }
  const { output } = await generated(fileWith(document))
  expect(
    typeErrors(output, {
      "[Schemas['B'], Schemas['C']]": '[boolean, boolean]',
      "paths['/c']['get']['parameters']['query']": '{ limit: number }',
    }),
  ).toEqual([])
})

test('data that looks like a reference is data, and a property may have any name', async () => {
  const data = { $ref: 'missing.yaml' }
  const properties = {
    $ref: { type: 'string' },
    example: schema('B'),
    '100%': { properties: { ['__proto__']: schema('B') }, required: ['__proto__'] },
  }
  const A = { properties, required: Object.keys(properties), example: data, 'x-a': data }
  const { output } = await generated(fileWith(withSchemas({ A, B: { type: 'number' } })))
  const expected = `{ $ref: string, example: number, '100%': { __proto__: number } }`
  expect(typeErrors(output, { "Schemas['A']": expected })).toEqual([])
})

test('beside a $ref, a description is kept and structure is ignored', async () => {
  const A = { ...schema('B'), description: 'An age.', allOf: { 3: {} } }
  const output = await generated(fileWith(withSchemas({ A, B: { type: 'number' } })))
  expect(output.schema).toMatch(/An age\. \*\/\s+export type A = B;/)
})

test('a discriminator may map to a bare name, and a broken entry is a warning', async () => {
  const discriminator = { propertyName: 'kind', mapping: { meow: 'Cat', woof: 'Dog' } }
  const { output, warnings } = await generated(
    fileWith(
      withSchemas({ Cat: { type: 'object' }, Pet: { oneOf: [schema('Cat')], discriminator } }),
    ),
  )
  expect(typeErrors(output, { "Schemas['Pet']": `{ kind: 'meow' }` })).toEqual([])
  expect(warnings).toEqual([expect.stringContaining('"woof" is left out')])
})

test.each([
  ['no target', { A: schema('Nope') }, /schemas\/A: cannot resolve .* has no "Nope"/],
  ['an inherited name', { A: schema('constructor') }, /has no "constructor"/],
  ['no file', { A: { $ref: 'b.yaml' } }, /schemas\/A: .*Cannot read .*b\.yaml: no such file/],
  ['no anchor', { A: { $ref: '#b' } }, /has no such \$anchor/],
  ['a ring', { A: schema('B'), B: schema('A') }, /leads back to itself/],
  [
    'endless inlining',
    { A: { properties: { b: { properties: schema('A/properties') } } } },
    /A\/properties\/b\/properties: this \$ref contains itself/,
  ],
])('a $ref with %s is refused', async (_, schemas, message) => {
  expect(await refusal(fileWith(withSchemas(schemas)))).toMatch(message)
})

test('a fault in a second file is placed in that file', async () => {
  const folder = folderWith({
    'api.json': documentWith({ paths: { '/a': { $ref: 'a.yaml' } } }),
    'a.yaml': 'get:\n  parameters: id',
  })
  expect(await refusal(join(folder, 'api.json'))).toContain(
    'a.yaml#/get/parameters: expected a list, found a string',
  )
})
