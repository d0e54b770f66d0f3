import { getEventListeners } from 'node:events'
import { RequestError } from 'specfetch'
import { limitResponse, retry, TimeoutError, timeout } from 'specfetch/middleware'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { streamOf, stubbed } from '../support/client'
import { cutShort, hangUp, json, type Responder, raw, startServer } from '../support/server'
import { stall, stallInBody, statusesOf, through, times } from './support'

const quick = retry({ delay: 0 })

describe('what is retried', () => {
  test.each([408, 429, 500, 502, 503, 504])('%i, twice', async (status) => {
    const { get, server } = await through([quick], json({}, status))
    expect((await get()).status).toBe(status)
    expect(server.requests).toHaveLength(3)
  })

  test.each([json({}, 400), json({}, 401), json({}, 501), raw(200, '{', 'application/json')])(
    'no other reply (%#)',
    async (respond) => {
      const { get, server } = await through([quick], respond)
      expect((await get()).ok).toBe(false)
      expect(server.requests).toHaveLength(1)
    },
  )

  test('a reset and a cut body, with the same request each time', async () => {
    const { put, server } = await through([quick], hangUp, cutShort, json('done'))
    expect((await put({ body: { a: 1 } })).data).toBe('done')
    expect(server.requests.map(({ text }) => text)).toEqual(times(3, () => '{"a":1}'))
  })

  test('a POST only with an Idempotency-Key, or where methods says so', async () => {
    const { post, server } = await through([], json({}, 503))
    const attempts = async (options: object) => {
      server.requests.length = 0
      await post({ body: {} }, options)
      return server.requests.length
    }
    expect(await attempts({ use: [quick] })).toBe(1)
    expect(await attempts({ use: [quick], headers: { 'Idempotency-Key': 'k' } })).toBe(3)
    expect(await attempts({ use: [retry({ delay: 0, retries: 1, methods: ['post'] })] })).toBe(2)
  })

  test('never a stream body', async () => {
    const { put, server } = await through([quick], json({}, 503))
    expect((await put({ body: streamOf('x') })).status).toBe(503)
    expect(server.requests).toHaveLength(1)
  })

  test.each([new RequestError('no'), new Error('a bug'), new TypeError('a bug')])(
    'never %s of middleware',
    async (error) => {
      const inner = vi.fn(() => Promise.reject(error))
      expect((await (await through([quick, inner])).get()).error).toBe(error)
      expect(inner).toHaveBeenCalledOnce()
    },
  )

  test('never a bug of middleware that reads the reply', async () => {
    const buggy = async (url, init, next) => (await next(url, init)).data.missing.connection
    const { get, server } = await through([quick, buggy])
    expect((await get()).error).toBeInstanceOf(TypeError)
    expect(server.requests).toHaveLength(1)
  })

  test.each([[[quick]], [[quick, limitResponse(99)]], [[limitResponse(99), quick]]])(
    "a cut body in any fetch's wording (%#)",
    async (use) => {
      const { client, fetch } = stubbed({ use })
      const body = new ReadableStream({ pull: (it) => it.error(new TypeError('snipped')) })
      fetch.mockResolvedValueOnce(new Response(body))
      expect((await client.path('/a').method('get').send()).ok).toBe(true)
    },
  )

  test("a network fault of middleware's own fetch", async () => {
    const other = await startServer(hangUp, json({}))
    const asking = (url, init, next) => fetch(other.origin).then(() => next(url, init))
    expect((await (await through([quick, asking])).get()).ok).toBe(true)
  })

  test("any error of another fetch's", async () => {
    const { client, fetch } = stubbed({ use: [quick] })
    fetch.mockRejectedValueOnce(new Error('Network connection lost.'))
    expect((await client.path('/a').method('get').send()).ok).toBe(true)
  })

  test("what an inner layer adds to one attempt's headers is not in the next", async () => {
    const adds = (url, init, next) => {
      init.headers.append('x-hop', '1')
      return next(url, init)
    }
    const { get, sent } = await through([quick, adds], json({}, 503))
    await get()
    expect(sent('x-hop')).toEqual(['1', '1', '1'])
  })

  test('a storm of 429s on one signal settles, and leaves no listener of ours', async () => {
    const seen = new Set<string>()
    const limited: Responder = (response, request) => {
      const status = seen.has(request.target) ? 200 : 429
      seen.add(request.target)
      raw(status, '', undefined, { 'retry-after': '0' })(response, request)
    }
    const { get } = await through([retry(), timeout(20_000)], limited)
    const { signal } = new AbortController()
    const results = await Promise.all(times(50, (n) => get({ query: { n } }, { signal })))
    expect(statusesOf(results)).toEqual([200])
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })
})

