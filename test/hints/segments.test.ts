import { expect, test } from 'vitest'
import { importClient } from '../support/generated'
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
