import { gzipSync } from 'node:zlib'
import { limitResponse, progress, ResponseTooLargeError, retry } from 'specfetch/middleware'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { streamOf } from '../support/client'
import { formOf, json, raw, redirect, startServer } from '../support/server'
import { stallInBody, through } from './support'

const text = 'x'.repeat(300_000)
const sized = (body: string | Buffer, headers = {}, status = 200) =>
  raw(status, body, 'text/plain', { 'content-length': body.length, ...headers })

describe('progress', () => {
  function recording(name: 'onDownload' | 'onUpload') {
    const seen = []
    return { seen, watcher: progress({ [name]: (event) => seen.push(event) }) }
  }

  test('a download counts up to its length, and the result is as without it', async () => {
    const { seen, watcher } = recording('onDownload')
    const { get, server } = await through([watcher], redirect(302, '/moved'), sized(text))
    expect(await get()).toMatchObject({
      data: text,
      url: `${server.origin}/moved`,
      response: { redirected: true },
    })
    expect(seen.length).toBeGreaterThan(2)
    expect([seen[0], seen.at(-1)]).toEqual([
      { loaded: 0, total: 300_000 },
      { loaded: 300_000, total: 300_000 },
    ])
  })

  test('a compressed download has no total, and a 204 no events', async () => {
    const { seen, watcher } = recording('onDownload')
    const zipped = sized(gzipSync(text), { 'content-encoding': 'gzip' })
    const { get } = await through([watcher], raw(204), zipped)
    expect((await get()).status).toBe(204)
    expect(seen).toEqual([])
    await get()
    expect(seen.at(-1)).toEqual({ loaded: 300_000, total: undefined })
  })

  test('an upload keeps its bytes, boundary and length, and can be retried', async () => {
    const { seen, watcher } = recording('onUpload')
    const { put, server } = await through([watcher, retry({ delay: 0 })], json({}, 503), json({}))
    const body = new FormData()
    body.set('file', new Blob([text]))
    await put({ body })
    const total = server.last.bytes.length
    expect(server.last.headers['content-length']).toBe(`${total}`)
    expect(await ((await formOf(server.last)).get('file') as File).text()).toBe(text)
    expect(seen.filter(({ loaded }) => loaded === 0)).toHaveLength(2)
    expect(seen.length).toBeGreaterThan(8)
    expect(seen.at(-1)).toEqual({ loaded: total, total })
  })

  function asIn(runtime: string) {
    if (runtime === 'Bun') vi.stubGlobal('Bun', {})
    onTestFinished(() => void vi.unstubAllGlobals())
  }

  test.each(['Node', 'Bun'])(
    'in %s, a redirected upload keeps credentials to their origin, and to HTTP',
    async (runtime) => {
      asIn(runtime)
      const other = await startServer()
      const { post, server } = await through(
        [recording('onUpload').watcher],
        redirect(307, '/moved'),
        json({}),
        redirect(307, other.origin),
        redirect(302, 'data:,1'),
      )
      const send = () => post({ body: {} }, { headers: { authorization: 'a', cookie: 'c' } })
      await send()
      expect(server.last.headers).toMatchObject({ authorization: 'a', cookie: 'c' })
      await send()
      expect([other.last.headers.authorization, other.last.headers.cookie]).toEqual([
        undefined,
        undefined,
      ])
      expect((await send()).error).toBeInstanceOf(TypeError)
    },
  )

  test.each(
    [
      [301, 'GET', ''],
      [302, 'GET', ''],
      [303, 'GET', ''],
      [307, 'POST', '{"a":1}'],
      [308, 'POST', '{"a":1}'],
    ].flatMap((row) => [
      ['Node', ...row],
      ['Bun', ...row],
    ]),
  )('in %s, a POST that answers %i is followed by a %s', async (runtime, status, method, text) => {
    asIn(runtime)
    const { seen, watcher } = recording('onUpload')
    const { post, server } = await through([watcher], redirect(status, '/moved'), json('done'))
    expect(await post({ body: { a: 1 } })).toMatchObject({
      data: 'done',
      response: { redirected: true },
    })
    expect(server.last).toMatchObject({ method, text, target: '/moved' })
    expect(seen.at(-1)).toEqual({ loaded: 7, total: 7 })
  })

  test.each(['onUpload', 'onDownload'])(
    '%s may reject, and its throw is not retried',
    async (name) => {
      const unhandled = vi.fn()
      process.on('unhandledRejection', unhandled)
      onTestFinished(() => void process.off('unhandledRejection', unhandled))
      const { put } = await through([retry({ delay: 0 })])
      const watched = (listener) => put({ body: {} }, { use: [progress({ [name]: listener })] })
      expect((await watched(() => Promise.reject(new Error('a bug')))).ok).toBe(true)
      const throwing = vi.fn(() => {
        throw new TypeError('a bug')
      })
      expect((await watched(throwing)).ok).toBe(false)
      expect(throwing).toHaveBeenCalledOnce()
      expect(unhandled).not.toHaveBeenCalled()
    },
  )

  test('a stream is counted with no total', async () => {
    const { seen, watcher } = recording('onUpload')
    const { put, server } = await through([watcher])
    await put({ body: streamOf('abc') })
    expect([server.last.text, seen.at(-1)]).toEqual(['abc', { loaded: 3, total: undefined }])
  })

  test('where a stream cannot keep its length, the body is sent as it is', async () => {
    vi.stubGlobal(
      'Request',
      class {
        headers = new Headers()
      },
    )
    onTestFinished(() => void vi.unstubAllGlobals())
    const { seen, watcher } = recording('onUpload')
    await (await through([watcher])).put({ body: new Blob([text]) })
    expect(seen.map(({ loaded }) => loaded)).toEqual([0, 300_000])
  })
})

describe('limitResponse', () => {
  test('the limit itself passes', async () => {
    expect((await (await through([limitResponse(3)], sized('abc'))).get()).data).toBe('abc')
  })

  test.each([
    ['one byte more', sized('x'.repeat(1001))],
    ['an error page', sized(text, {}, 500)],
    ['a small compressed body', sized(gzipSync(text), { 'content-encoding': 'gzip' })],
    [
      'a promise of more',
      (response) => response.writeHead(200, { 'content-length': 1e9 }).write('x'),
    ],
  ])('%s is refused, and not retried', async (_, respond) => {
    const { get, server } = await through([limitResponse(1000), retry({ delay: 0 })], respond)
    const { error } = await get()
    expect(error).toBeInstanceOf(ResponseTooLargeError)
    expect(error.message).toBe('GET /things answered with more than 1000 bytes')
    expect(server.requests).toHaveLength(1)
  })

  test('an endless body is cut off, also as a stream', async () => {
    const { respond, closed } = stallInBody(text)
    const { data } = await (await through([limitResponse(1000)], respond)).get(undefined, {
      parseAs: 'stream',
    })
    await expect(data.pipeTo(new WritableStream())).rejects.toBeInstanceOf(ResponseTooLargeError)
    await closed
  })

  test('HEAD may describe a large body', async () => {
    const { client } = await through([limitResponse(1)], sized(text))
    expect((await client.path('/a').method('head').send()).ok).toBe(true)
  })
})
