import { ParseError } from 'specfetch'
import { expect, test } from 'vitest'
import { importClient } from '../support/generated'
import { type Responder, raw, startServer } from '../support/server'

const JSON_TYPE = 'application/json'
const HTML = 'text/html; charset=utf-8'
const PAGE = '<!DOCTYPE html><html>Sign in</html>'
const [string, number, boolean] = ['string', 'number', 'boolean'].map((type) => ({ type }))
const bytes = { type: 'string', format: 'byte' }
const orNull = (schema: object) => ({ anyOf: [schema, { type: 'null' }] })

const reply = (schema: object, type = JSON_TYPE) => ({
  description: '',
  content: { [type]: { schema } },
})

async function endpointFor(responses: object, responders: Responder[], config: object = {}) {
  const server = await startServer(...responders)
  const { createFetcher } = await importClient({
    paths: { '/a': { get: { responses } } },
    components: { schemas: { Flag: boolean } },
  })
  const fetcher = createFetcher({ baseUrl: server.origin, ...config })
  return { server, endpoint: fetcher.path('/a').method('get') }
}

type Case = [body: string | Uint8Array, label: string | undefined, data: unknown]

// biome-ignore format: a table
const DECLARED: [string, object, Case[]][] = [
  ['a boolean', reply({ $ref: '#/components/schemas/Flag' }), [
    ['false', HTML, false], ['true', undefined, true], ['false', JSON_TYPE, false],
  ]],
  ['a number', reply({ type: 'integer', enum: [0, 3] }), [
    ['3', HTML, 3], ['0\n', 'text/plain', 0], ['3', 'application/octet-stream', 3],
  ]],
  ['a string', reply(string), [
    ['[1]', HTML, '[1]'], ['3', HTML, '3'], ['true', 'text/plain', 'true'], ['null', HTML, 'null'],
    ['{"a":', HTML, '{"a":'], ['<b>é</b>', HTML, '<b>é</b>'], ['"a"', HTML, '"a"'],
    ['"a\\n"', JSON_TYPE, 'a\n'], ['', HTML, ''], ['', undefined, ''],
  ]],
  ['a string of any media type', reply(string, '*/*'), [
    ['bare', JSON_TYPE, 'bare'], ['[1]', JSON_TYPE, '[1]'], ['a', 'application/octet-stream', 'a'],
  ]],
  ['base64', reply(bytes, '*/*'), [
    [new Uint8Array([0, 255, 1]), 'image/png', 'AP8B'], [new Uint8Array([0, 255, 1]), JSON_TYPE, 'AP8B'],
    ['AP8B', 'application/octet-stream', 'AP8B'], ['"AP8B"', JSON_TYPE, 'AP8B'],
    ['1234', 'text/plain', '1234'], ['', 'image/png', ''],
  ]],
  ['a listed string', reply({ enum: ['1', 'on'] }), [['1', HTML, '1'], ['on', HTML, 'on']]],
  ['a string or null', reply(orNull(string)), [
    ['null', HTML, null], ['', undefined, null], ['', HTML, ''], ['3', HTML, '3'],
  ]],
  ['an object or null', reply(orNull({ type: 'object' })), [
    ['null', HTML, null], ['', undefined, null], ['{"a":1}', HTML, { a: 1 }],
  ]],
  ['a string or a number', reply({ oneOf: [string, number] }), [
    ['3', HTML, 3], ['true', HTML, 'true'], ['"3"', JSON_TYPE, '3'],
  ]],
  ['plain text', reply(string, 'text/plain'), [['', undefined, ''], ['"a"', JSON_TYPE, '"a"']]],
]

test.each(DECLARED)('%s arrives as declared, past a hook too', async (_, declared, cases) => {
  const responders = cases.map(([body, label]) => raw(200, body, label))
  const { endpoint } = await endpointFor({ 200: declared }, [...responders, ...responders])
  const passOn = { onResponse: ({ response }) => new Response(response.body, response) }
  for (const call of [endpoint.create(), endpoint.use(passOn).create()]) {
    for (const [body, label, data] of cases) {
      expect((await call()).data, `${body} as ${label}`).toEqual(data)
    }
  }
})

test.each([
  [number, PAGE, HTML, 'an HTML page instead of JSON'],
  [{ enum: ['on'] }, PAGE, HTML, 'an HTML page instead of JSON'],
  [boolean, 'maybe', 'text/plain', 'broken JSON'],
  [{ oneOf: [string, { type: 'object' }] }, '{"a":', JSON_TYPE, 'broken JSON'],
])('for %j, %s is a ParseError', async (schema, body, label, problem) => {
  const { endpoint } = await endpointFor({ 200: reply(schema) }, [raw(200, body, label)])
  const { error } = await endpoint.send()
  expect(error).toBeInstanceOf(ParseError)
  expect(error).toMatchObject({ message: `GET /a answered 200 with ${problem}`, text: body })
})

test('each status has its own kinds, then those of its range, then the default', async () => {
  const responses = {
    200: reply(number),
    202: reply(string),
    404: reply({ type: 'array' }),
    409: reply(boolean),
    '4XX': reply(string),
    default: reply(number),
  }
  const cases: [number, string, unknown][] = [
    [200, '3', 3],
    [202, '3', '3'],
    [204, '', undefined],
    [404, '[1]', [1]],
    [409, 'false', false],
    [400, '[1]', '[1]'],
    [500, '3', 3],
    [502, PAGE, PAGE],
  ]
  const responders = cases.map(([status, body]) => raw(status, body, HTML))
  const { endpoint } = await endpointFor(responses, responders)
  for (const [status, , data] of cases) {
    expect(await endpoint.send()).toMatchObject({ status, data })
  }
})

test('a success that is not declared is read like the one that is', async () => {
  const { endpoint } = await endpointFor({ 200: reply(boolean) }, [raw(201, 'false', HTML)])
  expect((await endpoint.send()).data).toBe(false)
})

test('parseAs wins over what is declared', async () => {
  const { endpoint } = await endpointFor({ 200: reply(number) }, [raw(200, '3', HTML)])
  expect((await endpoint.send({}, { parseAs: 'text' })).data).toBe('3')
  expect((await endpoint.send({}, { parseAs: 'blob' })).data).toBeInstanceOf(Blob)
})

test('a stream is asked for by its name alone', async () => {
  const { server, endpoint } = await endpointFor({ 200: reply(string, 'text/event-stream') }, [])
  await endpoint.send()
  expect(server.last.headers.accept).toBe('text/event-stream')
})

test('accept() wins over what is declared', async () => {
  const { endpoint } = await endpointFor({ 200: reply(number, '*/*') }, [raw(200, '3', HTML)])
  expect((await endpoint.accept('text/plain').send()).data).toBe('3')
  expect((await endpoint.accept('application/pdf').send()).data).toBeInstanceOf(Blob)
})
