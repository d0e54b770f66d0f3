import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { GenerateError } from 'specfetch/generate'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { clientErrors, typeErrors } from './compile'
import { content, emitted, object, ref } from './emit-support'

const uuid = { type: 'string', format: 'uuid' }
const date = { type: 'string', format: 'date' }
const api = {
  paths: {
    '/a': { get: { responses: { 200: content(ref('Colour')) } }, put: { deprecated: true } },
  },
  components: { schemas: { Colour: { type: 'string', enum: ['a-b', 'a.b'] }, Api: uuid } },
}

const NODE_NEXT = {
  module: ts.ModuleKind.NodeNext,
  moduleResolution: ts.ModuleResolutionKind.NodeNext,
}

test.each([
  ['.js', 'bundler', {}],
  ['.js', 'nodenext', NODE_NEXT],
  ['.ts', 'bundler', { rewriteRelativeImportExtensions: true }],
  ['.ts', 'nodenext', { ...NODE_NEXT, rewriteRelativeImportExtensions: true }],
  ['', 'bundler', {}],
] as const)('imports that end in "%s" compile under %s', async (importExtension, _, options) => {
  const { files } = await emitted(api, { importExtension })
  const endings = [
    ...Object.values(files)
      .join('')
      .matchAll(/from '\.\/\w+(.*)'/g),
  ]
  expect(new Set(endings.map(([, ending]) => ending))).toEqual(new Set([importExtension]))
  expect(clientErrors(files, '', options)).toEqual([])
})

test('formats gives a format its type, and keeps null and enums', async () => {
  const A = object({
    id: uuid,
    ids: { type: 'array', items: uuid },
    old: { ...uuid, nullable: true },
    recent: { ...uuid, type: ['string', 'null'] },
    fixed: { ...uuid, enum: ['0'] },
    day: date,
    other: { type: 'string', format: 'constructor' },
  })
  const { output } = await emitted(
    { components: { schemas: { A } } },
    { formats: { uuid: { type: 'Uuid', from: './ids.js' }, date: 'Date' } },
  )
  writeFileSync(join(output, 'ids.ts'), `export type Uuid = string & { brand: 'uuid' }`)
  const id = `import('./ids.js').Uuid`
  expect(
    typeErrors(output, {
      "Schemas['A']": `{ id: ${id}; ids: ${id}[]; old: ${id} | null; recent: ${id} | null
        fixed: '0'; day: Date; other: string }`,
    }),
  ).toEqual([])
})

test("a user's transform goes first, and leaves the rest to ours", async () => {
  const schemas = {
    Id: uuid,
    Days: { type: 'array', items: date },
    File: { type: 'string', format: 'binary' },
  }
  const node = ts.factory.createKeywordTypeNode(ts.SyntaxKind.BooleanKeyword)
  const types: Record<string, object | string> = { uuid: node, date: 'Date | number' }
  const { output } = await emitted(
    { components: { schemas } },
    {
      formats: { uuid: 'number' },
      openapiTypescript: { transform: ({ format }) => types[format] },
    },
  )
  expect(
    typeErrors(output, { Schemas: '{ Id: boolean; Days: (Date | number)[]; File: Blob }' }),
  ).toEqual([])
})

test("openapi-typescript's options pass through, and the whole client follows them", async () => {
  const openapiTypescript = {
    enum: true,
    dedupeEnums: true,
    excludeDeprecated: true,
    rootTypes: true,
    rootTypesNoSchemaPrefix: true,
    inject: 'export type getA = 1',
  }
  const { files } = await emitted(api, { openapiTypescript })
  const usage = `
    import * as api from './api/index.js'
    export const colours: api.Colour[] = [api.Colour.a_b, api.Colour.a_b_2, (await api.getA_()).data]
    true satisfies Equal<keyof api.Api, '/a'>
    // @ts-expect-error
    api.putA`
  expect(clientErrors(files, usage)).toEqual([])
  expect((await emitted(api, { openapiTypescript })).files).toEqual(files)
})

test.each([
  [{ importExtension: 'js' }, 'importExtension must be ".js", ".ts" or ""'],
  [{ formats: [] }, 'formats must be an object'],
  [{ formats: { uuid: 'Uuid' } }, 'formats.uuid must be { type, from } or one of string,'],
  [{ formats: { uuid: { type: 'A B', from: 'a' } } }, 'formats.uuid.type must be the name'],
  [{ formats: { uuid: { type: 'Uuid' } } }, 'formats.uuid.from must name the module'],
  [{ openapiTypescript: { enums: true } }, 'openapiTypescript.enums is unknown'],
  [{ openapiTypescript: { enum: 'yes' } }, 'openapiTypescript.enum must be a boolean'],
  [{ openapiTypescript: { pathParamsAsTypes: true } }, 'finds a path by its template'],
])('refuses %j', async (options, message) => {
  const error = await emitted(api, options as object).catch((error) => error)
  expect(error).toBeInstanceOf(GenerateError)
  expect(error.message).toContain(message)
})
