import { ApiError } from 'specfetch'
import { ValidationError, validate } from 'specfetch/contract'
import { retry } from 'specfetch/middleware'
import { events, lines } from 'specfetch/stream'
import { formats } from 'specfetch/validator'
import { expect, onTestFinished, test, vi } from 'vitest'
import { importClient } from '../support/generated'
import { json, raw, startServer } from '../support/server'
import { PETS, parameter, string } from './generated-document'

const REX = { id: 1, name: 'Rex', extra: true }
const ONE = { path: { id: 1 } }
const TENANT = { header: { 'X-Tenant': 'ab' } }

async function setUp(responders, layers = (_api) => [validate()]) {
  const server = await startServer(...responders)
  const api = await importClient(PETS, { validators: true })
  api.fetcher.configure({ baseUrl: server.origin })
  api.fetcher.use(...layers(api))
  return { ...api, server }
}

/** The fields that a call is refused for. */
const faults = (call) =>
  call.then(
    () => [],
    (error) => {
      expect(error).toBeInstanceOf(ValidationError)
      return error.issues.map(({ field }) => field)
    },
  )

test('a reply that fits comes back whole, and one that does not is refused', async () => {
  const { getPet } = await setUp([json(REX), json({ id: 1, name: 5, parent: { name: 'a' } })])
  expect((await getPet(ONE)).data).toEqual(REX)
  expect(await faults(getPet(ONE))).toEqual(['body.name', 'body.parent.id'])
})

test('the status picks the schema: exact, range, default', async () => {
  const problem = { title: 'No' }
  const { getPet, listPets } = await setUp([
    ...[json(problem, 404), json({}, 400), json(problem, 400), json({}, 500), json(REX, 201)],
    ...[raw(204), json({}, 500)],
  ])
  expect(await faults(getPet(ONE))).toEqual(['body.gone'])
  expect(await faults(getPet(ONE))).toEqual(['body.title'])
  await expect(getPet(ONE)).rejects.toBeInstanceOf(getPet.Error)
  await expect(getPet(ONE)).rejects.toBeInstanceOf(ApiError)
  expect(await faults(getPet(ONE))).toEqual(['status'])
  expect(await faults(getPet(ONE))).toEqual([])
  expect(await faults(listPets(TENANT))).toEqual(['body.title'])
})

test.each([
  ['["a"]', 'application/vnd.short+json', undefined, []],
  ['[1]', 'application/vnd.short+json; charset=utf-8', undefined, ['body.0']],
  ['<pet/>', 'application/xml', undefined, []],
  ['Rex', 'text/plain', undefined, []],
  ['Rexford', 'text/plain', undefined, ['body']],
  ['{"id":1}', 'text/plain', undefined, ['body.name']],
  ['{"id":1}', undefined, undefined, ['body.name']],
  ['', 'application/json', undefined, ['body']],
  ['{}', 'application/json', 'text', []],
  ['{}', 'application/json', 'blob', []],
  ['{}', 'application/json', 'stream', []],
])(
  'the reply %s, as %s and with parseAs %s, has the faults %j',
  async (text, type, parseAs, fields) => {
    const { getPet } = await setUp([raw(200, text, type)])
    expect(await faults(getPet(ONE, { parseAs }))).toEqual(fields)
  },
)

test('HEAD, a file reply and a missing optional body pass', async () => {
  const { hasPet, addOrder } = await setUp([json(REX), raw(200, 'png', 'image/png')])
  expect(await faults(hasPet(ONE))).toEqual([])
  expect(await (await addOrder()).data.text()).toBe('png')
})

test('bad arguments are listed together, and nothing is sent', async () => {
  const { listPets, getPet, addPet, fetcher, server } = await setUp([json([])])
  const bad = { query: { limit: 10 }, header: { 'x-TENANT': 'a' }, cookie: { session: 'x' } }
  expect(await faults(listPets(bad))).toEqual(['query.limit', 'cookie.session', 'header.x-tenant'])
  expect(await faults(listPets({}))).toEqual(['header.x-tenant'])
  expect(await faults(getPet({ path: { id: 1.5 } }))).toEqual(['path.id'])
  expect(await faults(addPet({ body: {} }))).toEqual(['body.name'])
  expect(await faults(addPet({}))).toEqual(['body'])
  const bound = listPets.via(fetcher.with({ query: { limit: 10 } }))
  expect(await faults(bound(TENANT))).toEqual(['query.limit'])
  expect(server.requests).toEqual([])
})

test('good arguments go out as they do with no validation', async () => {
  const { listPets, fetcher, createFetcher, server } = await setUp([json([])])
  const args = { query: { limit: null, since: new Date(0), other: 1 } }
  await listPets.via(fetcher.with({ header: { 'x-tenant': 'ab' } }))(args)
  await listPets.via(createFetcher({ baseUrl: server.origin }))({ ...args, ...TENANT })
  expect(server.requests[0]).toEqual(server.requests[1])
})

test('a header may come from a setting or from later middleware', async () => {
  const { listPets } = await setUp([json([])])
  const use = [{ onRequest: ({ request }) => void request.headers.set('x-tenant', 'ab') }]
  expect(await faults(listPets({}, { headers: TENANT.header }))).toEqual([])
  expect(await faults(listPets({}, { use }))).toEqual([])
  expect(await faults(listPets({ header: { 'X-Tenant': '' } }, { use }))).toEqual([])
})

