import { ParseError } from 'specfetch'
import { ValidationError, validate } from 'specfetch/contract'
import { events, lines } from 'specfetch/stream'
import { beforeEach, expect, it } from 'vitest'
import { clientFor, ISO, list, MOMENT, moment, object, TEXT } from './support'

const [SSE, JSONL] = ['text/event-stream', 'application/jsonl']
const Tick = object({ at: MOMENT, count: { type: 'integer' } })
const event = (name: string, contentSchema: object) =>
  object(
    {
      event: { const: name },
      data: { ...TEXT, contentMediaType: 'application/json', contentSchema },
    },
    ['event'],
  )
const get = (operationId: string, type: string, media: object) => ({
  get: { operationId, responses: { 200: { description: '', content: { [type]: media } } } },
})
const paths = {
  '/a': get('named', SSE, {
    itemSchema: { oneOf: [event('tick', Tick), event('note', object({ at: TEXT }))] },
  }),
  '/b': get('bare', SSE, { schema: Tick }),
  '/c': get('items', JSONL, { itemSchema: Tick }),
  '/d': get('listed', JSONL, { schema: list(Tick) }),
  '/e': get('single', JSONL, { schema: Tick }),
}
let api: Awaited<ReturnType<typeof clientFor>>
beforeEach(async () => {
  api ??= await clientFor(paths)
})
const tick = JSON.stringify({ at: ISO })

async function all(stream: AsyncIterable<unknown>, seen: unknown[] = []) {
  for await (const item of stream) seen.push(item)
  return seen
}

it('reads the dates of an event by its name', async () => {
  api.answer(
    ['tick', 'note', 'new'].map((name) => `event: ${name}\ndata: ${tick}\n\n`).join(''),
    200,
    SSE,
  )
  expect((await all(events(api.named))).map(({ data }) => data.at)).toEqual([moment, ISO, ISO])
})

it('reads data that a schema describes, unless it is kept as text', async () => {
  api.answer(`data: ${tick}\n\n`, 200, SSE)
  expect(await all(events(api.bare))).toMatchObject([{ data: { at: moment } }])
  expect(await all(events(api.bare, {}, { text: true }))).toMatchObject([{ data: tick }])
})

it.each(['items', 'listed', 'single'])('reads the lines of %s', async (name) => {
  api.answer(`${tick}\n{"at":"soon"}\n`, 200, JSONL)
  const seen = []
  const error = await all(lines(api[name]), seen).catch((thrown) => thrown)
  expect(seen).toEqual([{ at: moment }])
  expect(error).toBeInstanceOf(ParseError)
  expect(error.message).toMatch(/answered 200 with line 2, in which at is not a valid date-time$/)
})

it('checks each item after its dates are made, and does not reconnect for a mismatch', async () => {
  const checked = await clientFor(paths, {}, { validators: true })
  checked.fetcher.use(validate())
  checked.answer(`event: tick\ndata: ${tick}\n\nevent: tick\ndata: {"count":"x"}\n\n`, 200, SSE)
  const seen = []
  await expect(all(events(checked.named, {}, { reconnect: { delay: 1 } }), seen)).rejects.toThrow(
    ValidationError,
  )
  expect(seen).toMatchObject([{ data: { at: moment } }])
  expect(checked.requests).toHaveLength(1)

  checked.answer(`${tick}\n{"count":"x"}\n`, 200, JSONL)
  await expect(all(lines(checked.items))).rejects.toThrow(ValidationError)
})
