import { join } from 'node:path'
import { generate } from 'specfetch/generate'
import { expect, test } from 'vitest'
import { contentsOf, generated, refusal } from '../generate/support'
import { compile, root } from '../support/compile'

const input = join(root, 'fixtures/docs/openapi.yaml')

test('the option adds one file, which the index does not export, and takes it away again', async () => {
  const plain = await generated(input)
  const { files, output } = await generated(input, { mocks: true })
  const { 'mocks.ts': mocks, ...others } = files
  expect({ ...others, 'index.ts': others['index.ts'].replace('// File: mocks.ts\n', '') }).toEqual(
    plain.files,
  )
  expect(mocks.match(/(?<=from ')[^.'][^']*/g)).toEqual(['specfetch/mock'])

  await generate({ input, output })
  expect(contentsOf(output)).toEqual(plain.files)
  expect(await refusal(input, { mocks: 'yes' as never })).toMatch(/mocks must be/)
})

const USAGE = `
import { mountHono } from 'specfetch/server'
import { createFetcher, type Pet } from './api/index.js'
import { mockFetch, mockPet, mockPetStatus, mockRoutes } from './api/mocks.js'

export const pet: Pet = mockPet({ status: mockPetStatus(undefined, { seed: 'a' }) })
export const plain: typeof fetch = mockFetch()
createFetcher({ fetch: mockFetch({ seed: 1, handlers: { 'GET /pets/{petId}': 404 } }) })
export const mount = (app: never) => mountHono(app, mockRoutes({
  handlers: {
    'GET /notes/{id}': 404,
    'POST /pets': async ({ body }) => ({ status: 201, body: mockPet(body) }),
    'GET /pets/{petId}': ({ path, mock }) =>
      path.petId > 1 ? mock(404) : { status: 200, body: mockPet({ id: path.petId }) },
  },
}))
// @ts-expect-error
mockPet({ name: 1 })
// @ts-expect-error
mockPet({ colour: 'red' })
// @ts-expect-error
mockPetStatus('lost')
// @ts-expect-error
mockRoutes({ handlers: { 'GET /pets/{petId}': 500 } })
// @ts-expect-error
mockRoutes({ handlers: { 'GET /cats': 404 } })
// @ts-expect-error
mockFetch({ handlers: { 'GET /pets/{petId}': ({ mock }) => mock(500) } })
// @ts-expect-error
mockFetch({ handlers: { 'GET /pets/{petId}': () => ({ status: 404, body: mockPet() }) } })
`

test('the file compiles, and mistakes in its use do not', async () => {
  const { files } = await generated(input, { mocks: true })
  const client = Object.entries(files).map(([name, text]) => [`api/${name}`, text])
  const { errors } = compile(
    { ...Object.fromEntries(client), 'usage.ts': USAGE },
    { noUnusedLocals: true },
  )
  expect(errors).toEqual([])
}, 60_000)
