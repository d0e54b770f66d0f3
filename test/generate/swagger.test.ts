import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { formOf, startServer } from '../support/server'
import { typeErrors } from './compile'
import { fileWith, fixture, folderWith, generated, refusal, serve } from './support'

const swaggerWith = (fields: object) => ({
  swagger: '2.0',
  paths: { '/a': { get: {} } },
  ...fields,
})

/** What a server gets from one call of the fixture's client. */
async function received(path: string, method: string, args: object) {
  const { output, warnings } = await generated(fixture('swagger.yaml'))
  expect(warnings).toEqual([])
  const server = await startServer()
  const { createFetcher } = await import(join(output, 'index.ts'))
  await createFetcher({ baseUrl: server.origin }).path(path).method(method).send(args)
  return server.last
}

test('each collectionFormat reaches the query and headers, and csv is the default', async () => {
  const ids = [1, 2]
  const { target, headers } = await received('/dogs', 'get', {
    query: { plain: ids, ssv: ids, tsv: ids, pipes: ids, multi: ids },
    header: { 'x-ids': ids },
  })
  expect(target).toBe('/dogs?plain=1,2&ssv=1%202&tsv=1%092&pipes=1%7C2&multi=1&multi=2')
  expect(headers['x-ids']).toBe('1|2')
})

test("a path's own parameters and a shared response take the operation's media types", async () => {
  const body = { kind: 'dog' }
  expect(await received('/dogs/{ids}', 'put', { path: { ids: [1, 2] }, body })).toMatchObject({
    target: '/dogs/1%202',
    headers: { 'content-type': 'application/json', accept: 'application/vnd.kennel+json' },
    text: '{"kind":"dog"}',
  })
})

test('formData is a form, or multipart when it has a file', async () => {
  const walk = await received('/walks', 'post', { body: { dogs: [1, 2], days: ['mon', 'tue'] } })
  expect(walk.text).toBe('dogs=1,2&days=mon&days=tue')

  const body = { photo: new Blob(['woof']), tags: ['a', 'b'] }
  const form = await formOf(await received('/photos', 'post', { body }))
  expect(await (form.get('photo') as Blob).text()).toBe('woof')
  expect(form.getAll('tags')).toEqual(['a|b'])
})

test('schemas keep their names and nulls, and a file is a Blob', async () => {
  const { output, client } = await generated(fixture('swagger.yaml'))
  const photos = `paths['/photos']['post']`
  expect(
    typeErrors(output, {
      "Schemas['Page«Dog» 100%'][0]": `{ kind: string, size?: 'small' | null }`,
      [`${photos}['requestBody']['content']['multipart/form-data']['photo']`]: 'Blob',
      [`${photos}['responses'][200]['content']['image/png']`]: 'Blob',
      [`${photos}['responses'][200]['headers']['x-width']`]: 'number | undefined',
    }),
  ).toEqual([])
  expect(client).toContain('"Staff login": { type: "http", scheme: "basic" }')
  expect(client).toContain('server: "https://kennel.example/v2"')
  expect(client).toMatch(/"post \/walks": \{ server: "http:\/\/kennel.example\/v2"/)
})

test.each([
  [{}, 'ORIGIN', undefined],
  [{ basePath: '/v1' }, 'ORIGIN/v1', '/v1'],
  [{ basePath: 'v1', schemes: ['https', 'http'] }, 'ORIGIN/v1', '/v1'],
  [{ host: 'api.example' }, 'http://api.example', 'https://api.example'],
  [
    { host: 'api.example', schemes: ['wss', 'https'] },
    'https://api.example',
    'https://api.example',
  ],
])('%j is the server %s from a URL, and %s from a file', async (fields, fromUrl, fromFile) => {
  const serverOf = async (input: string) =>
    /server: "(.*)"/.exec((await generated(input)).client)?.[1]
  const origin = await serve((_, response) => response.end(JSON.stringify(swaggerWith(fields))))
  expect(await serverOf(`${origin}/docs/api.json`)).toBe(fromUrl.replace('ORIGIN', origin))
  expect(await serverOf(fileWith(swaggerWith(fields)))).toBe(fromFile)
})

test('references cross files, and a fault is placed in the document as written', async () => {
  const responses = { 200: { schema: { $ref: 'pet.yaml' } } }
  const document = swaggerWith({ paths: { '/a': { get: { responses } } } })
  const folder = folderWith({ 'api.json': document, 'pet.yaml': 'enum: [cat]' })
  expect((await generated(join(folder, 'api.json'))).schema).toContain('type Pet = "cat"')
  expect(await refusal(fileWith(document))).toContain(
    '#/paths/~1a/get/responses/200/schema: cannot',
  )
})

const examples = 'node_modules/@readme/oas-examples/2.0/json'

test.each(readdirSync(examples).filter((name) => name.endsWith('.json')))(
  'the types for the Swagger example %s compile',
  async (name) => {
    expect(typeErrors((await generated(join(examples, name))).output)).toEqual([])
  },
)

test('a tag is an x-discriminator-value or a declared name, never a name that we made up', async () => {
  const $ref = (name: string) => ({ $ref: `#/definitions/${name}` })
  const Pet = {
    discriminator: 'kind',
    required: ['kind'],
    properties: { kind: { type: 'string' } },
  }
  const definitions = {
    Pet,
    Cat: { allOf: [$ref('Pet')], 'x-discriminator-value': 'meow' },
    Dog: { allOf: [$ref('Pet')] },
    Known: { oneOf: [$ref('Cat'), $ref('Dog')], discriminator: 'kind' },
    Other: { oneOf: [{ $ref: 'fish.json' }], discriminator: 'kind' },
  }
  const folder = folderWith({
    'api.json': swaggerWith({ definitions, inventedNames: ['Dog'] }),
    'fish.json': { required: Pet.required, properties: Pet.properties },
  })
  const { output } = await generated(join(folder, 'api.json'))
  const types = {
    "Schemas['Known']['kind']": "'meow' | 'Dog'",
    "Schemas['Other']['kind']": 'string',
  }
  expect(typeErrors(output, types)).toEqual([])
})