describe('with timeout', () => {
  test('inside, each attempt has its own', async () => {
    const { get } = await through([quick, timeout(400)], stall, stallInBody().respond, json('done'))
    expect((await get()).data).toBe('done')
  })

  test('outside, it is a deadline that also ends the wait', async () => {
    const busy = raw(503, '', undefined, { 'retry-after': '50' })
    const { get, server } = await through([timeout(400), retry()], busy)
    expect((await get()).error).toBeInstanceOf(TimeoutError)
    expect(server.requests).toHaveLength(1)
  })
})

describe('waiting', () => {
  beforeEach(() => void vi.useFakeTimers({ now: new Date('2030-01-01T00:00:00Z') }))
  afterEach(() => {
    vi.useRealTimers()
    vi.restoreAllMocks()
    vi.unstubAllEnvs()
  })

  function failing(options: object, headers = {}, signal?: AbortSignal) {
    const moments: number[] = []
    const { client, fetch } = stubbed({ use: [retry(options)] })
    fetch.mockImplementation(async () => {
      moments.push(Date.now())
      return new Response(null, { status: 503, headers })
    })
    const result = client.path('/a').method('get').send(undefined, { signal })
    const waits = () => moments.slice(1).map((moment, index) => moment - moments[index])
    return { result, waits }
  }

  test.each([
    [0, [100, 200, 400, 500]],
    [0.8, [60, 120, 240, 300]],
  ])('waits double up to a limit, less a jitter of %d', async (random, expected) => {
    vi.spyOn(Math, 'random').mockReturnValue(random)
    const { waits } = failing({ retries: 4, delay: 100, maxDelay: 500 })
    await vi.runAllTimersAsync()
    expect(waits()).toEqual(expected)
  })

  test.each([
    ['7', [7000]],
    ['60', [60_000]],
    ['61', []],
    ['Tue, 01 Jan 2030 00:00:09 GMT', [9000]],
    ['Tue Jan  1 00:00:09 2030', [9000]],
    ['Mon, 31 Dec 2029 00:00:00 GMT', [0]],
    ['Wed, 02 Jan 2030 00:00:00 GMT', []],
    ['-5', [300]],
    ['soon 1', [300]],
  ])('Retry-After: %s', async (value, expected) => {
    vi.stubEnv('TZ', 'Asia/Tokyo')
    vi.spyOn(Math, 'random').mockReturnValue(0)
    const { result, waits } = failing({ retries: 1 }, { 'retry-after': value })
    await vi.runAllTimersAsync()
    expect(waits()).toEqual(expected)
    expect((await result).status).toBe(503)
  })

  test('an abort ends the wait with its reason, and its timer', async () => {
    const controller = new AbortController()
    const { result } = failing({}, { 'retry-after': '30' }, controller.signal)
    await vi.advanceTimersByTimeAsync(1000)
    const reason = new Error('left the page')
    controller.abort(reason)
    expect((await result).error).toBe(reason)
    expect(vi.getTimerCount()).toBe(0)
  })
})

test('a bad setting is refused at once', () => {
  expect(() => retry({ retries: Number.NaN })).toThrow('retry() needs retries to be a number')
  expect(() => timeout(-1)).toThrow('timeout() needs milliseconds')
})
