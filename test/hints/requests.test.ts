import { describe, expect, test } from 'vitest'
import { importClient } from '../support/generated'
import { formOf, raw, startServer } from '../support/server'

const list = { type: 'array', items: { type: 'string' } }
const record = { type: 'object' }
const file = { type: 'string', format: 'binary' }

/** What a server gets from the one operation of a document. */
async function received(operation: object, args?: object, fields: object = {}) {
  const server = await startServer()
  const { createFetcher } = await importClient({ paths: { '/a': { post: operation } }, ...fields })
  await createFetcher({ baseUrl: server.origin }).path('/a').method('post').grouped().create()(args)
  return server.last
}

const withBody = (content: object) => ({ requestBody: { content } })

describe('parameters', () => {
  test.each([
    ['an object is exploded form', { schema: record }, { a: 1, b: 2 }, 'a=1&b=2'],
    ['deepObject', { style: 'deepObject', schema: record }, { a: 1 }, 'q%5Ba%5D=1'],
    [
      'a delimited style is not exploded',
      { style: 'pipeDelimited', schema: list },
      [1, 2],
      'q=1%7C2',
    ],
    ['JSON content quotes a string', { content: { 'application/json': {} } }, 'a', 'q=%22a%22'],
    ['JSON content keeps an empty list', { content: { 'application/json': {} } }, [], 'q=%5B%5D'],
    ['text content', { content: { 'text/plain': {} } }, 'a b', 'q=a%20b'],
  ])('%s', async (_, parameter, q, expected) => {
    const parameters = [{ name: 'q', in: 'query', ...parameter }]
    expect((await received({ parameters }, { query: { q } })).target).toBe(`/a?${expected}`)
  })

  test('a parameter that departs from what the API shares keeps its own style', async () => {
    const commas = ['a', 'b', 'c'].map((name) => ({
      name,
      in: 'query',
      explode: false,
      schema: list,
    }))
    const parameters = [...commas, { name: 'constructor', in: 'query', schema: list }]
    const { target } = await received({ parameters }, { query: { a: [1, 2], constructor: [3, 4] } })
    expect(target).toBe('/a?a=1,2&constructor=3&constructor=4')
  })

  test('JSON content in a header is ASCII', async () => {
    const parameters = [{ name: 'arg', in: 'header', content: { 'application/json': {} } }]
    const { headers } = await received({ parameters }, { header: { arg: { name: 'é😀' } } })
    expect(headers.arg).toBe('{"name":"\\u00e9\\ud83d\\ude00"}')
  })

  test('styles() wins over a hint', async () => {
    const parameters = [{ name: 'q', in: 'query', explode: false, schema: list }]
    const { fetcher } = await importClient({ paths: { '/a': { get: { parameters } } } })
    const endpoint = fetcher.path('/a').method('get')
    expect(endpoint.create().url({ q: [1, 2] })).toBe('/a?q=1,2')
    const exploded = endpoint.styles({ query: { q: { explode: true } } })
    expect(exploded.create().url({ q: [1, 2] })).toBe('/a?q=1&q=2')
  })

  test('a style that its location forbids gives a warning and the default', async () => {
    const parameters = [{ name: 'q', in: 'query', style: 'matrix', schema: list }]
    const { fetcher, warnings } = await importClient({ paths: { '/a': { get: { parameters } } } })
    expect(warnings).toContain('GET /a: style "matrix" is not allowed in query, so "form" is used.')
    expect(
      fetcher
        .path('/a')
        .method('get')
        .create()
        .url({ q: [1, 2] }),
    ).toBe('/a?q=1&q=2')
  })
})

