import { join } from 'node:path'
import { build, transform } from 'esbuild'
import { rollup } from 'rollup'
import { generate } from 'specfetch/generate'
import { expect, test } from 'vitest'
import { contentsOf, documentWith, fileWith, generated } from '../generate/support'
import { compile } from '../support/compile'
import { importClient } from '../support/generated'
import { as, object, PETS, ref, string } from './generated-document'

const ON = { validators: true }
const issuesOf = (schema, value) =>
  schema['~standard'].validate(value).issues?.map(({ path }) => path)

const CLASHING = {
  components: {
    schemas: {
      Pet: object({ "it's\\\u2028": string }, ["it's\\\u2028"]),
      PetSchema: { enum: ['a'] },
      Model: string,
    },
  },
  paths: { '/a': { get: { operationId: 'contract', responses: { 200: as(ref('Pet')) } } } },
}

async function errorsOf(fields, main) {
  const { files } = await generated(fileWith(documentWith(fields)), ON)
  const sources = Object.entries(files).map(([name, text]) => [`api/${name}`, text])
  return compile({ ...Object.fromEntries(sources), 'main.ts': main }, { noUnusedLocals: true })
    .errors
}

test('each model has a schema, and one for requests where they differ', async () => {
  const api = await importClient(PETS, ON)
  expect(issuesOf(api.PetSchema, { name: 'Rex' })).toEqual([['id']])
  expect(issuesOf(api.PetInputSchema, { name: 'Rex' })).toBeUndefined()
  expect(
    Object.keys(api)
      .filter((name) => /Schema|\$/.test(name))
      .sort(),
  ).toEqual(['OrderSchema', 'PetInputSchema', 'PetSchema', 'ProblemSchema'])
})

test('the flag takes no name away', async () => {
  const api = await importClient(CLASHING, ON)
  expect([api.PetSchema, api.contract.path]).toEqual([{ a: 'a' }, '/a'])
  expect(issuesOf(api.PetSchema_, {})).toEqual([["it's\\\u2028"]])
  expect(() => api.contract_['~routes']['GET /a']()).not.toThrow()
  expect(await errorsOf(CLASHING, '')).toEqual([])
  expect(await errorsOf({}, '')).toEqual([])
})

test('handlers and schemas have the types of the document', async () => {
  const main = `
    import { validate } from 'specfetch/contract'
    import { type Handler, implement } from 'specfetch/server'
    import { contract, fetcher, type Pet, PetSchema } from './api/index.js'

    fetcher.use(validate(), validate(contract, { onMismatch: (error) => error.issues }))
    fetcher.use(validate({ onMismatch: (error, { method }) => [error.side, method] }))
    const result = PetSchema['~standard'].validate({})
    export const pet: Pet | undefined = result.issues ? undefined : result.value
    const one: Handler<typeof contract, 'GET /pets/{id}'> = ({ path }) =>
      ({ status: 404, body: { gone: path.id } })
    implement(contract, {
      'GET /pets/{id}': one,
      'GET /pets': ({ query, header, cookie }) =>
        ({ status: 200, body: [{ id: query.limit ?? cookie.session, name: header['x-tenant'] }] }),
      // @ts-expect-error
      'HEAD /pets/{id}': ({ path }) => ({ status: 200, body: { id: 1, name: path.id } }),
    })
    // @ts-expect-error
    implement(contract, { 'GET /none': () => ({ status: 204 }) })`
  expect(await errorsOf(PETS, main)).toEqual([])
})

async function withRollup(entry: string) {
  const built = await rollup({
    input: 'main',
    external: /^specfetch/,
    plugins: [
      {
        name: 'typescript',
        resolveId: (id, from) =>
          id.startsWith('.') ? join(from, '..', id.replace(/js$/, 'ts')) : id,
        load: (id) => (id === 'main' ? entry : null),
        transform: async (code) => (await transform(code, { loader: 'ts' })).code,
      },
    ],
  })
  return (await built.generate({})).output[0].code
}

const withEsbuild = async (entry: string) =>
  (
    await build({
      stdin: { contents: entry, resolveDir: '/' },
      bundle: true,
      write: false,
      format: 'esm',
      external: ['specfetch'],
    })
  ).outputFiles[0].text

test.each([withEsbuild, withRollup])('a bundle holds only what it imports (%#)', async (pack) => {
  const { output } = await generated(fileWith(documentWith(PETS)), ON)
  const codeOf = (name) =>
    pack(`export { ${name} } from ${JSON.stringify(join(output, 'index.ts'))}`)
  expect(await codeOf('getPet')).toContain('"gone"')
  expect(await codeOf('getPet')).not.toMatch(/onlyInOrders|x-tenant/)
  expect(await codeOf('addOrder')).toContain('onlyInOrders')
  expect(await codeOf('getPet')).not.toMatch(/checks:/)
  expect(await codeOf('addOrder')).toMatch(/checks: \[\$?checkBody\]/)
  expect(await codeOf('fetcher')).not.toContain('properties')
})

test('without the flag again, the client is as if it never had it', async () => {
  const input = fileWith(documentWith(PETS))
  const { output } = await generated(input, ON)
  expect((await generate({ input, output, ...ON, dryRun: true })).changed).toEqual([])
  expect((await generate({ input, output })).removed).toEqual([join(output, 'validators.ts')])
  expect(contentsOf(output)).toEqual((await generated(input)).files)
})

test('a pattern that JavaScript cannot compile is a warning', async () => {
  const fields = { components: { schemas: { Code: { ...string, pattern: '(?P<a' } } } }
  expect((await importClient(fields, ON)).warnings).toEqual([expect.stringContaining('(?P<a')])
})
