import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { generate } from 'specfetch/generate'
import * as runtime from 'specfetch/sveltekit'
import { describe, expect, test } from 'vitest'
import { content, object, ref } from './emit-support'
import { documentWith, fileWith, fixture, generated, refusal } from './support'

const SHOP = fixture('../sveltekit/openapi.yaml')
const sveltekit = true

const documentOf = (paths: object, rest = {}) =>
  fileWith(documentWith({ paths, ...rest }), 'api.json')

/** The kind of each remote function, by file and name. */
const remotesOf = (files: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(files)
      .filter(([name]) => name.endsWith('.remote.ts'))
      .map(([name, text]) => [
        name.replace('.remote.ts', ''),
        [...text.matchAll(/^export const (\w+) = \$app\.(\w+)/gm)].map(
          ([, id, kind]) => `${kind} ${id}`,
        ),
      ]),
  )

describe('what is exposed', () => {
  const plain = () =>
    documentOf({
      '/v1/pets/{id}': { get: { operationId: 'get_pet', tags: ['Pet Shop'] }, delete: {} },
      '/v1/users': { post: { operationId: 'addUser', tags: ['../users'] } },
    })

  test('annotated operations, and no others', async () => {
    const { files, warnings } = await generated(SHOP, { sveltekit })
    expect(remotesOf(files)).toEqual({
      items: [
        'form addItem',
        'query getItem',
        'query listItems',
        'command replaceItems',
        'command saveItem',
      ],
      'server-api': ['form form', 'query getReport', 'command subscribe'],
    })
    expect(warnings).toEqual([])
  })

  test('nothing without the option, or through the general filter', async () => {
    expect(remotesOf((await generated(SHOP)).files)).toEqual({})
    const { files, warnings } = await generated(plain(), { sveltekit, include: ['/v1'] })
    expect(remotesOf(files)).toEqual({})
    expect(warnings).toContainEqual(expect.stringContaining('no remote functions'))
  })

  test.each([
    [{ remoteInclude: ['get_pet'] }, { 'pet-shop': ['query getPet'] }],
    [{ remoteInclude: ['../users'], remoteForms: true }, { users: ['form addUser'] }],
    [
      { remoteInclude: ['/v1'], remoteGroup: 2 },
      { 'v1-pets': ['command deleteV1PetsById', 'query getPet'], 'v1-users': ['command addUser'] },
    ],
    [
      { remoteInclude: ['getPet', 'addUser'], remoteGroup: 'single' },
      { api: ['command addUser', 'query getPet'] },
    ],
  ])('%j', async (options, expected) => {
    expect(remotesOf((await generated(plain(), { sveltekit, ...options })).files)).toEqual(expected)
  })

  test('a stale file goes, and a hand-written one stays', async () => {
    const { output } = await generated(SHOP, { sveltekit })
    writeFileSync(join(output, 'mine.remote.ts'), 'export {}')
    await generate({ input: SHOP, output, sveltekit, remoteGroup: 'single' })
    const names = readdirSync(output).filter((name) => name.includes('remote'))
    expect(names).toEqual(['api.remote.ts', 'mine.remote.ts'])
  })
})

test.each([
  [
    { 'x-remote-type': 'mutation' },
    {},
    'PUT /a: x-remote-type must be "query", "command" or "form".',
  ],
  [{ 'x-remote-type': 'query' }, {}, 'since this method writes'],
  [{ 'x-remote-invalidates': 'read' }, {}, 'must be a list of operation ids'],
  [{ 'x-remote-invalidates': ['read'] }, {}, 'names "read", which is not a remote function'],
  [{ 'x-remote-invalidates': ['write'] }, {}, 'names "write", which is a command and not a query'],
  [{}, { remoteInclude: ['raed'] }, 'remoteInclude "raed" matches no operation'],
  [{}, { remoteGroup: 0 }, 'remoteGroup must be'],
  [{}, { sveltekit: undefined, remoteInclude: ['read'] }, 'remoteInclude needs sveltekit.'],
])('refuses %j with %j', async (annotations, options, message) => {
  const input = documentOf({
    '/a': { get: { operationId: 'read' }, put: { operationId: 'write', ...annotations } },
  })
  expect(await refusal(input, { sveltekit, ...options })).toContain(message)
})