describe('bodies', () => {
  const FORM = 'application/x-www-form-urlencoded'
  const MULTIPART = 'multipart/form-data'

  test.each([
    [['application/xml', FORM, 'application/json'], 'application/json'],
    [[MULTIPART, FORM], FORM],
    [['application/xml', 'application/vnd.api+json'], 'application/vnd.api+json'],
    [['*/*'], 'application/json'],
    [['application/x-amz-json-1.1'], 'application/x-amz-json-1.1'],
  ])('of %j, %s is sent', async (declared, expected) => {
    const content = Object.fromEntries(declared.map((type) => [type, { schema: record }]))
    const { headers, text } = await received(withBody(content), { body: { a: 1 } })
    expect(headers['content-type']).toBe(expected)
    expect(text).toBe(expected === FORM ? 'a=1' : '{"a":1}')
  })

  test('multipart is sent when it alone can carry a file', async () => {
    const schema = { properties: { file } }
    const content = { 'application/json': { schema }, [MULTIPART]: { schema } }
    const form = await formOf(
      await received(withBody(content), { body: { file: new Blob(['x']) } }),
    )
    expect(await (form.get('file') as File).text()).toBe('x')
  })

  test('a form field follows its style, and with none an object is JSON', async () => {
    const encoding = { deep: { style: 'deepObject', explode: true } }
    const body = { deep: { a: [1] }, plain: { a: 1 }, list: [1, 2] }
    const { text } = await received(withBody({ [FORM]: { encoding } }), { body })
    expect(decodeURIComponent(text)).toBe('deep[a][0]=1&plain={"a":1}&list=1&list=2')
  })

  test("a part has its declared type, unless the caller's Blob has one", async () => {
    const encoding = { bare: { contentType: 'image/png' }, own: { contentType: 'image/png' } }
    const body = { bare: new File(['x'], 'a.png'), own: new Blob(['x'], { type: 'image/gif' }) }
    const form = await formOf(await received(withBody({ [MULTIPART]: { encoding } }), { body }))
    expect(form.get('bare')).toMatchObject({ name: 'a.png', type: 'image/png' })
    expect(form.get('own')).toMatchObject({ type: 'image/gif' })
  })

  test.each([
    ['3.0.3', ['1', '2']],
    ['3.1.0', ['1,2']],
  ])('in OpenAPI %s a multipart list with a style gives %j', async (openapi, expected) => {
    const content = { [MULTIPART]: { encoding: { ids: { style: 'form', explode: false } } } }
    const request = await received(withBody(content), { body: { ids: [1, 2] } }, { openapi })
    expect((await formOf(request)).getAll('ids')).toEqual(expected)
  })

  test.each([
    ['application/x-ndjson', ''],
    ['application/jsonl', ''],
    ['application/stream+json', ''],
    ['application/json-seq', '\x1e'],
    ['application/geo+json-seq', '\x1e'],
  ])('a list is sent as %s, a record for each item', async (type, start) => {
    const request = await received(withBody({ [type]: {} }), { body: [{ a: 1 }, null, 'b\n'] })
    expect(request.headers['content-type']).toBe(type)
    expect(request.text).toBe(`${start}{"a":1}\n${start}null\n${start}"b\\n"\n`)
  })
})

describe('replies', () => {
  test.each([
    [{ 'application/xml': {}, 'application/json': {} }, 'application/json', [1]],
    [{ '*/*': { schema: record } }, 'application/json', [1]],
    [{ 'text/csv': {} }, 'text/csv', '[1]'],
    [{ 'application/pdf': {} }, 'application/pdf', expect.any(Blob)],
    [{ 'text/csv': { schema: file } }, 'text/csv', expect.any(Blob)],
  ])('for %j the client accepts %s', async (content, accept, data) => {
    const server = await startServer(raw(200, '[1]', accept))
    const get = { responses: { 200: { description: '', content } } }
    const { createFetcher } = await importClient({ paths: { '/a': { get } } })
    const result = await createFetcher({ baseUrl: server.origin }).path('/a').method('get').send()
    const fallback = accept === 'application/json' ? '' : ', */*;q=0.1'
    expect(server.last.headers.accept).toBe(accept + fallback)
    expect(result.data).toEqual(data)
  })
})

describe('servers', () => {
  const document = {
    servers: [{ url: 'https://{zone}.api.test/', variables: { zone: { default: 'eu' } } }],
    paths: {
      '/a': { get: {} },
      '/b': {
        servers: [{ url: 'https://path.test' }],
        get: {},
        put: { servers: [{ url: 'https://operation.test' }] },
      },
    },
  }
  const urls = (client) =>
    [
      ['/a', 'get'],
      ['/b', 'get'],
      ['/b', 'put'],
    ].map(([path, method]) => client.path(path).method(method).create().url())

  test('the nearest server applies', async () => {
    const { fetcher } = await importClient(document)
    expect(urls(fetcher)).toEqual([
      'https://eu.api.test/a',
      'https://path.test/b',
      'https://operation.test/b',
    ])
  })

  test("a user's baseUrl wins over all of them, and configure() keeps the hints", async () => {
    const { fetcher } = await importClient(document)
    fetcher.configure({ baseUrl: '/own' })
    expect(urls(fetcher)).toEqual(['/own/a', '/own/b', '/own/b'])
    fetcher.configure({})
    expect(urls(fetcher)[0]).toBe('https://eu.api.test/a')
  })
})

test("middleware sees each operation's security requirements", async () => {
  const { createFetcher } = await importClient({
    security: [{ oauth: ['read'] }],
    paths: { '/a': { get: {}, put: { security: [] }, post: { security: [{ key: [] }, {}] } } },
    components: {
      securitySchemes: {
        oauth: { type: 'oauth2', flows: {} },
        key: { type: 'apiKey', in: 'query', name: 'k' },
      },
    },
  })
  const onRequest = ({ security, securitySchemes }) => Response.json([security, securitySchemes])
  const item = createFetcher({ use: [{ onRequest }] }).path('/a')
  const seen = async (method: string) => (await item.method(method).send()).data
  expect(await seen('get')).toEqual([
    [{ oauth: ['read'] }],
    { oauth: { type: 'oauth2' }, key: { type: 'apiKey', in: 'query', name: 'k' } },
  ])
  expect((await seen('put'))[0]).toEqual([])
  expect((await seen('post'))[0]).toEqual([{ key: [] }, {}])
})
