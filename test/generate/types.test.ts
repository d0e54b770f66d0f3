import { expect, test } from 'vitest'
import { clientErrors, typeErrors } from './compile'
import { content, emitted, object, ref } from './emit-support'

const string = { type: 'string' }
const binary = { type: 'string', format: 'binary' }
const post = (requestBody: object) => ({
  post: { requestBody: { required: true, ...requestBody } },
})
const bodyOf = (path: string) => `paths['${path}']['post']['requestBody']['content']`

async function schemaErrors(schemas: object, equalTypes: Record<string, string>) {
  return typeErrors((await emitted({ components: { schemas } })).output, equalTypes)
}

test('a file is a Blob wherever one can be sent', async () => {
  const upload = object({
    one: binary,
    many: { type: 'array', items: binary },
    maybe: { ...binary, nullable: true },
    image: { contentMediaType: 'image/png' },
    typed: { ...string, contentMediaType: 'application/octet-stream' },
    base64: { ...string, contentMediaType: 'image/png', contentEncoding: 'base64' },
    html: { ...string, contentMediaType: 'text/html' },
    json: object({ inner: binary }),
  })
  const { output } = await emitted({
    paths: {
      '/parts': post(content(ref('Upload'), 'multipart/form-data')),
      '/raw': post(content(binary, 'image/png')),
      '/any': post(content(binary, '*/*')),
    },
    components: { schemas: { Upload: upload } },
  })
  expect(
    typeErrors(output, {
      "Schemas['Upload']": `{ one: Blob; many: Blob[]; maybe: Blob | null; image: Blob; typed: Blob
        base64: string; html: string; json: { inner: string } }`,
      [bodyOf('/raw')]: `{ 'image/png': Blob }`,
      [bodyOf('/any')]: `{ '*/*': Blob }`,
    }),
  ).toEqual([])
})

test('a schema shared with JSON, a form or a parameter is text there and a file elsewhere', async () => {
  const { output } = await emitted({
    paths: {
      '/json': post(content(ref('Note'), 'application/vnd.note+json')),
      '/form': post(content(object({ file: binary }), 'application/x-www-form-urlencoded')),
      '/parts': post(content({ allOf: [ref('Note')] }, 'multipart/form-data')),
      '/query': {
        get: { parameters: [{ name: 'q', in: 'query', required: true, schema: binary }] },
      },
    },
    components: {
      schemas: {
        File: binary,
        Note: object({ file: ref('File'), more: { type: 'array', items: ref('File') } }),
      },
    },
  })
  expect(
    typeErrors(output, {
      [bodyOf('/json')]: `{ 'application/vnd.note+json': { file: string; more: string[] } }`,
      [bodyOf('/form')]: `{ 'application/x-www-form-urlencoded': { file: string } }`,
      [bodyOf('/parts')]: `{ 'multipart/form-data': { file: Blob; more: Blob[] } }`,
      "paths['/query']['get']['parameters']['query']": '{ q: string }',
    }),
  ).toEqual([])
})

test('requests leave out readOnly and defaulted properties, and responses writeOnly ones', async () => {
  const user = object({
    id: ref('Id'),
    created: { ...string, readOnly: true },
    password: { allOf: [{ ...string, writeOnly: true }] },
  })
  Object.assign(user.properties, { role: { ...string, default: 'guest' } })
  const requestBody = { required: true, ...content(ref('User')) }
  const { files } = await emitted({
    paths: { '/users': { post: { requestBody, responses: { 200: content(ref('User')) } } } },
    components: { schemas: { User: user, Id: { type: 'integer', readOnly: true } } },
  })
  const usage = `
    import { postUsers } from './api/index.js'
    export const { data } = await postUsers({ body: { password: 'p' } })
    true satisfies Equal<typeof data, { id: number; created: string; role?: string }>
    true satisfies Equal<keyof typeof data, 'id' | 'created' | 'role'>
    // @ts-expect-error
    await postUsers({ body: { password: 'p', id: 1 } })`
  expect(clientErrors(files, usage)).toEqual([])
})

test('a document without readOnly or writeOnly has no markers to resolve', async () => {
  const { files } = await emitted({ components: { schemas: { A: object({ readOnly: string }) } } })
  expect(Object.values(files).join('')).not.toMatch(/\$Read|ResolveMarkers/)
})

