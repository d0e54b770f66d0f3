import { bundleFromString, createConfig } from '@redocly/openapi-core'
import { expect, test } from 'vitest'
import { documentWith, generated, withSchemas } from './support'

const ref = (name: string, section = 'schemas') => ({ $ref: `#/components/${section}/${name}` })
const json = (schema: object) => ({ description: '', content: { 'application/json': { schema } } })
const text = { type: 'string' }
const hidden = { 'x-internal': true }

const document = documentWith({
  paths: {
    '/secret-item': { ...hidden, get: {} },
    '/secret-only': { get: { ...hidden, operationId: 'list' } },
    '/pets': {
      get: {
        operationId: 'list',
        'x-internal': false,
        parameters: [
          { name: 'secret', in: 'query', schema: text, ...hidden },
          ref('Secret', 'parameters'),
          { name: 'page', in: 'query', schema: text },
        ],
        responses: {
          200: json(ref('Pet')),
          418: { ...json(text), ...hidden },
          500: json(ref('Secret')),
        },
      },
      delete: { operationId: 'secretPurge', ...hidden },
    },
  },
  components: {
    parameters: { Secret: { name: 'secretToo', in: 'header', schema: text, ...hidden } },
    schemas: {
      Pet: {
        oneOf: [ref('Cat'), ref('Secret')],
        discriminator: {
          propertyName: 'kind',
          mapping: { cat: ref('Cat').$ref, secret: ref('Secret').$ref },
        },
      },
      Cat: {
        type: 'object',
        properties: {
          kind: text,
          secretNote: { ...text, ...hidden },
          secretLink: ref('Secret'),
          list: { type: 'array', items: ref('Secret') },
          either: { anyOf: [ref('Secret')] },
        },
      },
      Secret: { type: 'object', properties: { kind: text }, ...hidden },
    },
  },
})

test("it removes what Redocly's decorator removes", async () => {
  const config = await createConfig({ decorators: { 'remove-x-internal': 'on' } })
  const { bundle } = await bundleFromString({ source: JSON.stringify(document), config })
  const { files, warnings } = await generated(document, { excludeInternal: true })
  expect(files).toEqual((await generated(bundle.parsed)).files)
  expect(Object.values(files).join()).not.toMatch(/secret/i)
  expect(warnings).toEqual([])
  expect((await generated(document)).schema).toContain('secretNote')
})

test('a removed property is no longer required, wherever that is said', async () => {
  const input = withSchemas({
    Base: {
      properties: { id: text, secret: { ...text, 'x-private': true } },
      required: ['id', 'secret'],
    },
    Child: { allOf: [ref('Base'), { required: ['secret'] }], required: ['secret'] },
  })
  const { files } = await generated(input, { excludeInternal: 'x-private', validators: true })
  expect(files['models.ts']).toContain('id: string')
  expect(Object.values(files).join()).not.toContain('secret')
})

test('it reads the marks of Swagger 2.0', async () => {
  const field = (name: string) => ({ name, in: 'formData', required: true, ...text })
  const parameters = [field('shown'), { ...field('secret'), ...hidden }]
  const body = { name: 'body', in: 'body', schema: { properties: { secret: text } }, ...hidden }
  const get = {
    parameters: [{ $ref: '#/parameters/Shared' }],
    responses: {
      200: { description: '', headers: { secret: { ...text, ...hidden } } },
      400: { description: '', schema: { $ref: '#/definitions/Secret' } },
      418: { description: 'secret', ...hidden },
    },
  }
  const input = {
    swagger: '2.0',
    paths: { '/a': { get, post: { parameters }, put: { parameters: [body] } } },
    parameters: { Shared: { name: 'secret', in: 'query', ...text, ...hidden } },
    definitions: { Secret: hidden },
  }
  const { schema } = await generated(input, { excludeInternal: true })
  expect(schema).toContain('shown: string')
  expect(schema).not.toMatch(/secret/i)
})
