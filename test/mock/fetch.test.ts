import { items } from 'specfetch/paginate'
import { expect, test } from 'vitest'
import {
  content,
  DAY,
  FORMATS,
  INTEGER,
  inPath,
  list,
  mocksFor,
  object,
  ref,
  saying,
  TEXT,
} from './support'

const SCHEMAS = {
  Pet: object({ id: { ...INTEGER, minimum: 1 }, name: TEXT, born: DAY }, ['id', 'name', 'born']),
}
const responses = { 200: content(ref('Pet')), 404: content(object({ why: TEXT }, ['why'])) }
const parameters = [
  inPath('petId', INTEGER),
  { name: 'on', in: 'query', required: true, schema: DAY },
]
const PETS = {
  '/pets/{petId}': {
    get: { parameters, responses },
    put: { parameters, requestBody: { required: true, ...content(ref('Pet')) }, responses },
  },
}
const read = async (reply: Promise<Response>) => (await reply).json()

test('the most specific route answers, under any base', async () => {
  const [a, b] = [inPath('a'), inPath('b')]
  const { mockFetch } = await mocksFor({
    '/': { get: saying('root') },
    '/{a}/{b}': { get: saying('any', [a, b]) },
    '/photos': { get: saying('photos') },
    '/users/me': { get: saying('me') },
    '/users/{a}': { get: saying('user', [a]) },
    '/users/{a}/photos': { get: saying('own', [a]) },
  })
  const fetch = mockFetch()
  const answers = {
    '/photos': 'photos',
    '/users/me': 'me',
    '/users/photos': 'user',
    '/users/1/photos': 'own',
    '/x/y': 'any',
    '/': 'root',
  }
  for (const base of ['', '/api', 'https://a.test', 'https://me:pw@a.test/v1/x']) {
    for (const [path, text] of Object.entries(answers))
      expect(await read(fetch(base + path))).toBe(text)
  }
  expect(await read(fetch(new Request('http://a.test/photos')))).toBe('photos')
  expect(await read(mockFetch({ baseUrl: 'http://a.test/api/' })('/api/x/photos'))).toBe('any')
})

test('an unknown route is named without its query or credentials', async () => {
  const { mockFetch } = await mocksFor({ ...PETS, '/': { get: saying('root') } }, SCHEMAS)
  await expect(mockFetch()('https://me:pw@a.test/v1/cats?key=secret')).rejects.toThrow(
    /^mockFetch has no route for GET \/v1\/cats$/,
  )
  await expect(mockFetch()('/pets/1', { method: 'DELETE' })).rejects.toThrow('DELETE /pets/1')
  await expect(mockFetch({ baseUrl: '/v1' })('/v2/pets/1')).rejects.toThrow('GET /v2/pets/1')
})

test('one seed and request give one reply, and no request is judged', async () => {
  const { mockFetch } = await mocksFor(PETS, SCHEMAS)
  const fetch = mockFetch({ seed: 1 })
  const [one, two] = [await read(fetch('/pets/1')), await read(fetch('/pets/2'))]
  expect([one.id, two.id]).toEqual([1, 2])
  expect({ ...two, id: 1 }).not.toEqual(one)
  expect(await read(mockFetch({ seed: 1 })('https://b.test/v2/pets/2?key=k'))).toEqual(two)
  expect(await read(mockFetch({ seed: 2 })('/pets/2'))).not.toEqual(two)

  const broken = { method: 'PUT', body: '{', headers: { 'content-type': 'application/json' } }
  for (const id of ['x', '%', '-4']) {
    expect((await read(fetch(`/pets/${id}`, broken))).id).toBeGreaterThan(0)
  }
})

test('a status or a handler replaces one operation', async () => {
  const { mockFetch } = await mocksFor(PETS, SCHEMAS, { formats: FORMATS })
  const inputs: unknown[] = []
  const put = ({ path, query, body, mock }) => {
    inputs.push([path, query, body])
    return body ? { status: 200, body } : mock(404)
  }
  const fetch = mockFetch({ handlers: { 'GET /pets/{petId}': 404, 'PUT /pets/{petId}': put } })
  const missing = await fetch('/pets/1')
  expect([missing.status, await missing.json()]).toEqual([404, { why: expect.any(String) }])

  const pet = { id: 1, name: 'Rex', born: '2020-02-03' }
  const init = { method: 'PUT', headers: { 'content-type': 'application/json' } }
  expect(
    await read(fetch('/pets/7?on=2024-03-05', { ...init, body: JSON.stringify(pet) })),
  ).toEqual(pet)
  expect((await fetch('/pets/7', { ...init, body: '{' })).status).toBe(404)
  expect(inputs).toEqual([
    [{ petId: 7 }, { on: new Date('2024-03-05') }, { ...pet, born: new Date(pet.born) }],
    [{ petId: 7 }, {}, undefined],
  ])
})

test('a mistake in the options is named', async () => {
  const { mockFetch, mockRoutes } = await mocksFor(PETS, SCHEMAS)
  const withGet = (handler: unknown) => mockFetch({ handlers: { 'GET /pets/{petId}': handler } })
  expect(() => withGet(500)).toThrow("'GET /pets/{petId}' declares no status 500. It has 200, 404")
  expect(() => withGet('404')).toThrow('neither a function nor a status')
  await expect(withGet(() => {})('/pets/1')).rejects.toThrow('must return { status, body }')
  expect(() => mockRoutes({ handlers: { 'GET /cats': 404 } })).toThrow("no route 'GET /cats'")
  expect(() => mockRoutes({ 'GET /pets/{petId}': 404 })).toThrow('It takes seed, handlers')
})

test('a signal aborts the call, before or during it', async () => {
  const { mockFetch } = await mocksFor(PETS, SCHEMAS)
  const reason = new Error('enough')
  await expect(mockFetch()('/pets/1', { signal: AbortSignal.abort(reason) })).rejects.toBe(reason)
  const controller = new AbortController()
  const never = mockFetch({ handlers: { 'GET /pets/{petId}': () => new Promise(() => {}) } })
  const call = never(new Request('http://a.test/pets/1', { signal: controller.signal }))
  controller.abort(reason)
  await expect(call).rejects.toBe(reason)
})

test.each([
  ['a cursor', { cursor: ['query', 'after'], next: ({ data }) => data.meta.next }, 2],
  ['a page number', { page: ['query', 'page'] }, 4],
  ['a Link header', { link: 'header' }, 1],
])('paging by %s ends', async (_, paging, pages) => {
  const meta = object({ next: { type: ['string', 'null'] } }, ['next'])
  const Link = { schema: TEXT, example: '<https://real.test/more>; rel="next"' }
  const get = {
    operationId: 'listPets',
    parameters: [
      { name: 'after', in: 'query', schema: TEXT },
      { name: 'page', in: 'query', schema: INTEGER },
    ],
    responses: {
      200: {
        ...content(object({ pets: list(ref('Pet')), meta }, ['pets', 'meta'])),
        headers: { Link },
      },
    },
  }
  const { api, mockFetch } = await mocksFor({ '/pets': { get } }, SCHEMAS)
  let calls = 0
  const fetch = (url: string, init: RequestInit) =>
    ++calls > 9 ? Promise.reject(new Error('no end')) : mockFetch()(url, init)
  api.fetcher.configure({ baseUrl: 'http://a.test', fetch })
  for await (const pet of items(api.listPets, {}, { ...paging, items: ({ data }) => data.pets })) {
    expect(pet).toHaveProperty('name')
  }
  expect(calls).toBe(pages)
})
