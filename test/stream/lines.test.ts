import { inspect } from 'node:util'
import { Fetcher, ParseError } from 'specfetch'
import { lines } from 'specfetch/stream'
import { expect, test } from 'vitest'
import { json, raw, startServer } from '../support/server'
import { bytesOf, chunked, cutAfter, drain, NDJSON, serve, stalling } from './support'

test.each([NDJSON, 'application/stream+json', 'text/plain', undefined])(
  'values are read past a BOM, blank lines and any line break, under the label %s',
  async (label) => {
    const { op } = await serve([raw(200, '\uFEFF{"a":1}\r\n\n  \nnull\r[2]\n"last"', label)])
    expect(await drain(lines(op))).toEqual({ items: [{ a: 1 }, null, [2], 'last'] })
  },
)

test('broken JSON names its line and does not quote it', async () => {
  const { op } = await serve([raw(200, '1\r\n\r\n{"key":"hunter2', NDJSON)])
  const { items, error } = await drain(lines(op))
  expect(items).toEqual([1])
  expect(error).toBeInstanceOf(ParseError)
  expect(error.message).toBe('GET /feed answered 200 with broken JSON in line 3')
  expect(inspect(error)).not.toMatch('hunter2')
})

test('HTML is refused, and so is JSON unless the call asks for it', async () => {
  const { op } = await serve([raw(200, '<html>', 'text/html'), json([1])])
  expect((await drain(lines(op))).error.message).toMatch('an HTML page instead of JSON lines')
  expect((await drain(lines(op))).error.message).toMatch('JSON instead of JSON lines')
  const headers = { accept: 'application/json' }
  expect(await drain(lines(op, {}, { headers }))).toEqual({ items: [[1]] })
})

test('a 204 is empty, a bad status throws, and a cut line is not yielded', async () => {
  const { op } = await serve([raw(204), json({}, 500), cutAfter('1\n23', NDJSON)])
  expect(await drain(lines(op))).toEqual({ items: [] })
  expect((await drain(lines(op))).error).toBeInstanceOf(op.Error)
  expect(await drain(lines(op))).toEqual({ items: [1], error: expect.any(TypeError) })
})

test('accept() wins when it names a type of lines', async () => {
  const server = await startServer(raw(204))
  const endpoint = Fetcher.for({ baseUrl: server.origin }).path('/a').method('get')
  await drain(lines(endpoint.accept('application/jsonlines').create()))
  expect(server.last.headers.accept).toBe('application/jsonlines')
  await drain(lines(endpoint.accept('text/event-stream').create()))
  expect(server.last.headers.accept).toBe('application/x-ndjson, application/jsonl')
})

const SEQ = 'application/json-seq'

test.each([SEQ, 'application/geo+json-seq', 'application/json'])(
  'records that span lines are read under the label %s, however they are cut',
  async (label) => {
    const items = [{ a: ['}', '"[', '\\'], é: {} }, 12, 'x', null, []]
    const records = items.map((item) => `\x1e${JSON.stringify(item, null, 2)}\r\n`)
    const bytes = bytesOf(`${records.join('')}\x1e\x1e\n{}`)
    for (const chunks of [[bytes], Array.from(bytes, (byte) => Uint8Array.of(byte))]) {
      expect(await drain(lines(chunked(chunks, label).op))).toEqual({ items: [...items, {}] })
    }
  },
)

test('a record is yielded before the next one starts', async () => {
  const { op } = await serve([stalling('\x1e{\n"a":1\n}\n', SEQ).respond])
  const records = lines(op)
  expect((await records.next()).value).toEqual({ a: 1 })
  await records.return()
})

test.each(['{"a":\n\x1e2\n', '23\x1e4\n', '23'])('the cut record %j is an error', async (rest) => {
  const { op } = await serve([raw(200, `\x1e1\n\x1e${rest}`, SEQ)])
  const { items, error } = await drain(lines(op))
  expect(items).toEqual([1])
  expect(error.message).toBe('GET /feed answered 200 with broken JSON in record 2')
})
