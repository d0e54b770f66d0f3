import { expect, test } from 'vitest'
import { importClient } from '../support/generated'
import { startServer } from '../support/server'
import { typeErrors } from './compile'
import { documentWith, fileWith, generated } from './support'

const generatedFrom = (fields: object) => generated(fileWith(documentWith(fields)))

test('an undeclared path parameter is a string, on its own path only', async () => {
  const shared = { $ref: '#/components/pathItems/item' }
  const id = { name: 'id', in: 'path', schema: { type: 'integer' } }
  const { output, warnings } = await generatedFrom({
    paths: { '/a/{id}': shared, '/b/{id}/{.name}#{note}': shared },
    components: { pathItems: { item: { parameters: [id], get: {} } } },
  })
  expect(
    typeErrors(output, {
      "paths['/a/{id}']['get']['parameters']['path']": '{ id: number }',
      "paths['/b/{id}/{.name}#{note}']['get']['parameters']['path']":
        '{ id: number, name: string }',
    }),
  ).toEqual([])
  expect(warnings).toEqual([expect.stringContaining('"name" is not declared')])
})

test('which operation keeps a repeated operationId does not depend on order', async () => {
  const item = { get: { operationId: 'find' } }
  const forward = await generatedFrom({ paths: { '/a': item, '/b': item } })
  const backward = await generatedFrom({ paths: { '/b': item, '/a': item } })
  expect(backward.files['operations.ts']).toBe(forward.files['operations.ts'])
  expect(backward.warnings).toEqual([expect.stringMatching(/^#\/paths\/~1b\/get: operationId/)])
})

test('OpenAPI 3.2: the query method, a shared media type and the cookie style', async () => {
  const { createFetcher, warnings } = await importClient({
    openapi: '3.2.0',
    paths: {
      '/a': {
        query: {
          parameters: [{ name: 'c', in: 'cookie', style: 'cookie', schema: { type: 'string' } }],
          requestBody: {
            content: {
              'application/x-www-form-urlencoded': { $ref: '#/components/mediaTypes/ids' },
            },
          },
        },
      },
    },
    components: { mediaTypes: { ids: { encoding: { ids: { explode: false } } } } },
  })
  const server = await startServer()
  const endpoint = createFetcher({ baseUrl: server.origin }).path('/a').method('query')
  await endpoint.send({ cookie: { c: 'a%20b' }, body: { ids: [1, 2] } })
  expect(warnings).toEqual([])
  expect(server.last).toMatchObject({
    method: 'QUERY',
    text: 'ids=1,2',
    headers: { cookie: 'c=a%20b' },
  })
})

test('a reference in an itemSchema is resolved', async () => {
  const content = { 'application/jsonl': { itemSchema: { $ref: '#/x-line' } } }
  const { schema } = await generatedFrom({
    openapi: '3.2.0',
    paths: { '/a': { get: { responses: { 200: { content } } } } },
    'x-line': { enum: ['tick'] },
  })
  expect(schema).toContain('"application/jsonl": $models.XLine[]')
  expect(schema).toContain('type XLine = "tick"')
})

test('whatever is skipped is named', async () => {
  const post = {
    parameters: [{ name: 'all', in: 'querystring' }, { name: 'lost' }],
    requestBody: { content: { 'multipart/mixed': { prefixEncoding: [] } } },
  }
  const { warnings } = await generatedFrom({
    openapi: '3.2.0',
    paths: { '/a': { post, additionalOperations: { COPY: {} } } },
  })
  expect(warnings).toEqual([
    '#/paths/~1a/additionalOperations: this is not supported, so it is skipped.',
    '#/paths/~1a/post/parameters/0: "in: querystring" is not supported, so it is skipped.',
    '#/paths/~1a/post/parameters/1: this parameter lacks "name" or "in", so it is skipped.',
    '#/paths/~1a/post/requestBody/content/multipart~1mixed/prefixEncoding: this is not supported, so it is skipped.',
  ])
})
