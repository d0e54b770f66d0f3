import { expect, test } from 'vitest'
import { compile } from '../support/compile'
import { clientSources, importClient } from '../support/generated'
import { formOf, startServer } from '../support/server'

const JSON_TYPE = 'application/json'
const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

const file = { type: 'string', format: 'binary' }
const fields = {
  reviewer: { type: ['integer', 'null'] },
  tags: { type: 'array', items: { type: 'integer' } },
}
const object = (properties: object, required: string[] = []) => ({
  schema: { type: 'object', properties, required },
})
const doc = object({ ...fields, file, pages: { type: 'array', items: file } })
const operation = (operationId: string, content: object) => ({
  patch: { operationId, requestBody: { content } },
})

const paths = {
  '/django': operation('django', { [JSON_TYPE]: doc, [FORM]: doc, [MULTIPART]: doc }),
  '/split': operation('split', {
    [JSON_TYPE]: object(fields),
    [MULTIPART]: object({ reviewer: { type: 'integer' }, file }),
  }),
  '/required': operation('required', {
    [JSON_TYPE]: object({ file }, ['file']),
    [MULTIPART]: object({ file }, ['file']),
  }),
  '/unlike': operation('unlike', {
    [JSON_TYPE]: object({ url: { type: 'string' } }, ['url']),
    [MULTIPART]: object({ title: { type: 'string' }, file }),
  }),
  '/open': operation('open', { [JSON_TYPE]: {}, [MULTIPART]: {} }),
}

async function setUp() {
  const server = await startServer()
  const api = await importClient({ paths })
  api.fetcher.configure({ baseUrl: server.origin })
  return { server, api }
}

test.each(['django', 'split', 'open'])('%s: JSON is sent until there is a file', async (name) => {
  const { server, api } = await setUp()
  await api[name]({ body: { reviewer: null, tags: [] } })
  expect(server.last.headers['content-type']).toBe(JSON_TYPE)
  expect(server.last.text).toBe('{"reviewer":null,"tags":[]}')

  await api[name]({ body: { reviewer: 1, file: new File(['x'], 'a.txt') } })
  const form = await formOf(server.last)
  expect(form.get('reviewer')).toBe('1')
  expect(form.get('file')).toMatchObject({ name: 'a.txt', size: 1 })
})

test('a file in a list or an object is found, and is a part of its own', async () => {
  const { server, api } = await setUp()
  await api.django({ body: { pages: [new Uint8Array(1), new Uint8Array(2)] } })
  expect((await formOf(server.last)).getAll('pages')).toMatchObject([{ size: 1 }, { size: 2 }])

  await api.open({ body: { people: [{ name: 'Ann', photo: new Blob(['xy']) }] } })
  expect([...(await formOf(server.last))]).toMatchObject([
    ['people[0][name]', 'Ann'],
    ['people[0][photo]', { size: 2 }],
  ])
})

test('multipart stays where the call names it, or JSON would need other fields', async () => {
  const { server, api } = await setUp()
  await api.fetcher
    .path('/django')
    .method('patch', MULTIPART)
    .send({ body: { reviewer: 1 } })
  expect([...(await formOf(server.last))]).toEqual([['reviewer', '1']])
  await api.unlike({ body: { title: 'a' } })
  expect([...(await formOf(server.last))]).toEqual([['title', 'a']])
})

test('the types take a file, null and an empty list', async () => {
  const usage = `import { django, split, required, unlike } from './api/index.js'
    const file = new Blob()
    django({ body: { reviewer: null, tags: [] } })
    django({ body: { file, pages: [file] } })
    django({ body: new FormData() })
    split({ body: { reviewer: null, tags: [] } })
    split({ body: { reviewer: 1, file } })
    required({ body: { file } })
    // @ts-expect-error
    split({ body: { reviewer: 'a' } })
    // @ts-expect-error
    required({ body: { file: 'a' } })
    // @ts-expect-error
    unlike({ body: { url: 'a' } })`
  expect(compile({ ...(await clientSources({ paths })), 'usage.ts': usage }).errors).toEqual([])
}, 60_000)
