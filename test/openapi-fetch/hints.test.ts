import { join } from 'node:path'
import { RequestError } from 'specfetch'
import { security } from 'specfetch/middleware'
import createClient from 'specfetch/openapi-fetch'
import { expect, test } from 'vitest'
import { content, DAY, day, FORMATS, list, object, TEXT } from '../dates/support'
import { documentWith, fileWith, generated } from '../generate/support'
import { formOf, json, raw, startServer } from '../support/server'

const BYTES = { type: 'string', format: 'binary' }
const replying = (schema, type?) => ({
  responses: { 200: { description: '', ...content(schema, type) } },
})

const DOCUMENT = documentWith({
  components: { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'key' } } },
  paths: {
    '/pets/{ids}': {
      get: {
        security: [{ key: [] }],
        parameters: [
          { name: 'ids', in: 'path', required: true, style: 'matrix', schema: list(TEXT) },
          { name: 'tags', in: 'query', explode: false, schema: list(TEXT) },
          { name: 'since', in: 'query', schema: DAY },
          { name: 'x-size', in: 'header', explode: true, schema: object({ w: TEXT }) },
          { name: 'theme', in: 'cookie', schema: TEXT },
        ],
        ...replying(object({ born: DAY })),
      },
    },
    '/photo': {
      post: {
        requestBody: content(object({ file: BYTES, taken: DAY }), 'multipart/form-data'),
        ...replying(TEXT, 'text/csv'),
      },
      get: replying(BYTES, 'image/png'),
    },
  },
})

async function setUp(...responders) {
  const { output } = await generated(fileWith(DOCUMENT), { formats: FORMATS })
  const { hints } = await import(join(output, 'client.ts'))
  const server = await startServer(...responders)
  const headers = { 'Content-Type': 'application/json' }
  return { server, client: createClient({ baseUrl: server.origin, hints, headers }) }
}

test('styles, dates and security follow the document', async () => {
  const born = '{"born":"2024-03-05"}'
  const { server, client } = await setUp(
    raw(200, born, 'application/octet-stream'),
    json({ born: '2024-03-05' }),
  )
  const params = {
    path: { ids: ['a', 'b'] },
    query: { tags: ['x', 'y'], since: day },
    header: { 'x-size': { w: '2' } },
    cookie: { theme: 'dark' },
  }
  expect((await client.GET('/pets/{ids}', { params })).data).toEqual({ born: day })
  expect(server.last).toMatchObject({
    target: '/pets/;ids=a,b?tags=x,y&since=2024-03-05',
    headers: { 'x-size': 'w=2', cookie: 'theme=dark' },
  })

  client.fetcher.use(security({ key: 'k' }))
  expect((await client.GET('/pets/{ids}', { params })).data).toEqual({ born: day })
  expect(server.last.target).toMatch(/&key=k$/)
  await expect(client.GET('/pets/{ids}')).rejects.toThrow(RequestError)
}, 120_000)

test('media types follow the document, both ways', async () => {
  const { server, client } = await setUp(
    raw(200, '1', 'text/csv'),
    raw(200, '{}', 'image/png'),
    raw(200, 'png'),
    json({ no: 1 }, 404),
  )
  const body = { file: new Blob(['png']), taken: day }
  expect((await client.POST('/photo', { body })).data).toBe('1')
  expect(server.last.headers.accept).toMatch(/^text\/csv/)
  expect(Object.fromEntries(await formOf(server.last))).toEqual({
    file: expect.any(Blob),
    taken: '2024-03-05',
  })

  expect((await client.GET('/photo')).data).toBeInstanceOf(Blob)
  expect((await client.GET('/photo', { parseAs: 'text' })).data).toBe('png')
  expect((await client.GET('/photo')).error).toEqual({ no: 1 })
})
