import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import openapiTS, { astToString, COMMENT_HEADER } from 'openapi-typescript'
import { generate } from 'specfetch/generate'
import { expect, test } from 'vitest'
import { compile } from '../support/compile'
import { documentWith, fixture, folderWith, generated, withSchemas } from './support'

const notes = fixture('notes.yaml')
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const json = (schema: object) => ({ description: '', content: { 'application/json': { schema } } })
const object = (properties: object, required: string[] = []) => ({
  type: 'object',
  properties,
  required,
})
const text = { type: 'string' }

const shop = documentWith({
  paths: {
    '/pets/{id}': {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
      get: {
        operationId: 'getPet',
        parameters: [{ name: 'since', in: 'query', schema: { ...text, format: 'date-time' } }],
        responses: { 200: json(ref('Pet')), default: json(ref('Problem')) },
      },
      put: { requestBody: json(ref('Pet')), responses: { 200: json(ref('Owner')) } },
      post: {
        requestBody: {
          content: {
            'multipart/form-data': { schema: object({ file: { ...text, format: 'binary' } }) },
          },
        },
        responses: { 204: { description: '' } },
      },
    },
  },
  components: {
    schemas: {
      Pet: {
        oneOf: [ref('Cat'), ref('Dog')],
        discriminator: {
          propertyName: 'kind',
          mapping: { cat: ref('Cat').$ref, dog: ref('Dog').$ref },
        },
      },
      Cat: object({ kind: text, lives: { type: 'integer', default: 9 } }),
      Dog: object({ kind: text, size: ref('Size') }, ['kind']),
      Size: { ...text, enum: ['small', 'large'] },
      Owner: object(
        {
          id: { ...text, readOnly: true },
          password: { ...text, writeOnly: true },
          extra: { type: 'object' },
          friends: { type: 'array', items: ref('Owner') },
        },
        ['id', 'extra'],
      ),
      Shape: { ...object({ type: text }, ['type']), discriminator: { propertyName: 'type' } },
      Disc: { allOf: [ref('Shape'), object({ radius: { type: 'number' } }, ['radius'])] },
      Box: { allOf: [ref('Shape'), object({ side: { type: 'number' } }, ['side'])] },
      Problem: object({ message: text }, ['message']),
    },
  },
})

async function typesOf(input: object, name: string, openapiTypescript = {}) {
  const output = join(folderWith(), name)
  await generate({ input, output, openapiTypescript })
  return readFileSync(output, 'utf8')
}

const CONSUMER = `
import createClient from 'openapi-fetch'
import type { components, operations, paths } from './schema.js'
type Schemas = components['schemas']
const client = createClient<paths>()
const params = { path: { id: 1 } }
const { data, error } = await client.GET('/pets/{id}', { params })
export const lives: number = data?.kind === 'cat' ? data.lives : 0
export const message: string | undefined = error?.message
declare const cat: Schemas['Cat']
const owner = await client.PUT('/pets/{id}', { params, body: cat })
declare const extra: Schemas['Owner']['extra']
export const texts: (string | undefined)[] = [owner.data?.id, extra.anything]
await client.POST('/pets/{id}', { params, body: { file: new Blob() as unknown as string } })
export const width = (shape: Schemas['Disc' | 'Box']) => (shape.type === 'Disc' ? shape.radius : shape.side)
export const query: operations['getPet']['parameters']['query'] = { since: '2024-01-01T00:00:00Z' }
// @ts-expect-error
await client.PUT('/pets/{id}', { params, body: { kind: 'bird' } })
`

test.each([
  ['schema.d.ts', {}, ''],
  [
    'schema.ts',
    { enum: true, rootTypes: true, makePathsEnum: true, immutable: true, exportType: true },
    `import { ApiPaths, DogKind, type SchemaDog, Size } from './schema.js'
    export const dog: SchemaDog = { kind: DogKind.dog, size: Size.small }
    await client.GET(ApiPaths.getPet, { params })`,
  ],
  [
    'schema.d.ts',
    { readWriteMarkers: true },
    `import type { Writable } from './schema.js'
    // @ts-expect-error
    owner.data?.password
    export const secret = (draft: Writable<Schemas['Owner']>): string | undefined => draft.password`,
  ],
])('a program compiles against both generators: %s %j', async (name, options, more) => {
  const theirs = astToString(await openapiTS(structuredClone(shop) as never, options))
  const usage = CONSUMER + more
  const { errors } = compile({
    [`theirs/${name}`]: theirs,
    'theirs/usage.ts': usage,
    [`ours/${name}`]: await typesOf(shop, name, options),
    'ours/usage.ts': usage,
  })
  expect(errors).toEqual([])
})

