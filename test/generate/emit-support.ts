import { type GenerateOptions, generate } from 'specfetch/generate'
import { contentsOf, documentWith, fileWith, folderWith } from './support'

/** Generates a client for a document with these fields. */
export async function emitted(fields: object, options: Partial<GenerateOptions> = {}) {
  const output = folderWith()
  await generate({ ...options, input: fileWith(documentWith(fields), 'api.json'), output })
  return { output, files: contentsOf(output) }
}

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })

export const object = (properties: object, rest: object = {}) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...rest,
})

export const content = (schema: unknown, mediaType = 'application/json') => ({
  content: { [mediaType]: { schema } },
})

export const texts = (...values: string[]) => ({ type: 'string', enum: values })
