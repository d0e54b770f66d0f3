import { AsyncLocalStorage } from 'node:async_hooks'
import { inspect } from 'node:util'
import { RequestError } from 'specfetch'
import { bearer } from 'specfetch/middleware'
import { expect, onTestFinished, test, vi } from 'vitest'
import { streamOf, stubbed } from '../support/client'
import { formOf, json } from '../support/server'
import { accepting, deferred, statusesOf, through, times } from './support'

test('a function is asked at each call, and with no token nothing is sent', async () => {
  const tokens = ['a', undefined]
  const { get, sent } = await through([bearer({ token: async () => tokens.shift() })])
  await get()
  await get()
  expect(sent('authorization')).toEqual(['Bearer a', undefined])
})

test('a storm of 401s shares one refresh, and each call is replayed once with its body', async () => {
  const refresh = vi.fn(async () => 'new')
  const { post, server } = await through([bearer({ token: 'old', refresh })], accepting('new'))
  const results = await Promise.all(times(50, (n) => post({ body: { n } })))
  expect(statusesOf(results)).toEqual([200])
  expect(refresh).toHaveBeenCalledOnce()
  const replays = server.requests.filter(({ headers }) => headers.authorization === 'Bearer new')
  expect(replays.map(({ text }) => JSON.parse(text).n).sort((a, b) => a - b)).toEqual(
    times(50, (n) => n),
  )
  expect(server.requests).toHaveLength(100)
})

test('a form is replayed intact, also through a hook that reads the Request', async () => {
  const reader = { onRequest: ({ request }) => void request.headers.set('x', 'y') }
  const auth = bearer({ token: 'old', refresh: () => 'new' })
  const { post, server } = await through([reader, auth, reader], accepting('new'))
  const body = new FormData()
  body.set('file', new Blob(['bytes']))
  expect((await post({ body })).status).toBe(200)
  expect(await ((await formOf(server.last)).get('file') as File).text()).toBe('bytes')
})

test.each(['new', 'old'])(
  'a late 401 starts no second refresh when it gave "%s"',
  async (fresh) => {
    const held = deferred<() => void>()
    const refresh = vi.fn(() => fresh)
    const { get } = await through(
      [bearer({ token: 'old', refresh })],
      (response, request) => held.resolve(() => json({}, 401)(response, request)),
      json({}, 401),
      json({}),
    )
    const late = get()
    const release = await held.promise
    expect((await get()).status).toBe(200)
    release()
    expect((await late).status).toBe(200)
    expect(refresh).toHaveBeenCalledOnce()
  },
)

test('a second 401 stands, and the new token can expire in its turn', async () => {
  const tokens = ['b', 'c']
  const auth = bearer({ token: 'a', refresh: () => tokens.shift() })
  const { get, sent } = await through([auth], accepting('c'))
  expect((await get()).status).toBe(401)
  expect((await get()).status).toBe(200)
  expect(sent('authorization')).toEqual(['Bearer a', 'Bearer b', 'Bearer b', 'Bearer c'])
})

test('a failed refresh fails its waiters, and is tried afresh later', async () => {
  const failure = new Error('down')
  const allRefused = deferred()
  let refused = 0
  const counter = {
    onResponse: () => void (++refused === 10 && setTimeout(allRefused.resolve, 20)),
  }
  const refresh = vi.fn(async () => 'new')
  refresh.mockImplementationOnce(() => allRefused.promise.then(() => Promise.reject(failure)))
  const { get } = await through([bearer({ token: 'old', refresh }), counter], accepting('new'))
  const results = await Promise.all(times(10, () => get()))
  expect(results.map(({ error }) => error)).toEqual(times(10, () => failure))
  expect((await get()).status).toBe(200)
  expect(refresh).toHaveBeenCalledTimes(2)
})

test('a stream is not replayed, but the next call has the new token', async () => {
  const { post, sent } = await through([bearer({ token: 'a', refresh: () => 'b' })], accepting('b'))
  expect((await post({ body: streamOf('x') })).status).toBe(401)
  expect((await post({ body: streamOf('x') })).status).toBe(200)
  expect(sent('authorization')).toEqual(['Bearer a', 'Bearer b'])
})

test("an abort ends one call's wait, and the refresh goes on for the others", async () => {
  const [started, token] = [deferred(), deferred<string>()]
  const refresh = () => {
    started.resolve()
    return token.promise
  }
  const { get } = await through([bearer({ token: 'old', refresh })], accepting('new'))
  const controller = new AbortController()
  const aborted = get(undefined, { signal: controller.signal })
  await started.promise
  const other = get()
  controller.abort()
  expect((await aborted).error.name).toBe('AbortError')
  token.resolve('new')
  expect((await other).status).toBe(200)
})

test('after a logout, no refreshed token is sent', async () => {
  let stored: string | undefined
  const refresh = () => {
    stored = 'new'
    return stored
  }
  const { get, sent } = await through(
    [bearer({ token: () => stored, refresh })],
    json({}, 401),
    json({}),
  )
  await get()
  stored = undefined
  await get()
  expect(sent('authorization')).toEqual([undefined, 'Bearer new', undefined])
})

