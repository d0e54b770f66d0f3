// The client in fixtures/hints/format-1 is stored data. If this fails, mend the reader.
import { expect, test } from 'vitest'
import * as api from '../../fixtures/hints/format-1/index'
import { compile } from '../support/compile'
import { formOf, raw, startServer } from '../support/server'
import { WIRE_CALLS } from '../support/wire-calls'

async function call(name: keyof typeof WIRE_CALLS) {
  const server = await startServer(raw(200, '[1]', 'text/csv'))
  const result = await { ...api }[name](WIRE_CALLS[name], { baseUrl: server.origin })
  return { ...server.last, result }
}

test.each([
  ['pathLabel', '/label/.blue/.blue.black'],
  ['pathMatrix', '/matrix/;text=blue/;list=blue;list=black/;r=100;g=200'],
  [
    'otherStyles',
    '/others/blue,black/r=100,g=200/.r=100.g=200/;matrix=blue,black?spaces=blue%20black',
  ],
  ['queryLists', '/query/lists?exploded=blue&exploded=black&commas=blue,black&pipes=blue%7Cblack'],
  ['queryRecords', '/query/records?r=100&g=200&commas=r,100,g,200&deep%5Br%5D=100&deep%5Bg%5D=200'],
  ['queryText', '/query/text?reserved=a/b:c&filter=%7B%22r%22%3A100%2C%22g%22%3A200%7D'],
] as const)('%s keeps its URL', async (name, target) => {
  expect((await call(name)).target).toBe(target)
})

test.each([
  ['sendJson', 'application/json', '{"r":100,"g":200}'],
  ['sendPatch', 'application/merge-patch+json', '{"r":100,"g":200}'],
  [
    'sendForm',
    'application/x-www-form-urlencoded',
    'text=a%20b%26c&commas=blue,black&pipes=blue%7Cblack',
  ],
  ['sendText', 'text/plain', 'blue'],
  ['sendBytes', 'application/octet-stream', 'bytes'],
] as const)('%s keeps its body', async (name, type, text) => {
  expect(await call(name)).toMatchObject({ headers: { 'content-type': type }, text })
})

test('headers, parts and Accept are kept', async () => {
  expect((await call('headers')).headers).toMatchObject({
    'x-list': 'blue,black',
    'x-record': 'r=100,g=200',
    cookie: 'theme=blue',
  })
  const form = await formOf(await call('sendMultipart'))
  expect(form.get('file')).toMatchObject({ name: 'dot.png', type: 'image/png' })
  expect(await call('getReport')).toMatchObject({
    headers: { accept: 'text/csv, */*;q=0.1' },
    result: { data: '[1]' },
  })
})

test('servers and security are kept', async () => {
  expect(api.sendText.url({})).toBe('https://eu.wire.example/v1/bodies/text')
  expect(api.getReport.url()).toBe('https://files.wire.example/report')
  const onRequest = ({ security, securitySchemes }) =>
    new Response(JSON.stringify([security, securitySchemes]))
  const { data } = await api.getReport(undefined, { use: [{ onRequest }] })
  expect(JSON.parse(data)).toEqual([
    [{ key: [] }],
    { key: { type: 'apiKey', in: 'header', name: 'x-key' } },
  ])
})

test('it still compiles, with its types', () => {
  const folder = 'fixtures/hints/format-1'
  const { errors, program } = compile({
    'use.ts': `
      import { fetcher, getReport, sendMultipart } from './${folder}/index.js'
      const text: string = (await getReport()).data
      await fetcher.path('/bodies/text').method('put').send({ body: 'blue' })
      // @ts-expect-error
      await sendMultipart({ body: { text: 'red', file: new Blob() } })`,
  })
  const stored = program.getSourceFiles().filter(({ fileName }) => fileName.includes(folder))
  expect(stored).toHaveLength(4)
  expect([...errors, ...stored.flatMap((file) => program.getSemanticDiagnostics(file))]).toEqual([])
})
