import { expect, test } from 'vitest'
import { compile } from '../support/compile'
import { clientSources, importClient } from '../support/generated'
import { startServer } from '../support/server'

const documentFor = (path: string, parameter: object) => ({
  paths: {
    [path]: {
      get: {
        operationId: 'read',
        parameters: [{ in: 'path', required: true, schema: { type: 'string' }, ...parameter }],
      },
    },
  },
})

test.each([
  ['/a/{key}', { name: 'key', 'x-multi-segment': true }, {}],
  ['/a/{key}', { name: 'key', 'x-ms-skip-url-encoding': true }, {}],
  ['/a/{key}', { name: 'key' }, { multiSegment: ['key'] }],
  ['/a/{key+}', { name: 'key+' }, {}],
  ['/a/{key+}', { name: 'key' }, {}],
  ['/a/{+key}', { name: 'key' }, {}],
])('%s with %j and %j keeps its slashes', async (path, parameter, options) => {
  const server = await startServer()
  const { fetcher, read, warnings } = await importClient(documentFor(path, parameter), options)
  expect(warnings.join()).not.toMatch('key')
  fetcher.configure({ baseUrl: server.origin })
  await read({ path: { [parameter.name]: 'b c/d?.txt' } })
  expect(server.last.target).toBe('/a/b%20c/d%3F.txt')
  await expect(read({ path: { [parameter.name]: 'b/../c' } })).rejects.toThrow('dot segment')
})

test('other parameters are escaped whole', async () => {
  const document = documentFor('/a/{key}', { name: 'key', 'x-multi-segment': false })
  const { read } = await importClient(document)
  expect(read.url({ path: { key: 'b/c' } })).toBe('/a/b%2Fc')
})

test.each(['x-multi-segment', 'x-ms-skip-url-encoding'])('Swagger 2 has %s too', async (flag) => {
  const parameters = [{ name: 'key', in: 'path', required: true, type: 'string', [flag]: true }]
  const { read } = await importClient({
    openapi: undefined,
    swagger: '2.0',
    paths: { '/a/{key}': { get: { operationId: 'read', parameters, responses: {} } } },
  })
  expect(read.url({ path: { key: 'b/c' } })).toBe('/a/b/c')
})

test('a call names the parameter of {key+} as the document declares it', async () => {
  const sources = await clientSources(documentFor('/a/{key+}', { name: 'key' }))
  const usage = `import { read } from './api/index.js'
    read({ path: { key: 'b/c' } })`
  expect(compile({ ...sources, 'usage.ts': usage }).errors).toEqual([])
}, 60_000)
