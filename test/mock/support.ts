import { join } from 'node:path'
import { documentWith, fileWith, generated } from '../generate/support'

export { content, DAY, FORMATS, list, MOMENT, object, ref, TEXT } from '../dates/support'

export const INTEGER = { type: 'integer' }
export const inPath = (name: string, schema: object = { type: 'string' }, more: object = {}) => ({
  name,
  in: 'path',
  required: true,
  schema,
  ...more,
})

/** Generates a client with mocks, and imports both. */
export async function mocksFor(paths: object, schemas: object = {}, options: object = {}) {
  const document = documentWith({ openapi: '3.2.0', paths, components: { schemas } })
  const { output, files } = await generated(fileWith(document), { mocks: true, ...options })
  const api = await import(join(output, 'index.ts'))
  return { api, files, ...(await import(join(output, 'mocks.ts'))) }
}

/** An operation whose one reply is `text`, so that a test can tell who answered. */
export const saying = (text: string, parameters: object[] = []) => ({
  parameters,
  responses: {
    200: { description: '', content: { 'application/json': { schema: { const: text } } } },
  },
})
