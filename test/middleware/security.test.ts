import { apiKey, bearer, clientCredentials, security } from 'specfetch/middleware'
import { expect, test, vi } from 'vitest'
import { importClient } from '../support/generated'
import { json, startServer } from '../support/server'
import { accepting, through } from './support'

const securitySchemes = {
  header: { type: 'apiKey', in: 'header', name: 'x-key' },
  query: { type: 'apiKey', in: 'query', name: 'key' },
  cookie: { type: 'apiKey', in: 'cookie', name: 'sid' },
  user: { type: 'http', scheme: 'Basic' },
  token: { type: 'http', scheme: 'bearer' },
  other: { type: 'http', scheme: 'token' },
  oauth: { type: 'oauth2', flows: {} },
  certificate: { type: 'mutualTLS' },
}
const everything = {
  header: 'h',
  query: 'q',
  cookie: 'c',
  user: { username: 'u', password: 'p' },
  token: 't',
  other: 'o',
}

async function call(requirements: object[] | undefined, credentials: object, respond = json({})) {
  const server = await startServer(respond)
  const { createFetcher } = await importClient({
    security: [{ token: [] }],
    paths: { '/a': { get: { security: requirements } } },
    components: { securitySchemes },
  })
  const client = createFetcher({ baseUrl: server.origin, use: [security(credentials)] })
  const result = await client.path('/a').method('get').send()
  const sent = server.requests.map(({ headers, target }) =>
    [headers.authorization, headers['x-key'], headers.cookie, target.slice(2)].filter(Boolean),
  )
  return { result, sent: sent.at(-1) }
}

test.each([
  ["the document's default", undefined, ['Bearer t']],
  ['a public operation', [], []],
  ['only anonymous', [{}], []],
  ['optional', [{}, { header: [] }], ['h']],
  ['the first alternative', [{ user: [] }, { token: [] }], [`Basic ${btoa('u:p')}`]],
  ['a combination', [{ query: [], cookie: [], other: [] }], ['Token o', 'sid=c', '?key=q']],
  ['never half a combination', [{ header: [], oauth: [] }, { query: [] }], ['?key=q']],
  ['nothing that can be met', [{ certificate: [], header: [] }], []],
])('%s', async (_, requirements, expected) => {
  expect((await call(requirements, everything)).sent).toEqual(expected)
})

test('a function gets the scopes, and with no value yields to the next alternative', async () => {
  const oauth = vi.fn(() => undefined)
  const { sent } = await call([{ oauth: ['a', 'b'] }, { header: [] }], { oauth, header: 'h' })
  expect(oauth).toHaveBeenCalledWith(['a', 'b'])
  expect(sent).toEqual(['h'])
})

test('true stands for what the platform supplies', async () => {
  const { sent } = await call([{ certificate: [], header: [] }], { certificate: true, header: 'h' })
  expect(sent).toEqual(['h'])
})

test('bearer keeps its refresh', async () => {
  const token = bearer({ token: 'old', refresh: () => 'new' })
  expect((await call(undefined, { token }, accepting('new'))).result.status).toBe(200)
})

test("clientCredentials asks for the operation's scopes", async () => {
  const tokens = await startServer(json({ access_token: 'granted' }))
  const oauth = clientCredentials({ tokenUrl: tokens.origin, clientId: 'a', clientSecret: 'b' })
  expect((await call([{ oauth: ['write'] }], { oauth })).sent).toEqual(['Bearer granted'])
  expect(tokens.last.text).toContain('scope=write')
})

test('a misspelt scheme, or a client with no hints, is refused', async () => {
  expect((await call([], { tokn: 't' })).result.error.message).toContain(
    'no security scheme "tokn"',
  )
  const { get } = await through([security({ token: 't' })])
  expect((await get()).error.message).toContain('security() needs a client with hints')
})

test.each([
  ['token', bearer({ token: () => undefined })],
  ['token', bearer({ token: '', refresh: () => 'new' })],
  ['query', apiKey({ in: 'query', name: 'key', key: async () => null })],
])('middleware with no value yields to the next alternative (%#)', async (name, empty) => {
  const { sent } = await call([{ [name]: [] }, { header: [] }], { [name]: empty, header: 'h' })
  expect(sent).toEqual(['h'])
})

test('a bearer with no token still refreshes when nothing else is met', async () => {
  const token = bearer({ token: undefined, refresh: () => 'new' })
  const { sent } = await call([{ token: [] }, { header: [] }], { token }, accepting('new'))
  expect(sent).toEqual(['Bearer new'])
})

test("a bearer's token is asked for once", async () => {
  const token = vi.fn(() => 't')
  expect((await call(undefined, { token: bearer({ token }) })).sent).toEqual(['Bearer t'])
  expect(token).toHaveBeenCalledOnce()
})
