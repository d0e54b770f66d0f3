import { runInNewContext } from 'node:vm'
import { RequestError } from 'specfetch'
import { queryKey } from 'specfetch/query'
import { beforeEach, expect, it } from 'vitest'
import {
  clientFor,
  content,
  DAY,
  day,
  echoOf,
  ISO,
  list,
  MOMENT,
  moment,
  object,
  ref,
} from './support'

const Stay = object({ from: DAY, at: MOMENT, inner: object({ days: list(DAY) }) })
const parameters = [
  { in: 'path', name: 'day', required: true, schema: DAY },
  { in: 'query', name: 'days', schema: list(DAY) },
  { in: 'query', name: 'at', schema: MOMENT },
  { in: 'query', name: 'range', style: 'deepObject', schema: object({ to: DAY }) },
  { in: 'query', name: 'json', content: content(object({ to: DAY })).content },
  { in: 'header', name: 'X-Day', schema: DAY },
  { in: 'cookie', name: 'day', schema: DAY },
]
const bodies = {
  ...content(Stay).content,
  ...content(Stay, 'application/x-www-form-urlencoded').content,
  ...content(Stay, 'multipart/form-data').content,
  'application/jsonl': { itemSchema: Stay },
}
const responses = { 204: { description: '' } }
let api: Awaited<ReturnType<typeof clientFor>>
beforeEach(async () => {
  api ??= await clientFor({
    '/days/{day}': { get: { operationId: 'getDay', parameters, responses } },
    '/stays': { post: { operationId: 'addStay', requestBody: { content: bodies }, responses } },
  })
})
const sent = () => api.requests.at(-1)
const stay = Object.freeze({
  from: day,
  at: moment,
  inner: Object.freeze({ days: Object.freeze([day]) }),
})
const written = { from: '2024-03-05', at: ISO, inner: { days: ['2024-03-05'] } }

it('writes parameters', async () => {
  const query = { days: [day, moment], at: moment, range: { to: day }, json: { to: day } }
  const args = { path: { day }, query, header: { 'X-Day': day }, cookie: { day } }
  await api.getDay(args)
  expect(decodeURIComponent(sent().url)).toBe(
    `http://api.test/days/2024-03-05?days=2024-03-05&days=2024-03-05&at=${ISO}&range[to]=2024-03-05&json={"to":"2024-03-05"}`,
  )
  expect(api.getDay.url(args)).toBe(sent().url)
  expect(sent().headers.get('x-day')).toBe('2024-03-05')
  expect(sent().headers.get('cookie')).toBe('day=2024-03-05')
  expect(query.range.to).toBe(day)
})

it('writes flat arguments, values from with(), and a Date of another realm', async () => {
  const client = api.fetcher.with({ header: { 'X-Day': day } })
  await client.path('/days/{day}').method('get').create()({
    day: runInNewContext(`new Date(${+day})`),
  })
  expect([sent().url, sent().headers.get('x-day')]).toEqual([
    'http://api.test/days/2024-03-05',
    '2024-03-05',
  ])
})

it('shows middleware the dates, and writes those that it encodes', async () => {
  const moved = (_url, _init, next, { params, encode }) => {
    const { url, init } = encode({ path: { day: new Date(+params.path.day + 86_400_000) } })
    return next(url, init)
  }
  await api.getDay({ path: { day } }, { use: [moved] })
  expect(sent().url).toBe('http://api.test/days/2024-03-06')
})

it('keys a call by its dates', () => {
  const key = (day: Date) => queryKey(api.getDay, { path: { day } })
  expect(key(day)).toEqual(key(new Date(day)))
  expect(key(day)).not.toEqual(key(new Date(0)))
})

it('writes each kind of body', async () => {
  const send = (type: string, body: unknown) =>
    api.fetcher.path('/stays').method('post', type).send({ body })
  await api.addStay({ body: stay })
  expect(await sent().json()).toEqual(written)
  for (const type of ['application/x-www-form-urlencoded', 'multipart/form-data']) {
    await send(type, stay)
    const form = await sent().formData()
    expect([form.get('from'), form.get('at')]).toEqual(['2024-03-05', ISO])
    expect(await new Response(form.get('inner')).json()).toEqual(written.inner)
  }
  await send('application/jsonl', [stay, stay])
  expect(await sent().text()).toBe(`${JSON.stringify(written)}\n`.repeat(2))
})

it('writes the dates of an object with toJSON', async () => {
  await api.addStay({ body: { toJSON: () => stay } })
  expect(await sent().json()).toEqual(written)
})

it.each([
  [{ at: new Date(Number.NaN) }, 'body.at: it is an invalid Date'],
  [{ inner: { days: [day, new Date('x')] } }, 'body.inner.days[1]: it is an invalid Date'],
  [{ from: new Date(8e15) }, 'body.from: it has a year outside 0 to 9999'],
])('refuses a Date that has no text', async (body, message) => {
  const { error } = await api.addStay.safe({ body })
  expect(error).toBeInstanceOf(RequestError)
  expect(error.message).toBe(`POST /stays cannot send ${message}`)
})

it('refuses a cycle', async () => {
  const { write } = await echoOf(ref('Node'), { Node: object({ day: DAY, next: ref('Node') }) })
  const node = { day, next: {} }
  node.next = node
  await expect(write(node)).rejects.toThrow(RequestError)
})
