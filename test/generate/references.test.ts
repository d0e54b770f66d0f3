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
  serve,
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

test('beside a $ref in 3.0, a description is kept and structure is ignored', async () => {
  const A = { ...schema('B'), description: 'An age.', allOf: { 3: {} }, enum: [1] }
  const document = { ...withSchemas({ A, B: { type: 'number' } }), openapi: '3.0.3' }
  const output = await generated(fileWith(document))
  expect(output.warnings).toEqual([])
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

const holding = (name: string, value: object) => ({
  type: 'object',
  properties: { [name]: value },
  required: [name],
})

test('beside a $ref in 3.1, every keyword counts', async () => {
  const schemas = {
    Base: holding('a', { type: 'string' }),
    Count: { type: 'number' },
    More: { ...schema('Base'), ...holding('b', schema('Count')) },
    One: { ...schema('Count'), enum: [1] },
  }
  const { output, warnings } = await generated(fileWith(withSchemas(schemas)))
  expect(warnings).toEqual([])
  const types = { "[Schemas['More']['a'], Schemas['More']['b']]": '[string, number]' }
  expect(typeErrors(output, { ...types, "Schemas['One']": '1' })).toEqual([])
})

test('a $ref finds an $id of the document, with no download', async () => {
  const requests: unknown[] = []
  const origin = await serve((request, response) =>
    response.end(String(requests.push(request.url))),
  )
  const $defs = { x: { const: 'x' }, y: { $anchor: 'y', const: 'y' }, n: { $id: 'n', const: 'n' } }
  const schemas = {
    Decoy: { example: { $id: 'urn:a:b', const: 'example' }, $defs: { y: { $anchor: 'y' } } },
    Pet: { $id: `${origin}/s/pet`, $defs, ...holding('own', { $ref: '#/$defs/x' }) },
    Near: { $id: `${origin}/s/near`, $ref: 'n' },
    Outer: { $id: `${origin}/s/outer`, $defs: { x: { const: 'o' } }, $ref: '#/$defs/x' },
    Rooted: { $id: 'rooted.json', ...schema('Urn') },
    Urn: { $id: 'urn:a:b', const: 'urn', $dynamicAnchor: 'node' },
    A: { $ref: `${origin}/s/pet#/$defs/x` },
    B: { $ref: `${origin}/s/pet#y` },
    C: { $ref: 'urn:a:b' },
    D: { $ref: './rooted.json' },
    E: { $dynamicRef: '#node' },
    Cat: { $id: 'urn:cat', type: 'object' },
    Any: {
      oneOf: [{ $ref: 'urn:cat' }],
      discriminator: { propertyName: 'kind', mapping: { meow: 'urn:cat' } },
    },
  }
  const { output, warnings } = await generated(fileWith(withSchemas(schemas)))
  expect([warnings, requests]).toEqual([[], []])
  expect(
    typeErrors(output, {
      "[Schemas['Pet']['own'], Schemas['Near'], Schemas['Outer']]": "['x', 'n', 'o']",
      "[Schemas['A'], Schemas['B'], Schemas['Any']['kind']]": "['x', 'y', 'meow']",
      "[Schemas['C'], Schemas['D'], Schemas['E']]": "['urn', 'urn', 'urn']",
    }),
  ).toEqual([])
})

test('a fault in a refinement or beside a $ref is a warning, and nothing is downloaded', async () => {
  const requests: unknown[] = []
  const origin = await serve((request, response) =>
    response.end(String(requests.push(request.url))),
  )
  const properties = { bad: schema('Nope'), good: { $ref: 'good.json' } }
  const folder = folderWith({
    'api.json': withSchemas({
      A: { type: 'object', if: 'yes', else: { $ref: 'deep.json' }, dependencies: { a: ['b'] } },
      B: { ...schema('A'), properties, required: ['good'], contains: { $ref: `${origin}/a` } },
    }),
    'deep.json': { items: { $ref: `${origin}/b` } },
    'good.json': { type: 'number' },
  })
  const { output, warnings } = await generated(join(folder, 'api.json'))
  expect(requests).toEqual([])
  expect(warnings.map((warning) => /schemas\/(\S+) is left out/.exec(warning)?.[1])).toEqual([
    'A/if',
    'A/else',
    'B/properties/bad',
    'B/contains',
  ])
  const types = { 'keyof Schemas': "'A' | 'B' | 'good'", "Schemas['B']['good']": 'number' }
  expect(typeErrors(output, types)).toEqual([])
})

test('a filter keeps what a refinement refers to, under a name that no other had', async () => {
  const body = {
    else: { $ref: 'b/pet.json' },
    propertyNames: schema('Key'),
    items: { $ref: 'pet.json' },
  }
  const responses = { 200: { content: { 'application/json': { schema: body } } } }
  const folder = folderWith({
    'api.json': {
      ...withSchemas({ Key: {}, Unused: {} }),
      paths: { '/a': { get: { responses } } },
    },
    'pet.json': { const: 1 },
    'b/pet.json': { const: 2 },
  })
  const { output } = await generated(join(folder, 'api.json'), { include: ['/a'] })
  const types = { 'keyof Schemas': "'Key' | 'pet' | 'pet_2'", "Schemas['pet']": '1' }
  expect(typeErrors(output, types)).toEqual([])
})
