import { pino } from 'pino'
import { Fetcher } from 'specfetch'
import { apiKey, bearer, type LogEntry, logger, retry, timeout } from 'specfetch/middleware'
import { expect, onTestFinished, test, vi } from 'vitest'
import { cutShort, hangUp, json } from '../support/server'
import { stall, through } from './support'

function recording(show?: object) {
  const entries: LogEntry[] = []
  return { entries, log: logger({ log: (entry) => entries.push(entry), show }) }
}

test.each(['outside', 'inside'])('%s retry, each attempt has one entry', async (place) => {
  const { entries, log } = recording()
  const again = retry({ retries: 3, delay: 0 })
  const use = place === 'outside' ? [log, again] : [again, log]
  await (await through(use, json({}, 503), hangUp, cutShort, json({}))).get()
  expect(entries.map(({ attempt, status, error }) => [attempt, status, !!error])).toEqual([
    [1, 503, false],
    [2, 0, true],
    [3, 200, true],
    [4, 200, false],
  ])
  expect(entries[1].error).toBe('TypeError (UND_ERR_SOCKET)')
  expect(entries[3]).toEqual({
    id: entries[0].id,
    attempt: 4,
    method: 'GET',
    template: '/things',
    status: 200,
    duration: expect.any(Number),
  })
})

test('a time-out, and an answer from further in, have one entry each', async () => {
  const { entries, log } = recording()
  const { get } = await through([log, timeout(200)], stall)
  await get()
  await get(undefined, { use: [{ onRequest: () => Response.json({}) }] })
  expect(entries).toMatchObject([{ status: 0, error: 'TimeoutError' }, { status: 200 }])
})

test('no value is logged, not even through an error that quotes the URL', async () => {
  const { entries, log } = recording()
  const use = [
    log,
    bearer({ token: 'SECRET' }),
    apiKey({ in: 'query', name: 'key', key: 'SECRET' }),
  ]
  const args = { path: { id: 'SECRET' }, query: { q: 'SECRET' }, body: 'SECRET' }
  const { client } = await through(use)
  await client.path('/{id}').method('put').send(args)
  const fetch = (url) => Promise.reject(new Error(`No route to ${url}`))
  const relative = await Fetcher.for({ use, fetch }).path('/{id}').method('put').send(args)
  expect(relative.error.message).toContain('SECRET')
  expect(entries[1].query).toEqual({ q: '[hidden]', key: '[hidden]' })
  expect(JSON.stringify(entries)).not.toContain('SECRET')
})

test('show names what may be logged', async () => {
  const { entries, log } = recording({ query: ['page'], headers: ['x-trace'] })
  const header = { 'x-trace': 't', 'x-key': 'k' }
  await (await through([log])).get({ query: { page: 2, key: 'k' }, header })
  expect([entries[0].query, entries[0].headers]).toEqual([
    { page: '2', key: '[hidden]' },
    { 'x-trace': 't' },
  ])
})

test('pino gets the fields, and failures as warnings', async () => {
  const lines = []
  const log = pino({}, { write: (line) => lines.push(JSON.parse(line)) })
  const { get } = await through([logger({ log })], json({}), json({}, 404))
  await get()
  await get()
  expect(lines).toMatchObject([
    { level: 30, msg: 'GET /things 200', template: '/things' },
    { level: 40, msg: 'GET /things 404', status: 404 },
  ])
})

test('the default is the console, and a log that throws does not fail the call', async () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {
    throw new Error('full')
  })
  onTestFinished(() => info.mockRestore())
  expect((await (await through([logger()])).get()).ok).toBe(true)
  expect(info).toHaveBeenCalledOnce()
})

test('a log that rejects leaves no unhandled rejection', async () => {
  const unhandled = vi.fn()
  process.on('unhandledRejection', unhandled)
  onTestFinished(() => void process.off('unhandledRejection', unhandled))
  const log = () => Promise.reject(new Error('full'))
  const { get } = await through([logger({ log }), logger({ log: { info: log, warn: log } })])
  expect((await get()).ok).toBe(true)
  await new Promise((resolve) => setTimeout(resolve))
  expect(unhandled).not.toHaveBeenCalled()
})
