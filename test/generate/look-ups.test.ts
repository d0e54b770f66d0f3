import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { Components } from '../../src/generate/document/load/components'
import { Resolver } from '../../src/generate/document/load/resolver'
import { documentWith, folderWith, generated } from './support'

const COUNT = 300
const sourceOf = (value) => ({ url: new URL('file:///api.json'), name: 'api.json', value })

test('a file is searched once for all its anchors', async () => {
  let reads = 0
  const schemas = Array.from({ length: COUNT }, (_, index) => ({
    get $anchor() {
      reads++
      return `a${index}`
    },
  }))
  const from = { source: sourceOf({ schemas }), keys: [], value: {} }
  const resolver = new Resolver(undefined)
  for (let index = 0; index < COUNT; index++) {
    expect((await resolver.resolve(`#a${index}`, from)).keys).toEqual(['schemas', `${index}`])
  }
  expect(reads).toBeLessThanOrEqual(3 * COUNT)
})

test('components of one name are numbered without counting from the start', () => {
  const components = new Components()
  const has = vi.spyOn(components, 'has')
  for (let index = 0; index < COUNT; index++) {
    components.add('schema', 'schemas', { source: sourceOf({}), keys: [`${index}`] }, 'Item')
  }
  expect(components.all.at(-1).name).toBe(`Item_${COUNT}`)
  expect(has.mock.calls.length).toBeLessThanOrEqual(2 * COUNT)
})

const KEY = { type: 'apiKey', in: 'header', name: 'x-key' }

function clientRequiring(name, fields = {}) {
  const security = [{ [name]: [] }]
  const folder = folderWith({
    'api.json': documentWith({
      openapi: '3.2.0',
      security,
      paths: { '/a': { get: {}, put: { security } }, '/b': { $ref: 'b.json' } },
      components: { securitySchemes: { key: KEY, far: { $ref: 'schemes.json#/other' } } },
      ...fields,
    }),
    'b.json': { get: { security } },
    'schemes.json': { other: KEY },
  })
  return generated(join(folder, 'api.json'))
}

test.each([
  ['#/components/securitySchemes/key', 'key'],
  ['#/components/securitySchemes/%6Bey', 'key'],
  ['./api.json#/components/securitySchemes/key', 'key'],
  ['schemes.json#/other', 'far'],
])('the security requirement %s means the scheme %s', async (uri, name) => {
  const { client, warnings } = await clientRequiring(uri)
  expect(client).toBe((await clientRequiring(name)).client)
  expect(warnings).toEqual([])
})

test('a security requirement may name the document by its $self', async () => {
  const $self = 'https://api.example/openapi'
  const { client } = await clientRequiring(`${$self}#/components/securitySchemes/key`, { $self })
  expect(client).toBe((await clientRequiring('key')).client)
})

test.each(['missing', '#/components/securitySchemes/missing', '#/info', 'no.json?k=SECRET#/key'])(
  'the security requirement %s gives a warning',
  async (uri) => {
    const { client, warnings } = await clientRequiring(uri)
    expect(warnings).toEqual([expect.stringContaining('names no scheme of this document')])
    expect(client + warnings).not.toContain('SECRET')
  },
)