test("one user's call is never replayed with another's token", async () => {
  const user = new AsyncLocalStorage<string>()
  const auth = bearer({
    token: () => `${user.getStore()}-old`,
    refresh: () => new Promise((resolve) => setTimeout(resolve, 30, `${user.getStore()}-new`)),
  })
  const { post, server } = await through([auth], accepting('a-new', 'b-new'))
  await Promise.all(['a', 'b'].map((name) => user.run(name, () => post({ body: name }))))
  const replays = server.requests.slice(2).map(({ text, headers }) => text + headers.authorization)
  expect(replays.sort()).toEqual(['"a"Bearer a-new', '"b"Bearer b-new'])
})

test.each([
  ['at once', undefined],
  ['later', () => Promise.resolve()],
])('a refresh whose own call, made %s, gets a 401 does not wait for itself', async (_, pause) => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const { client, fetch } = stubbed()
  fetch.mockImplementation(async () => new Response(null, { status: 401 }))
  const renew = client.path('/token').method('post').create()
  const refresh = async () => {
    if (pause) await pause()
    return (await renew()).data
  }
  client.use(bearer({ token: 'old', refresh }))
  const result = client.path('/things').method('get').send()
  if (pause) await vi.advanceTimersByTimeAsync(5000)
  expect((await result).error).toBeInstanceOf(renew.Error)
  expect(vi.getTimerCount()).toBe(0)
})

test('a token that a header cannot hold is refused without being quoted', async () => {
  const { get, server } = await through([bearer({ token: 'sec\nret' })])
  const { error } = await get()
  expect(error).toBeInstanceOf(RequestError)
  expect(inspect(error)).not.toMatch(/sec.{1,2}ret/s)
  expect(server.requests).toEqual([])
})

test('a refreshed token is not kept for a caller whose token() is empty', async () => {
  let session: string | undefined = 'ann'
  const auth = bearer({ token: () => undefined, refresh: () => session })
  const { get, sent } = await through([auth], accepting('ann'))
  expect((await get()).status).toBe(200)
  session = undefined
  expect((await get()).status).toBe(401)
  expect(sent('authorization')).toEqual([undefined, 'Bearer ann', undefined])
})

test.each(['ann', 'broken', 'nobody'])(
  'callers with no token get only the outcome of their own refresh, after that of %s',
  async (first) => {
    const user = new AsyncLocalStorage<string>()
    const started = deferred()
    const refresh = async () => {
      started.resolve()
      await new Promise((resolve) => setTimeout(resolve, 60))
      if (user.getStore() === 'broken') throw new Error('no session')
      return user.getStore() === 'nobody' ? undefined : user.getStore()
    }
    const auth = bearer({ token: () => undefined, refresh })
    const { post, server } = await through([auth], accepting('ann', 'bob'))
    const call = (name: string) => user.run(name, () => post({ body: name }))
    const leader = call(first)
    await started.promise
    const results = await Promise.all(['bob', 'nobody', 'ann'].map(call))
    await leader
    expect(results.map(({ status }) => status)).toEqual([200, 401, 200])
    for (const { text, headers } of server.requests) {
      expect([undefined, `Bearer ${JSON.parse(text)}`]).toContain(headers.authorization)
    }
  },
)

test('five calls at start-up make one refresh, when it stores the token', async () => {
  let stored: string | undefined
  const refresh = vi.fn(async () => {
    await new Promise((resolve) => setTimeout(resolve, 30))
    stored = 'new'
    return stored
  })
  const { get } = await through([bearer({ token: async () => stored, refresh })], accepting('new'))
  expect(statusesOf(await Promise.all(times(5, () => get())))).toEqual([200])
  expect(refresh).toHaveBeenCalledOnce()
})

test("a refresh that ends after a change of user does not become the new user's", async () => {
  let stored = 'ann'
  const [started, slow] = [deferred(), deferred<string>()]
  const refresh = () => {
    started.resolve()
    return stored === 'ann' ? slow.promise : 'bob-new'
  }
  const auth = bearer({ token: () => stored, refresh })
  const { get, server } = await through([auth], accepting('ann-new', 'bob-new'))
  const anns = get()
  await started.promise
  stored = 'bob'
  await get()
  slow.resolve('ann-new')
  await anns
  await get()
  expect(server.last.headers.authorization).toBe('Bearer bob-new')
})

test('with no token, a refresh whose own call gets a 401 starts no other', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const { client, fetch } = stubbed()
  fetch.mockImplementation(async () => new Response(null, { status: 401 }))
  const renew = client.path('/token').method('post').create()
  const refresh = vi.fn(() => Promise.resolve().then(async () => (await renew()).data))
  client.use(bearer({ token: undefined, refresh }))
  const result = client.path('/things').method('get').send()
  await vi.advanceTimersByTimeAsync(5000)
  expect((await result).error).toBeInstanceOf(renew.Error)
  expect(refresh).toHaveBeenCalledOnce()
})
