import { type } from 'arktype'
import { Fetcher } from 'specfetch'
import { ValidationError, validate } from 'specfetch/contract'
import { implement } from 'specfetch/server'
import { remoteOperations } from 'specfetch/sveltekit'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

async function post(schema, content, mediaType) {
  let body: unknown
  const [route] = implement(
    { 'POST /': { body: schema } },
    {
      'POST /': (input) => {
        body = input.body
        return { status: 204 }
      },
    },
  )
  const headers = mediaType ? { 'content-type': mediaType } : {}
  const init = { method: 'POST', headers, body: Buffer.from(content) }
  const response = await route.handle(new Request('http://127.0.0.1/', init))
  return { status: response.status, reply: await response.text(), body }
}

describe.each([
  ['Zod', z.object({ a: z.number().optional() })],
  ['Zod, loose', z.looseObject({ a: z.number().optional() })],
  ['Zod, with names that a Blob has', z.object({ a: z.number().optional(), size: z.number() })],
  ['Valibot', v.object({ a: v.optional(v.number()) })],
  ['ArkType', type({ 'a?': 'number' })],
  ['ArkType, with a default', type({ a: 'number = 0' })],
])('an object schema of %s', (_, schema) => {
  test('reads bytes with no media type as JSON', async () => {
    expect((await post(schema, '{"a":1,"size":2}')).body).toMatchObject({ a: 1 })
    expect((await post(schema, '{"a":"x"}')).status).toBe(400)
  })

  test('refuses JSON that is labelled as a form', async () => {
    for (const text of ['{"a":1}', ' { "b": "x=1&y", "a": 1 }', '[{"a":1}]'])
      expect((await post(schema, text, 'application/x-www-form-urlencoded')).status).toBe(415)
  })

  test('refuses other bytes', async () => {
    expect((await post(schema, 'a=1')).status).toBe(415)
    expect((await post(schema, '{"a":1}', 'application/octet-stream')).status).toBe(415)
  })
})

test.each([
  ['none', undefined],
  ['anything', z.unknown()],
  ['Zod', z.instanceof(Blob)],
  ['a union', z.union([z.instanceof(Blob), z.object({})])],
  ['a check of the size', z.custom((blob) => blob.size > 0)],
  ['a transform', z.any().transform((blob) => blob.slice())],
  ['Valibot', v.blob()],
  ['ArkType', type('Blob')],
])('a schema that takes bytes gets them: %s', async (_, schema) => {
  for (const mediaType of [undefined, 'image/png']) {
    expect(await (await post(schema, '{"a":1}', mediaType)).body.text()).toBe('{"a":1}')
  }
})

test('text is decoded by its mark, its label or its declaration', async () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><é/>'
  const read = async (...sent) => (await post(z.string(), ...sent)).body
  expect(await read(Buffer.from('\ufeffé', 'utf16le').swap16(), 'text/csv;charset=utf-16')).toBe(
    'é',
  )
  expect(await read(Buffer.from(xml, 'latin1'), 'application/xml')).toBe(xml)
  expect(await read(xml, 'application/xml; charset=utf-8')).toBe(xml)
  expect(await read(xml, 'text/plain')).toBe(xml)
  expect((await post(z.string(), 'a', 'text/plain; charset=nope')).status).toBe(415)
})

test('a form is decoded by its label', async () => {
  const label = 'application/x-www-form-urlencoded; charset=ISO-8859-1'
  const { body } = await post(undefined, 'caf%E9=a+%2B%26%E9=&b=1&b=2', label)
  expect(body).toEqual({ café: 'a +&é=', b: ['1', '2'] })
})

test('a form in windows-1252 keeps its euro sign', async () => {
  const label = 'application/x-www-form-urlencoded; charset=windows-1252'
  expect((await post(undefined, 'price=5%80', label)).body).toEqual({ price: '5€' })
})

test.each([
  ['latin1', 'ISO-8859-1'],
  ['utf8', 'ISO-8859-1'],
  ['utf16le', 'utf-16le'],
])('JSON in %s that is labelled %s keeps its text', async (encoding, charset) => {
  const bytes = Buffer.from('{"a":"é"}', encoding)
  const { body } = await post(undefined, bytes, `application/json; charset=${charset}`)
  expect(body).toEqual({ a: 'é' })
})

describe('issues are capped', () => {
  const wrong = (length) => Array(length).fill(1)
  const long = 'k'.repeat(100_000)

  test.each([
    ['many items', z.array(z.string()), wrong(20_000)],
    ['a long field', z.record(z.string(), z.array(z.string())), { [long]: wrong(100) }],
    ['a long message', z.strictObject({}), { [long]: 1 }],
  ])('for %s', async (_, schema, value) => {
    const { status, reply } = await post(schema, JSON.stringify(value), 'application/json')
    expect(status).toBe(400)
    expect(reply.length).toBeLessThan(20_000)

    const found = schema.safeParse(value).error.issues
    const issues = found.map(({ path, message }) => ({ field: path.join('.'), message }))
    const error = new ValidationError('POST /', issues)
    expect(error.issues).toHaveLength(Math.min(found.length, 50))
    expect(JSON.stringify([error.message, error.issues]).length).toBeLessThan(20_000)
  })

  test('and the reply counts the rest', async () => {
    const { reply } = await post(z.array(z.string()), `[${wrong(80)}]`, 'application/json')
    expect(JSON.parse(reply).issues).toHaveLength(50)
    expect(JSON.parse(reply).detail).toMatch(/; and 75 more$/)
  })

  test('in a call with more of them than a function takes arguments', async () => {
    const contract = { 'POST /': { body: v.array(v.string()) } }
    const client = Fetcher.for({ baseUrl: 'http://127.0.0.1', fetch: () => new Response() })
    client.use(validate(contract))
    const call = client
      .path('/')
      .method('post')
      .send({ body: wrong(200_000) })
    const { error } = await call
    expect(error).toBeInstanceOf(ValidationError)
    expect(error.issues).toHaveLength(50)
  })

  test('in a SvelteKit form', async () => {
    const shape = { fields: { body: { items: 'number' } } }
    const { schema } = remoteOperations({}, {})('form', '/', 'post', shape)
    const { issues } = await schema['~standard'].validate({ body: Array(80).fill('x') })
    expect(issues).toHaveLength(50)
  })
})