test('retry does not repeat a request that lacks a header', async () => {
  const { listPets } = await setUp([json([])], () => [validate(), retry()])
  const counter = vi.fn((url, init, next) => next(url, init))
  expect(await faults(listPets({}, { use: [counter] }))).toEqual(['header.x-tenant'])
  expect(counter).toHaveBeenCalledOnce()
})

test('the contract covers the chain, by the media type in use', async () => {
  const { fetcher } = await setUp([json(REX)], ({ contract }) => [validate(contract)])
  const send = (type, body) =>
    faults(fetcher.path('/pets').method('post', type).grouped().create()({ body }))
  expect(await send(undefined, { name: 'Rex' })).toEqual([])
  expect(await send('application/x-www-form-urlencoded', { name: 'Rex' })).toEqual(['body.nick'])
  expect(await send('application/x-www-form-urlencoded', new URLSearchParams())).toEqual([])
  expect(await send('multipart/form-data', { note: new Blob(['a']), age: 'x' })).toEqual([
    'body.age',
  ])
  expect(await send('multipart/form-data', new FormData())).toEqual([])
  expect(await send('application/xml', '<pet/>')).toEqual([])
  expect(await send('application/xml', new Uint8Array(1))).toEqual([])
  expect(await faults(fetcher.path('/pets/{id}').method('get').create()({ id: 'x' }))).toEqual([
    'path.id',
  ])
})

test('a call with no schemas warns once, or goes to onUnchecked', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { fetcher } = await setUp([json({})])
  const get = fetcher.path('/pets/{id}').method('get').create()
  await get({ id: 1 })
  await get({ id: 1 })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('GET /pets/{id} is not checked')]])
  const onUnchecked = () => Promise.reject(new Error('Unchecked'))
  await expect(get({ id: 1 }, { use: [validate({ onUnchecked })] })).rejects.toThrow('Unchecked')
})

test('onMismatch reports, and lets everything through', async () => {
  const messages = []
  const onMismatch = (error) => messages.push(error.message)
  const { getPet } = await setUp([json({ id: 1 }), json({}, 404)], () => [validate({ onMismatch })])
  expect((await getPet({ path: { id: 'x' } })).data).toEqual({ id: 1 })
  await expect(getPet(ONE)).rejects.toBeInstanceOf(getPet.Error)
  expect(messages).toEqual([
    'GET /pets/{id} has a request that breaks the contract at path.id',
    'GET /pets/{id} answered 200, which breaks the contract at body.name',
    'GET /pets/{id} answered 404, which breaks the contract at body.gone',
  ])
})

test('formats are checked only on request', async () => {
  const { getPet } = await setUp([json({ ...REX, mail: 'none' })])
  expect(await faults(getPet(ONE))).toEqual([])
  expect(await faults(getPet(ONE, { use: [validate({ formats })] }))).toEqual(['body.mail'])
})

test.each([
  [lines, 'petLines', 'application/jsonl', (text) => `${text}\n`, 'item.name'],
  [events, 'petEvents', 'text/event-stream', (text) => `data: ${text}\n\n`, 'item.data.name'],
])('items are checked one by one (%#)', async (read, name, type, frame, field) => {
  const body = [REX, { id: 2 }, REX].map((item) => frame(JSON.stringify(item))).join('')
  const api = await setUp([raw(200, body, type)], () => [])
  const seen = []
  const drain = async (layer) => {
    for await (const item of read(api[name], undefined, { use: [layer] })) seen.push(item)
  }
  expect(await faults(drain(validate()))).toEqual([field])
  expect(seen).toHaveLength(1)

  const onMismatch = vi.fn()
  await drain(validate(api.contract, { onMismatch }))
  expect(seen).toHaveLength(4)
  expect(onMismatch).toHaveBeenCalledOnce()
})

test('a value with toJSON is judged by what is sent', async () => {
  const { addPet } = await setUp([json(REX)])
  expect(await faults(addPet({ body: { name: new URL('http://a.example') } }))).toEqual([])
  expect(await faults(addPet({ body: { name: { toJSON: () => 5 } } }))).toEqual(['body.name'])
})

test('a fault beside a deep body is a ValidationError, and no crash', async () => {
  const { addPet } = await setUp([json(REX)])
  const extra = Array.from({ length: 3000 }).reduce((inner) => [inner], [])
  expect(await faults(addPet({ body: { name: 5, extra } }))).toEqual(['body.name'])
})

test('what the template or fetch supplies is not missing, but a bad value is still bad', async () => {
  const parameters = [
    parameter('query', 'q', string, { required: true }),
    parameter('header', 'Accept-Language', { enum: ['nl'] }, { required: true }),
  ]
  const paths = { '/find?q={q}': { get: { parameters, responses: {} } } }
  const { fetcher, contract } = await importClient({ paths }, { validators: true })
  fetcher.configure({ baseUrl: (await startServer(json({}))).origin })
  fetcher.use(validate(contract))
  const endpoint = fetcher.path('/find?q={q}').method('get')
  expect(await faults(endpoint.create()({ q: 'a' }))).toEqual([])
  expect(
    await faults(
      endpoint.grouped().create()({ query: { q: 'a' }, header: { 'Accept-Language': 'x' } }),
    ),
  ).toEqual(['header.accept-language'])
  expect(await faults(endpoint.create()({}))).toEqual(['query.q'])
})
