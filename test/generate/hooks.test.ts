import ts from 'typescript'
import { expect, test } from 'vitest'
import { clientErrors } from './compile'
import { content, emitted, object, ref } from './emit-support'

const { factory } = ts
const format = (name: string, rest: object = {}) => ({ type: 'string', format: name, ...rest })
const id = { type: 'integer', readOnly: true }
const IMPORT = `import type * as api from './api/index.js'\n`

test('transform gives Date and Blob as nodes, also where models have those names', async () => {
  const schemas = {
    Date: object({ day: { type: 'integer' } }),
    Blob: object({ sha: { type: 'string' } }),
    Visit: object({ id, at: format('date-time'), end: format('date-time', { nullable: true }) }),
  }
  const requestBody = {
    required: true,
    ...content(object({ file: format('binary') }), 'multipart/form-data'),
  }
  const transform = (schema) => {
    if (schema.format === 'binary') {
      return { schema: factory.createTypeReferenceNode('Blob'), questionToken: true }
    }
    if (schema.format !== 'date-time') return undefined
    const date = factory.createTypeReferenceNode(factory.createIdentifier('Date'))
    const none = factory.createLiteralTypeNode(factory.createNull())
    return schema.nullable ? factory.createUnionTypeNode([date, none]) : date
  }
  const { files } = await emitted(
    { openapi: '3.0.3', paths: { '/a': { post: { requestBody } } }, components: { schemas } },
    { openapiTypescript: { transform } },
  )
  const usage = `${IMPORT}
    true satisfies Equal<api.VisitInput, { at: Date; end: Date | null }>
    type Body = api.paths['/a']['post']['requestBody']['content']['multipart/form-data']
    true satisfies Equal<Body, { file?: Blob }>`
  expect(clientErrors(files, usage)).toEqual([])
})

test("a hook's text may name components, and what inject imports or declares", async () => {
  const types = {
    imported: 'Hints',
    renamed: 'Mine',
    spaced: 'lib.Hints',
    declared: 'Brand<"id">',
    exported: 'Money',
    queried: '(typeof SIZES)[number]',
    component: `components['schemas']['Brand']`,
    templated: '`$' + '{Brand<"id">}-Brand`',
    mapped: '{ [Key in "a"]: Key }',
    conditional: '"a" extends Money ? Money : Hints',
  }
  const inject = `
    import type { Hints, Hints as Mine } from 'specfetch'
    import type * as lib from 'specfetch'
    type Brand<Name> = string & { brand?: Name }
    export interface Money { cents: number }
    declare const SIZES: readonly ['s', 'm']`
  const properties = Object.keys(types).map((name) => [name, format(name)])
  const schemas = {
    All: object(Object.fromEntries(properties)),
    Brand: object({ name: { type: 'string' } }),
    Key: { type: 'integer' },
  }
  const { files } = await emitted(
    { components: { schemas } },
    { openapiTypescript: { inject, transform: (schema) => types[schema.format] } },
  )
  const usage = `${IMPORT}import type { Hints } from 'specfetch'
    type Id = string & { brand?: 'id' }
    true satisfies Equal<api.All['imported' | 'renamed' | 'spaced' | 'conditional'], Hints>
    true satisfies Equal<api.All['declared'], Id>
    true satisfies Equal<api.All['exported'], api.Money>
    true satisfies Equal<api.All['queried'], 's' | 'm'>
    true satisfies Equal<api.All['component'], { name: string }>
    true satisfies Equal<api.All['templated'], \`\${Id}-Brand\`>
    true satisfies Equal<api.All['mapped'], { a: 'a' }>`
  expect(clientErrors(files, usage)).toEqual([])
})

test('postTransform and transformProperty reach the models, and are told the place', async () => {
  const schemas = {
    Tag: object({ text: { type: 'string' } }),
    Pet: object({ id, name: { type: 'string', minLength: 1 }, tag: ref('Tag') }),
  }
  const postTransform = (type, { path }) =>
    path === '#/components/schemas/Pet/tag'
      ? factory.createTypeReferenceNode('Partial', [type])
      : undefined
  const transformProperty = (property, { minLength }) => {
    if (!minLength) return undefined
    const { modifiers, name, type } = property
    const optional = factory.createToken(ts.SyntaxKind.QuestionToken)
    const changed = factory.updatePropertySignature(property, modifiers, name, optional, type)
    const kind = ts.SyntaxKind.MultiLineCommentTrivia
    return ts.addSyntheticLeadingComment(changed, kind, `* @minLength ${minLength} `, true)
  }
  const { files } = await emitted(
    { components: { schemas } },
    { openapiTypescript: { postTransform, transformProperty } },
  )
  const usage = `${IMPORT}
    true satisfies Equal<api.PetInput, { name?: string; tag: { text?: string } }>`
  expect(clientErrors(files, usage)).toEqual([])
  expect(files['models.ts']).toContain('@minLength 1')
})

test('a hook that wraps every type may name what the document names too', async () => {
  const schemas = {
    Readonly: object({ on: { type: 'boolean' } }),
    Pet: object({ lock: ref('Readonly') }),
  }
  const postTransform = (type) => factory.createTypeReferenceNode('Readonly', [type])
  const { files } = await emitted(
    { components: { schemas } },
    { openapiTypescript: { postTransform } },
  )
  const usage = `${IMPORT}true satisfies Equal<api.Pet, { lock: { on: boolean } }>`
  expect(clientErrors(files, usage)).toEqual([])
})

test('a declaration that a hook adds to the footer is written once', async () => {
  const transform = (schema, { ctx }) => {
    if (schema.format !== 'uuid') return undefined
    const text = factory.createKeywordTypeNode(ts.SyntaxKind.StringKeyword)
    ctx.injectFooter.push(factory.createTypeAliasDeclaration(undefined, 'Uuid', undefined, text))
    return factory.createTypeReferenceNode('Uuid')
  }
  const { files } = await emitted(
    { components: { schemas: { Pet: object({ id, chip: format('uuid') }) } } },
    { openapiTypescript: { transform } },
  )
  const usage = `${IMPORT}true satisfies Equal<api.PetInput, { chip: string }>`
  expect(clientErrors(files, usage)).toEqual([])
})

test("transform finds a property by its own path, or by its object's", async () => {
  const binary = format('binary')
  const form = object({ file: binary, note: { type: 'string' }, day: format('date') })
  const requestBody = { required: true, ...content(form, 'multipart/form-data') }
  const transform = (schema, { path }) => {
    if (schema.format === 'binary' && path.endsWith('/multipart~1form-data')) return 'File'
    return path.endsWith('/day') ? 'Date' : undefined
  }
  const { files } = await emitted(
    { paths: { '/a': { post: { requestBody } } } },
    { openapiTypescript: { transform } },
  )
  const usage = `${IMPORT}
    type Body = api.paths['/a']['post']['requestBody']['content']['multipart/form-data']
    true satisfies Equal<Body, { file: File; note: string; day: Date }>`
  expect(clientErrors(files, usage)).toEqual([])
})

test('transform is also asked about components that are no schemas', async () => {
  const parameters = { Limit: { name: 'limit', in: 'query', schema: { type: 'integer' } } }
  const transform = (object, { path }) =>
    object.in && path === '#/components/parameters/Limit' ? '10 | 20' : undefined
  const { files } = await emitted(
    { components: { parameters } },
    { openapiTypescript: { transform } },
  )
  const usage = `${IMPORT}true satisfies Equal<api.components['parameters']['Limit'], 10 | 20>`
  expect(clientErrors(files, usage)).toEqual([])
})