test('the file has no import or marker', async () => {
  expect(await typesOf(shop, 'schema.ts')).not.toMatch(/import|\$(Read|Write|DateTime|models)/)
})

test('lists of values, paths as types and schemas that nest compile in a declaration file', async () => {
  const Json = {
    oneOf: [text, { type: 'array', items: ref('Json') }, { additionalProperties: ref('Json') }],
  }
  const usage = `import type { paths } from './shop.js'
  export type Found = paths['/pets/7']
  // @ts-expect-error
  export type Missing = paths['/pets/seven']`
  const { errors } = compile(
    {
      'shop.d.ts': await typesOf(shop, 'a.d.ts', { enumValues: true, pathParamsAsTypes: true }),
      'json.d.ts': await typesOf(withSchemas({ Json }), 'a.d.mts'),
      'usage.ts': usage,
    },
    { skipLibCheck: false, types: [], lib: ['lib.es5.d.ts'] },
  )
  expect(errors).toEqual([])
})

test('a parent with a tag of its own leaves its children theirs', async () => {
  const discriminator = { propertyName: 'kind', mapping: { pet: 'Pet', cat: 'Cat' } }
  const input = withSchemas({
    Pet: { ...object({ kind: text }), discriminator },
    Cat: { allOf: [ref('Pet')] },
  })
  const usage = `import type { components } from './schema.js'
  export const cat: components['schemas']['Cat'] = { kind: 'cat' }`
  expect(compile({ 'schema.ts': await typesOf(input, 'a.ts'), 'usage.ts': usage }).errors).toEqual(
    [],
  )
})

test("it replaces openapi-typescript's file, with or without its header, and through a link", async () => {
  const theirs = astToString(await openapiTS(documentWith() as never))
  const folder = folderWith({
    'a.ts': `/* eslint-disable */\n${COMMENT_HEADER}`,
    'b.cts': theirs,
    c: '',
  })
  symlinkSync(join(folder, 'c'), join(folder, 'c.ts'))
  for (const name of ['a.ts', 'b.cts', 'c.ts']) {
    const output = join(folder, name)
    expect(await generate({ input: notes, output })).toMatchObject({
      files: [output],
      changed: [output],
    })
    expect((await generate({ input: notes, output })).changed).toEqual([])
  }
  expect(readFileSync(join(folder, 'c'), 'utf8')).toContain('export interface paths')
})

test("it spares a user's file and a client's", async () => {
  const output = folderWith()
  await generate({ input: notes, output })
  writeFileSync(join(output, 'own.ts'), 'export interface paths {}')
  await expect(generate({ input: notes, output: join(output, 'own.ts') })).rejects.toThrow(
    'was not generated by',
  )
  await expect(generate({ input: notes, output: join(output, 'schema.ts') })).rejects.toThrow(
    'part of a generated client',
  )
  expect(readFileSync(join(output, 'own.ts'), 'utf8')).toBe('export interface paths {}')
})

test('a folder with the name of a file keeps getting a client', async () => {
  const output = join(folderWith(), 'schema.d.ts')
  mkdirSync(output)
  const { warnings } = await generate({ input: notes, output })
  expect(readdirSync(output)).toHaveLength(5)
  expect(warnings).toEqual([expect.stringContaining('is a folder, so it gets a client')])
})

test('what needs a client is refused, and what changes only types gives a warning', async () => {
  const output = join(folderWith(), 'schema.ts')
  for (const name of ['validators', 'mocks', 'sveltekit']) {
    await expect(generate({ input: notes, output, [name]: true })).rejects.toThrow(
      `${name} needs a client`,
    )
  }
  const { warnings } = await generate({
    input: notes,
    output,
    int64: 'bigint',
    formats: { date: 'Date' },
  })
  expect(warnings.map((one) => one.split(' changes only the types')[0])).toEqual([
    'int64',
    'formats.date',
  ])
})

test("a client's schema with markers may nest in itself through a union's list", async () => {
  const leaf = object({ id: { ...text, readOnly: true } })
  const input = withSchemas({ Tree: { oneOf: [leaf, { type: 'array', items: ref('Tree') }] } })
  const { files } = await generated(input)
  expect(compile(files).errors).toEqual([])
})
