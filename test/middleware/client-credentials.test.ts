import { inspect } from 'node:util'
import { clientCredentials, logger, retry, TokenError } from 'specfetch/middleware'
import { Agent } from 'undici'
import { expect, onTestFinished, test, vi } from 'vitest'
import { hangUp, json, type Responder, raw, redirect, startServer } from '../support/server'
import { accepting, statusesOf, through, times } from './support'

async function authority(options: object = {}, ...faults: Responder[]) {
  let issued = 0
  const grant: Responder = (response, request) =>
    json({ access_token: `t${++issued}`, token_type: 'Bearer', expires_in: 600 })(response, request)
  const server = await startServer(...faults, grant)
  const settings = {
    tokenUrl: server.origin,
    clientId: 'my app',
    clientSecret: 's3:cr&t',
    ...options,
  }
  const scopes = () => server.requests.map(({ text }) => new URLSearchParams(text).get('scope'))
  return { tokens: server, scopes, oauth: clientCredentials(settings) }
}

test('concurrent calls share one token request, written as RFC 6749 says', async () => {
  const { oauth, tokens } = await authority({ scopes: ['b', 'a'], params: { audience: 'x' } })
  const { get } = await through([oauth], accepting('t1'))
  expect(statusesOf(await Promise.all(times(20, () => get())))).toEqual([200])
  expect(tokens.requests).toMatchObject([
    {
      method: 'POST',
      text: 'audience=x&grant_type=client_credentials&scope=a+b',
      headers: { authorization: `Basic ${btoa('my+app:s3%3Acr%26t')}` },
    },
  ])
})

test('the id and secret can go in the body', async () => {
  const { oauth, tokens } = await authority({ credentialsIn: 'body' })
  await (await through([oauth])).get()
  expect(tokens.last.text).toBe(
    'grant_type=client_credentials&client_id=my+app&client_secret=s3%3Acr%26t',
  )
  expect(tokens.last.headers.authorization).toBeUndefined()
})

test('a token is renewed before it expires', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const { get, sent } = await through([(await authority()).oauth])
  for (const seconds of [0, 569, 2]) {
    vi.setSystemTime(Date.now() + seconds * 1000)
    await get()
  }
  expect(sent('authorization')).toEqual(['Bearer t1', 'Bearer t1', 'Bearer t2'])
})

test('a revoked token is replaced once for a storm of 401s', async () => {
  const { oauth, tokens } = await authority()
  const { get } = await through([oauth], accepting('t2'))
  expect(statusesOf(await Promise.all(times(30, () => get())))).toEqual([200])
  expect(tokens.requests).toHaveLength(2)
})

test('scopes add up from client to call, and each set has its own token', async () => {
  const { oauth, scopes } = await authority({ scopes: ['read'] })
  const { get, client, sent } = await through([oauth])
  const admin = client.with({}, { use: [oauth.withScopes('admin')] })
  await admin.path('/a').method('get').use(oauth.withScopes('write')).send()
  await get(undefined, { use: [oauth.withScopes('write', 'admin')] })
  await get()
  expect(scopes()).toEqual(['read', 'admin read', 'admin read write'])
  expect(sent('authorization')).toEqual(['Bearer t3', 'Bearer t3', 'Bearer t1'])
})

test('nested layers replay a 401 once between them', async () => {
  const { oauth } = await authority()
  const { get, server } = await through([oauth, oauth.withScopes('write')], accepting())
  expect((await get()).status).toBe(401)
  expect(server.requests).toHaveLength(2)
})

test.each([
  [json({ error: 'invalid_client', error_description: 's3:cr&t' }, 401), '401 with invalid_client'],
  [json({ error: 'bad s3:cr&t' }, 400), '400 with no bearer token'],
  [raw(200, '<html>s3:cr&t'), '200 with no bearer token'],
  [
    json({ access_token: 's3:cr&t', token_type: 'mac' }),
    '200 with the token_type "mac", which is not Bearer',
  ],
  [json({ access_token: 'abc', token_type: 'abc' }), '200 with a token_type, which is not Bearer'],
  [redirect(307, '/elsewhere'), '307 with no bearer token'],
])('a refusal is a TokenError, and is not cached (%#)', async (fault, message) => {
  const { get } = await through([(await authority({}, fault)).oauth])
  const { status, error } = await get()
  expect(status).toBe(0)
  expect(error).toBeInstanceOf(TokenError)
  expect(error.message).toBe(`The token endpoint answered ${message}`)
  expect(inspect(error)).not.toContain('s3:cr')
  expect((await get()).status).toBe(200)
})

test('retry covers the token endpoint, whose request is no attempt of the call', async () => {
  const { oauth } = await authority({}, hangUp, json({}, 503))
  const log = vi.fn()
  const { get } = await through([logger({ log }), retry({ delay: 0 }), oauth])
  expect((await get()).status).toBe(200)
  expect(log).toHaveBeenCalledOnce()
})

test('a stalled token request ends, so that later calls can ask again', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const { oauth } = await authority({ fetch: () => new Promise(() => {}) })
  const result = (await through([oauth])).get()
  await vi.advanceTimersByTimeAsync(30_000)
  expect((await result).error.name).toBe('TimeoutError')
})

test("the token request goes through the call's dispatcher, without its headers", async () => {
  const { oauth, tokens } = await authority()
  const dispatcher = new Agent()
  onTestFinished(() => dispatcher.destroy())
  const dispatch = vi.spyOn(dispatcher, 'dispatch')
  const { get, server } = await through([oauth])
  await get(undefined, { dispatcher, headers: { 'x-tenant': 'a' } })
  expect(dispatch.mock.calls.map(([{ origin }]) => origin)).toEqual([tokens.origin, server.origin])
  expect(tokens.last.headers['x-tenant']).toBeUndefined()
})

test("retry heeds the token endpoint's Retry-After", async () => {
  const { oauth, tokens } = await authority({}, raw(429, '', undefined, { 'retry-after': '61' }))
  const { error } = await (await through([retry({ delay: 0 }), oauth])).get()
  expect(error).toBeInstanceOf(TokenError)
  expect(tokens.requests).toHaveLength(1)
})
