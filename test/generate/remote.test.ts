import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { documentWith, fixture, generated, refusal, serve, withSchemas } from './support'

const serveJson = (value: object) => serve((_, response) => response.end(JSON.stringify(value)))
const redirectTo = (location: string) =>
  serve((_, response) => response.writeHead(302, { location }).end())

test('references are relative to where a redirect ends, and each file is fetched once', async () => {
  const requested: string[] = []
  const origin = await serve(({ url = '' }, response) => {
    requested.push(url)
    response.end(readFileSync(fixture(url.slice(1))))
  })
  const { schema } = await generated(await redirectTo(`${origin}/split/openapi.yaml`))
  expect(schema).toBe((await generated(fixture('split/openapi.yaml'))).schema)
  expect(requested).toEqual([...new Set(requested)])
})

test.each([
  [[{ url: '/v1' }], '/v1'],
  [[{ url: 'v2/' }], '/docs/v2'],
  [undefined, ''],
])('the servers %j are relative to the URL of the document', async (servers, path) => {
  const origin = await serveJson(documentWith({ servers, paths: { '/a': { get: {} } } }))
  expect((await generated(`${origin}/docs/api.json`)).client).toContain(
    `server: "${origin}${path}"`,
  )
})

test('credentials go to their own origin only, and into no output', async () => {
  const seen: Record<string, unknown[]> = {}
  const other = await serve(({ url = '', headers }, response) => {
    seen[url] = [headers.authorization, headers['x-key']]
    response.end('type: string')
  })
  const document = {
    ...withSchemas({ A: { $ref: 'moved' }, B: { $ref: `${other}/other` } }),
    servers: [{ url: '' }],
  }
  const origin = await serve(({ url = '', headers }, response) => {
    seen[url] = [headers.authorization, headers['x-key']]
    if (url === '/moved') response.writeHead(307, { location: `${other}/redirected` })
    response.end(JSON.stringify(document))
  })

  const { files } = await generated(`${origin.replace('//', '//ann:p%40ss@')}/api?key=secret`, {
    headers: { 'X-Key': 'secret' },
  })
  const both = [`Basic ${btoa('ann:p@ss')}`, 'secret']
  expect(seen).toStrictEqual({
    '/api?key=secret': both,
    '/moved': both,
    '/redirected': [undefined, undefined],
    '/other': [undefined, undefined],
  })
  expect(JSON.stringify(files)).not.toMatch(/ann:|secret/)
})

test('a refusal names the status and holds no credential', async () => {
  const origin = await serve((_, response) => response.writeHead(401).end())
  const url = `${origin.replace('//', '//ann:secret@')}/api?key=secret`
  const message = `Cannot read ${origin}/api: the server answered 401 Unauthorized.`
  expect(await refusal(url)).toBe(message)
  expect(await refusal(`${origin}/api`)).toContain('Unauthorized. Give credentials with --header')

  const throughReference = await refusal(await serveJson(withSchemas({ A: { $ref: url } })))
  expect(throughReference).toContain(message)
  expect(throughReference).not.toContain('secret')
  expect(await refusal('http://ann:secret@[/api')).toBe("The document's URL is not valid.")
})

test('a download that breaks off is not taken for the document', async () => {
  const origin = await serve((_, response) => {
    response.write('openapi: 3.1.0\n', () => response.destroy())
  })
  expect(await refusal(origin)).toContain(`Cannot read ${origin}/: other side closed`)
})

test('endless redirects are refused', async () => {
  expect(await refusal(await redirectTo('/again'))).toContain('redirects more than 10 times')
})

test('a remote document cannot have a local file read', async () => {
  const { href } = pathToFileURL(fixture('notes.yaml'))
  const origin = await serveJson(withSchemas({ A: { $ref: `${href}#/components/schemas/Note` } }))
  expect(await refusal(origin)).toContain('may refer only to http(s) URLs')
  expect(await refusal(await redirectTo(href))).toContain('it redirects to a file: URL')
})

test('a refusal after a redirect says where the credentials went', async () => {
  const origin = await redirectTo(await serve((_, response) => response.writeHead(403).end()))
  expect(await refusal(origin, { headers: { authorization: 'secret' } })).toBe(
    `Cannot read ${origin}/: the server answered 403 Forbidden. Credentials go to ${origin} only.`,
  )
})

test.each([
  [{ 'Bearer secret': 'a' }, "A header's name is not valid."],
  [{ 'X-Key': 'secret\nb: c' }, 'The header X-Key has a character that HTTP does not allow.'],
  [{ 'X-Key': undefined }, 'The header X-Key has no text. Is an environment variable unset?'],
])('the headers %j are refused without being quoted', async (headers, message) => {
  expect(await refusal(await serveJson(documentWith()), { headers })).toBe(message)
})

test.each([
  ['never answers', () => {}],
  ['stops in the middle', (_, response) => response.write('openapi: 3.1.0\n')],
])('a server that %s is given up on', async (_, listener) => {
  expect(await refusal(await serve(listener), { timeout: 0.1 })).toContain('took more than 0.1 s')
})

test('a download is measured after it is decompressed', async () => {
  const mebibyte = gzipSync(Buffer.alloc(2 ** 20, ' '))
  const origin = await serve((_, response) => {
    response.writeHead(200, { 'content-encoding': 'gzip' })
    response.end(Buffer.concat(Array(257).fill(mebibyte)))
  })
  expect(await refusal(origin)).toContain('larger than 256 MiB')
})