test.each([
  [
    content(object({ 'first-name': { type: 'string' } })),
    'body.first-name is not a name that Kit allows',
  ],
  [content(object({ extra: {} })), 'body.extra has no single type'],
  [content({ type: 'object' }), 'body lists no properties'],
  [content({ oneOf: [object({ a: {} }), object({ b: {} })] }), 'body is a choice of objects'],
  [content({ type: 'array', items: { type: 'boolean' } }), 'body is a list of booleans'],
  [content(ref('Chain')), 'nests too deeply'],
  [content({ type: 'string' }, 'text/plain'), 'body has no fields'],
])('a form falls back to a command: %#', async (requestBody, reason) => {
  const input = documentOf(
    { '/a': { post: { 'x-remote-type': 'form', requestBody } } },
    { components: { schemas: { Chain: object({ next: ref('Chain') }) } } },
  )
  const { files, warnings } = await generated(input, { sveltekit })
  expect(remotesOf(files)).toEqual({ api: ['command postA'] })
  expect(warnings).toEqual([expect.stringContaining(reason)])
})

describe('what a browser may send', () => {
  /** Runs the shop's remote file with a Kit whose functions give back the schema's check. */
  async function loadChecks() {
    const { files } = await generated(SHOP, { sveltekit, remoteGroup: 'single' })
    const { code } = transformSync(files['api.remote.ts'], { loader: 'ts', format: 'cjs' })
    const check = (schema) => schema['~standard'].validate
    const modules = {
      'specfetch/sveltekit': runtime,
      '$app/server': { query: check, command: check, form: check },
    }
    const module = { exports: {} }
    new Function('module', 'require', code)(module, (name) => modules[name] ?? {})
    return module.exports
  }

  test.each([
    ['listItems', undefined],
    ['listItems', { query: { tags: ['a'], q: undefined, page: { size: 1 }, filter: { any: 1 } } }],
    ['saveItem', { path: { id: 'a' }, body: { name: 'Oak', price: null, maker: { local: true } } }],
    ['replaceItems', { body: [{ name: 'Oak' }] }],
    ['subscribe', { body: { email: 'a@example.com' } }],
  ])('%s takes %j', async (name, value) => {
    expect((await loadChecks())[name](value)).toEqual({ value })
  })

  test.each([
    ['listItems', { header: { 'x-tenant': 'b' } }, 'header'],
    ['listItems', { cookie: { a: 'b' } }, 'cookie'],
    ['listItems', { baseUrl: '/other' }, 'baseUrl'],
    ['listItems', { body: {} }, 'body'],
    ['listItems', 'text', ''],
    ['listItems', { query: { admin: 1 } }, 'query.admin'],
    ['listItems', { query: { constructor: 1 } }, 'query.constructor'],
    ['listItems', JSON.parse('{"query":{"__proto__":{}}}'), 'query.__proto__'],
    ['listItems', { query: 'admin=1' }, 'query'],
    ['listItems', { query: { q: { admin: 1 } } }, 'query.q'],
    ['listItems', { query: { tags: [{ admin: 1 }] } }, 'query.tags.0'],
    ['listItems', { query: { page: { admin: 1 } } }, 'query.page.admin'],
    ['listItems', { query: { loose: { admin: 1 } } }, 'query.loose.admin'],
    ['saveItem', { path: { other: 1 } }, 'path.other'],
    ['saveItem', { body: { admin: true } }, 'body.admin'],
    ['saveItem', { body: { id: 'b' } }, 'body.id'],
    ['saveItem', { body: new TextEncoder().encode('{"id":"b"}') }, 'body'],
    ['replaceItems', { body: [{ id: 'b' }] }, 'body.0.id'],
    ['subscribe', { body: 'admin=1' }, 'body'],
    ['subscribe', { body: new URLSearchParams('admin=1') }, 'body'],
    ['subscribe', { body: { email: { admin: 1 } } }, 'body.email'],
  ])('%s refuses %j', async (name, value, place) => {
    const { issues } = (await loadChecks())[name](value)
    expect(issues.map(({ path }) => path.join('.'))).toEqual([place])
  })
})
