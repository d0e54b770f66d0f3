import { join } from 'node:path'
import { build, transform } from 'esbuild'
import { rollup } from 'rollup'
import { expect, test } from 'vitest'
import { clientErrors } from './compile'
import { content, emitted, object } from './emit-support'
import { serve } from './support'

const pet = content(object({ name: { type: 'string' } }))
const paths = {
  '/pet/{petId}': {
    parameters: [{ name: 'petId', in: 'path', required: true, schema: { type: 'integer' } }],
    get: {
      summary: 'Finds\na pet. @internal',
      responses: { 200: pet, 404: content({ const: 'gone' }) },
    },
    head: { deprecated: true, responses: { 200: pet } },
  },
  '/pets': {
    get: { operationId: 'pets/list', responses: { 200: content({ type: 'string' }, 'text/csv') } },
    post: {
      operationId: 'add_pet',
      requestBody: {
        required: true,
        ...content(object({ name: { type: 'string' } }), 'application/x-www-form-urlencoded'),
      },
      responses: { 201: pet },
    },
  },
  '/owners': { get: { responses: { 204: {} } } },
}

/** The name of each operation, by its method and path. */
function namesIn(files: Record<string, string>) {
  const found = files['operations.ts'].matchAll(/^export const (.+): \w+<Api, "(.*)", "(\w+)">/gm)
  return Object.fromEntries([...found].map(([, name, path, method]) => [`${method} ${path}`, name]))
}

const withIds = (ids: string[]) =>
  Object.fromEntries(ids.map((operationId, index) => [`/p${index}`, { get: { operationId } }]))

test('operations call through the shared client, with its hints and later settings', async () => {
  const seen: string[] = []
  const baseUrl = await serve(async (request, response) => {
    seen.push(`${request.method} ${request.url} ${(await request.toArray()).join('')}`.trim())
    response.setHeader('content-type', 'application/json').end('{"name":"Rex"}')
  })
  const api = await import(join((await emitted({ paths })).output, 'index.ts'))
  api.fetcher.configure({ baseUrl })
  expect((await api.getPetByPetId({ path: { petId: 7 } })).data).toEqual({ name: 'Rex' })
  await api.addPet({ body: { name: 'Rex' } })
  expect(seen).toEqual(['GET /pet/7', 'POST /pets name=Rex'])
})

test('operations have the types of the chain, and declarations can name them', async () => {
  const usage = `
    import type { FetchReturnType } from 'specfetch'
    import * as api from './api/index.js'
    const chained = api.fetcher.path('/pet/{petId}').method('get').grouped().create()
    true satisfies Equal<typeof chained, typeof api.getPetByPetId>
    true satisfies Equal<FetchReturnType<typeof api.getPetByPetId>, { name: string }>
    export const { addPet } = api
    export const found = await api.getPetByPetId.safe({ path: { petId: 7 } })
    if (found.status === 404) found.data satisfies 'gone'
    export const csv: string = (await api.petsList()).data
    export const none: undefined = (await api.headPetByPetId({ path: { petId: 7 } })).data
    await addPet({ body: { name: 'Rex' } })
    // @ts-expect-error
    await addPet()
    // @ts-expect-error
    await api.getPetByPetId({ path: { petId: '7' } })`
  expect(clientErrors((await emitted({ paths })).files, usage)).toEqual([])
})

test('the summary and deprecation become JSDoc', async () => {
  const source = (await emitted({ paths })).files['operations.ts']
  expect(source).toContain(
    '/**\n * Finds a pet. &#64;internal\n *\n * `GET /pet/{petId}`\n */\nexport const getPetByPetId:',
  )
  expect(source.match(/@deprecated\n.*\n.*?:/g)).toEqual([
    '@deprecated\n */\nexport const headPetByPetId:',
  ])
})

test('any operationId gives a valid name', async () => {
  const names = {
    'repos/list-for-org': 'reposListForOrg',
    Pets_GetByID: 'petsGetByID',
    HTTPStatus: 'httpStatus',
    GET_USER: 'getUser',
    '2fa.enable': '_2faEnable',
    'créer élève': 'créerÉlève',
    获取宠物: '获取宠物',
    '🐈': 'getP7',
    delete: 'delete_',
    await: 'await_',
    // biome-ignore lint/suspicious/noThenProperty: an operationId
    then: 'then_',
    $create: 'create',
    fetcher: 'fetcher_',
    createFetcher: 'createFetcher_',
    hints: 'hints_',
    paths: 'paths_',
    operations: 'operations_',
    Api: 'api',
    constructor: 'constructor',
  }
  const { files } = await emitted({ paths: withIds(Object.keys(names)) })
  expect(namesIn(files)).toEqual(
    Object.fromEntries(Object.values(names).map((name, index) => [`get /p${index}`, name])),
  )
  expect(clientErrors(files)).toEqual([])
})

test('names that clash are settled alike in any order', async () => {
  const entries = Object.entries({
    ...withIds(['get_pet', 'getPet', 'same', 'same', 'getToys']),
    ...Object.fromEntries(['/', '/toys', '/a-b', '/a/b'].map((path) => [path, { get: {} }])),
  })
  const { files } = await emitted({ paths: Object.fromEntries(entries) })
  expect(namesIn(files)).toEqual({
    'get /p0': 'getP0',
    'get /p1': 'getPet',
    'get /p2': 'same',
    'get /p3': 'getP3',
    'get /p4': 'getToys',
    'get /': 'getRoot',
    'get /toys': 'getToys_2',
    'get /a-b': 'getAB',
    'get /a/b': 'getAB_2',
  })
  const reversed = await emitted({ paths: Object.fromEntries(entries.reverse()) })
  expect(reversed.files['operations.ts']).toBe(files['operations.ts'])
})

test('a document with no operations gives a client that compiles', async () => {
  expect(clientErrors((await emitted({})).files)).toEqual([])
})

const bundlers = {
  async esbuild(folder: string, entry: string) {
    const { outputFiles } = await build({
      stdin: { contents: entry, resolveDir: folder },
      bundle: true,
      format: 'esm',
      external: ['specfetch'],
      write: false,
    })
    return outputFiles[0].text
  },
  async rollup(_folder: string, entry: string, files: Record<string, string>) {
    const sourceOf = (id: string) => files[id.slice(2).replace(/js$/, 'ts')] ?? entry
    const bundle = await rollup({
      input: 'entry',
      external: ['specfetch'],
      plugins: {
        name: 'client',
        resolveId: (id) => id,
        load: async (id) => (await transform(sourceOf(id), { loader: 'ts' })).code,
      },
    })
    return (await bundle.generate({})).output[0].code
  },
}

test.each(Object.entries(bundlers))('%s bundles only the imported operation', async (_, bundle) => {
  const { output, files } = await emitted({ paths })
  const code = await bundle(output, `export { getOwners } from './index.js'`, files)
  expect(code.match(/\$create\(.*\)/g)).toEqual(['$create("/owners", "get")'])
})