test('x-nullable admits null, beside a $ref too', async () => {
  const nullable = { 'x-nullable': true }
  const A = object({
    text: { ...string, ...nullable },
    choice: { ...string, enum: ['a'], ...nullable },
    other: { ...ref('B'), ...nullable },
  })
  expect(
    await schemaErrors(
      { A, B: { type: 'integer' } },
      { "Schemas['A']": `{ text: string | null; choice: 'a' | null; other: number | null }` },
    ),
  ).toEqual([])
})

test('a free-form object takes anything, and does not loosen what it is combined with', async () => {
  const schemas = {
    Free: { type: 'object' },
    Both: { allOf: [{ type: 'object' }, true, object({ a: string })] },
    Defining: object({ a: string }, { $defs: { B: string } }),
  }
  expect(
    await schemaErrors(schemas, {
      "Schemas['Free']": 'Record<string, unknown>',
      "keyof Schemas['Both']": `'a'`,
      "keyof Schemas['Defining']": `'a'`,
    }),
  ).toEqual([])
})

test('schemas that contain or extend themselves compile', async () => {
  const schemas = {
    Tree: { oneOf: [string, { type: 'array', items: ref('Tree') }] },
    Pet: object(
      { kind: string },
      { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
    ),
    Cat: { allOf: [ref('Pet'), object({ lives: { type: 'integer' } })] },
    Dog: { allOf: [ref('Pet'), object({ bark: string })] },
    Loop: { anyOf: [string, ref('Loop')] },
  }
  expect(
    await schemaErrors(schemas, {
      "Schemas['Tree']": `string | Schemas['Tree'][]`,
      "Schemas['Pet']": `{ kind: 'Cat'; lives: number } | { kind: 'Dog'; bark: string }`,
      "Schemas['Loop']": 'string',
    }),
  ).toEqual([])
})

test('a $ref into the middle of a schema or a path has that type', async () => {
  const list = { type: 'array', items: { type: 'integer' } }
  const schemas = {
    A: { allOf: [object({ a: string }), object({ b: list })] },
    Item: ref('A/allOf/1/properties/b/items'),
    Sent: { $ref: '#/paths/~1a/post/requestBody/content/application~1json/schema' },
  }
  const { output } = await emitted({
    paths: { '/a': post(content(list)) },
    components: { schemas },
  })
  expect(
    typeErrors(output, { "Schemas['Item']": 'number', "Schemas['Sent']": 'number[]' }),
  ).toEqual([])
})

test('parameters: the reserved headers are optional, and JSON content has its schema', async () => {
  const headers = ['Accept', 'content-type', 'Authorization', 'X-Key']
  const parameters = [
    ...headers.map((name) => ({ name, in: 'header', required: true, schema: string })),
    { name: 'accept', in: 'query', required: true, ...content(object({ a: string })) },
  ]
  const { output } = await emitted({ paths: { '/a': { get: { parameters } } } })
  const group = (name: string) => `paths['/a']['get']['parameters']['${name}']`
  expect(
    typeErrors(output, {
      [group('header')]:
        `{ Accept?: string; 'content-type'?: string; Authorization?: string; 'X-Key': string }`,
      [group('query')]: '{ accept: { a: string } }',
    }),
  ).toEqual([])
})

test('the query method and itemSchema of OpenAPI 3.2 are typed', async () => {
  const query = {
    requestBody: { required: true, ...content(object({ text: string })) },
    responses: { 200: content({ type: 'integer' }) },
  }
  const lines = { content: { 'application/jsonl': { itemSchema: object({ n: string }) } } }
  const { files } = await emitted({
    openapi: '3.2.0',
    paths: {
      '/a': { query: { ...query, operationId: 'search' }, get: { responses: { 200: lines } } },
      '/b': { $ref: '#/components/pathItems/B' },
    },
    components: { pathItems: { B: { query } } },
  })
  const usage = `
    import { type paths, queryB, search } from './api/index.js'
    export const a: number = (await search({ body: { text: 'a' } })).data
    export const b: number = (await queryB({ body: { text: 'a' } })).data
    // @ts-expect-error
    await search({ body: { text: 1 } })
    type Lines = paths['/a']['get']['responses'][200]['content']['application/jsonl']
    true satisfies Equal<Lines, { n: string }[]>`
  expect(clientErrors(files, usage)).toEqual([])
})
