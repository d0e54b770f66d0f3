import { describe, expect, test } from 'vitest'
import { importClient } from '../support/generated'
import { documentWith, fileWith, generated, refusal, serve } from './support'

/** Paths from rows such as `get /pets listPets`. */
function pathsOf(rows: string[]) {
  const paths: Record<string, object> = {}
  for (const [method, path, operationId] of rows.map((row) => row.split(' '))) {
    paths[path] = { ...paths[path], [method]: { operationId } }
  }
  return paths
}

/** The exported name of each row, in the rows' order. */
async function namesOf(rows: string[], options: object = { names: 'short' }) {
  const { files } = await generated(fileWith(documentWith({ paths: pathsOf(rows) })), options)
  const found = [...files['operations.ts'].matchAll(/const (\S+): .*<Api, "(.*)", "(.*)">/g)]
  return rows.map(
    (row) => found.find(([, , path, method]) => `${row} `.startsWith(`${method} ${path} `))?.[1],
  )
}

async function modelsOf(schemas: object, paths = {}) {
  const input = fileWith(documentWith({ paths, components: { schemas } }))
  const { files } = await generated(input, { names: 'short' })
  return [...files['models.ts'].matchAll(/^export type (\S+)/gm)].map(([, name]) => name)
}

describe('short names', () => {
  test('lose what a framework added, and nothing else', async () => {
    const expected = {
      'get /items/{item_id} read_item_items__item_id__get': 'readItem',
      'post /api/v1/items/ create_item_api_v1_items__post': 'createItem',
      'get / root__get': 'root',
      'get /report.pdf report_report_pdf_get': 'report',
      'get /größe size_größe_get': 'size',
      'get /both either_both_post': 'either',
      'get /export export_export_get': 'export_',
      'get /hints hints_hints_get': 'hints_',
      'get /cats CatsController_findAll': 'catsFindAll',
      'get /v2/cats CatsController_findAll_v2': 'catsFindAllV2',
      'get /v3/cats CatsControllerV3_findAll': 'catsV3FindAll',
      'get /kittens CatsController_findYoung[1]': 'catsFindYoung1',
      'get /controllers getController': 'getController',
      'get /pets pets_get': 'petsGet',
      'get /other list_users_get': 'listUsersGet',
      'get /unnamed': 'getUnnamed',
    }
    expect(await namesOf(Object.keys(expected))).toEqual(Object.values(expected))
  })

  test('are not the default', async () => {
    const rows = ['get /a/{id} read_a__id__get', 'get /cats CatsController_findAll']
    expect(await namesOf(rows, {})).toEqual(['readAIdGet', 'catsControllerFindAll'])
  })

  test('go to no one when they clash, in any order', async () => {
    const rows = ['get /a find_a_get', 'get /b find_b_get', 'get /c list_c_get', 'get /d list']
    const names = ['findAGet', 'findBGet', 'listCGet', 'list']
    expect(await namesOf(rows)).toEqual(names)
    expect(await namesOf([...rows].reverse())).toEqual([...names].reverse())
  })

  test('name a numbered model by its title, and a FastAPI body by its function', async () => {
    const schemas = {
      'def-0': { title: 'Todo', properties: { id: { type: 'integer', readOnly: true } } },
      'def-1': { title: 'http://example.test/schemas/address.json' },
      'def-2': {},
      Body_upload_file_files__post: {},
      Pet: { title: 'An animal' },
    }
    expect(await modelsOf(schemas, pathsOf(['post /files/ upload_file_files__post']))).toEqual([
      'Address',
      'BodyUploadFile',
      'Def2',
      'Pet',
      'Todo',
      'TodoInput',
    ])
  })

  test("take no other model's name", async () => {
    const schemas = {
      'def-0': { title: 'Pet' },
      'def-1': { title: 'Twin' },
      'def-2': { title: 'twin' },
      'def-3': { title: 'Toy', properties: { id: { readOnly: true } } },
      Pet: {},
      ToyInput: {},
    }
    expect((await modelsOf(schemas)).join(' ')).toBe('Def0 Def1 Def2 Def3 Def3Input Pet ToyInput')
  })
})

describe('operationName', () => {
  test('is told of each operation, and its name makes the call', async () => {
    const url = await serve(({ url }, response) => response.end(url))
    const responses = { 200: { description: '', content: { 'text/plain': {} } } }
    const get = { operationId: 'read_a_get', tags: ['t'], summary: 'Read', responses }
    const asked: object[] = []
    const client = await importClient(
      { servers: [{ url }], paths: { '/a': { get }, '/b': { put: {} } } },
      {
        names: 'short',
        operationName: (info) => (asked.push(info) && info.id ? 'fetch_A' : undefined),
      },
    )
    expect(asked).toEqual([
      { id: undefined, method: 'put', path: '/b', tags: [], summary: '', defaultName: 'putB' },
      {
        id: 'read_a_get',
        method: 'get',
        path: '/a',
        tags: ['t'],
        summary: 'Read',
        defaultName: 'read',
      },
    ])
    expect((await client.fetch_A()).data).toBe('/a')
    expect([typeof client.putB, typeof client.read]).toEqual(['function', 'undefined'])
  })

  test('may swap two names', async () => {
    const operationName = ({ id }) => (id === 'a' ? 'b' : 'a')
    expect(await namesOf(['get /a a', 'get /b b'], { operationName })).toEqual(['b', 'a'])
  })

  test.each([
    [() => 'get a', 'returned "get a" for GET /a. A name has letters'],
    [() => '', 'returned "" for GET /a.'],
    [() => '2fa', 'returned "2fa" for GET /a.'],
    [() => '$create', 'returned "$create" for GET /a.'],
    [() => 'delete', 'no reserved word'],
    [() => 'fetcher', 'The client uses that name'],
    [() => 'Pet', 'The client uses that name'],
    [() => 'b', 'both GET /a and GET /b with the name "b"'],
    [() => null, 'returned null for GET /a. Return a name, or undefined'],
    [() => Promise.reject(new Error('late')), 'It cannot be async'],
    [({ tags }) => tags[0].trim(), 'failed for GET /a: Cannot read properties of undefined'],
    ['short', 'operationName must be a function.'],
  ])('%s is refused', async (operationName, message) => {
    const paths = pathsOf(['get /a a', 'get /b b'])
    const input = fileWith(documentWith({ paths, components: { schemas: { Pet: {} } } }))
    expect(await refusal(input, { operationName })).toContain(message)
  })
})

test('multiSegment warns of a name that no path parameter has', async () => {
  const parameters = [
    { name: 'key', in: 'path' },
    { name: 'q', in: 'query' },
  ]
  const input = fileWith(documentWith({ paths: { '/{key}': { get: { parameters } } } }))
  const { warnings } = await generated(input, { multiSegment: ['key', 'q'] })
  expect(warnings).toEqual(['multiSegment "q" matches no path parameter.'])
})
