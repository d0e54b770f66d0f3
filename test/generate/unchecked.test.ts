import { expect, test } from 'vitest'
import { content, emitted, object, ref } from './emit-support'

/** A document whose long comments make its files large. */
function documentOf(description: string) {
  const responses = { 200: { description, ...content(ref('Pet')) } }
  return {
    paths: { '/pet': { get: { summary: description, responses } } },
    components: {
      schemas: { Pet: object({ id: { type: 'string', format: 'uuid', description } }) },
    },
  }
}
const large = documentOf('A pet. '.repeat(30_000))

async function uncheckedFiles(fields: object, options = {}) {
  const { files } = await emitted(fields, options)
  return Object.keys(files)
    .filter((name) => /^(\/\/.*\n|\n)*\/\/ @ts-nocheck/.test(files[name]))
    .sort()
}

test('the compiler is told to skip only large files', async () => {
  expect(await uncheckedFiles(documentOf('A pet.'))).toEqual([])
  expect(await uncheckedFiles(large)).toEqual(['models.ts', 'operations.ts', 'schema.ts'])
})

test.each([
  { formats: { uuid: { type: 'Uuid', from: '../ids.js' } } },
  { openapiTypescript: { inject: 'type Mine = 1' } },
  { openapiTypescript: { transform: () => undefined } },
  { openapiTypescript: { postTransform: () => undefined } },
  { openapiTypescript: { transformProperty: () => undefined } },
])("types that may hold the user's code are checked at any size: %o", async (options) => {
  expect(await uncheckedFiles(large, options)).toEqual(['operations.ts'])
})
