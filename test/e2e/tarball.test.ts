import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import generateFixtures from '../types/generate-fixtures'
import { NOTES_DOCUMENT, serveNotes } from './support/notes-server'
import { createProject, type Project } from './support/project'

const { origin, close } = await serveNotes()
afterAll(close)

let project: Project

beforeAll(async () => {
  project = await createProject({ typescript: '^7' })
})

test('a TypeScript 7 project generates from a URL, compiles and calls', async () => {
  const tsc = project.bin('tsc')
  expect(await project.run(tsc, '--version')).toMatch(/^Version 7\./)
  await project.run(project.bin('specfetch'), 'generate', `${origin}/openapi.yaml`, '-o', 'src/api')
  await project.write({
    'tsconfig.json': {
      compilerOptions: {
        module: 'nodenext',
        strict: true,
        declaration: true,
        skipLibCheck: false,
        rootDir: 'src',
        outDir: 'out',
      },
      include: ['src'],
    },
    'src/main.ts': `
      import { createFetcher, fetcher, type Note } from './api/index.js'

      fetcher.use({ onRequest({ request }) { request.headers.set('x-user', 'ann') } })
      export const getNote = fetcher.path('/notes/{id}').method('get').create()

      const note: Note = (await getNote({ id: 1 })).data
      console.log(note.text)

      const missing = await getNote.safe({ id: 2 })
      if (missing.status === 404) console.log(missing.data.reason)

      for (const baseUrl of [undefined, '${origin}/v2']) {
        const own = createFetcher({ baseUrl, init: { headers: { 'x-user': 'bo' } } })
        const result = await own.path('/notes/{id}').method('get').send({ path: { id: 1 } })
        if (result.ok) console.log(result.data.text)
      }

      // @ts-expect-error The id is a number.
      export const mistake = () => getNote({ id: 'one' })`,
  })
  await project.run(tsc)
  await project.run(tsc, '--noEmit', '--module', 'esnext', '--moduleResolution', 'bundler')

  expect((await project.run('node', 'out/main.js')).trim().split('\n')).toEqual([
    '/v1/notes/1 for ann',
    'unknown id',
    '/v1/notes/1 for bo',
    '/v2/notes/1 for bo',
  ])
})

test('whatever a module exports from a client has a declaration', async () => {
  const generated = (name) => readFileSync(`fixtures/types/generated/${name}.ts`, 'utf8')
  await generateFixtures()
  await project.write({
    'library/shop.ts': generated('shop-7'),
    'library/accounts.ts': generated('markers-7'),
    'library/index.ts': `
      import { Fetcher, type ResolveMarkers } from 'specfetch'
      import type { paths as accounts } from './accounts.js'
      import type { paths } from './shop.js'

      export const fetcher = Fetcher.for<paths>()
      export const bound = fetcher.with({ path: { id: 1 }, header: { 'X-Tenant': 't' } })
      export const item = bound.path('/items/{id}')
      export const endpoint = fetcher.path('/items').method('get').accept('text/csv')
      export const { send, create } = fetcher.path('/items').method('post')
      export const flat = item.method('put').create()
      export const grouped = item.method('head').grouped().create()
      export const upload = fetcher.path('/items/{id}/photo').method('post', 'multipart/form-data').create()
      export const { safe, url, Error: PutError } = flat
      export const result = () => flat.safe({ name: 'a' })
      export const failure = async () => { const r = await result(); return r.ok ? r.headers : r }
      export const register = Fetcher.for<ResolveMarkers<accounts>>().path('/accounts').method('post').create()
      export const account = async () => (await register({ password: 'p', position: [1, 'a'] })).data`,
  })
  const flags = '--ignoreConfig --strict --module nodenext --declaration --emitDeclarationOnly'
  await project.run(
    project.bin('tsc'),
    ...flags.split(' '),
    '--outDir',
    'declared',
    'library/index.ts',
  )

  const declarations = readFileSync(join(project.folder, 'declared/index.d.ts'), 'utf8')
  expect(declarations).toContain('export declare const flat: import("specfetch").Operation<')
  expect(declarations).not.toMatch(/\bany\b|node_modules/)
})

test.each([
  ['mjs', `import { generate } from 'specfetch/generate'`],
  ['cjs', `const { generate } = require('specfetch/generate')`],
])('generate() works from a .%s file', async (extension, load) => {
  const options = JSON.stringify({ input: NOTES_DOCUMENT, output: extension })
  await project.write({ [`generate.${extension}`]: `${load}\ngenerate(${options})` })
  await project.run('node', `generate.${extension}`)
  expect(readFileSync(join(project.folder, extension, 'schema.ts'), 'utf8')).toContain('getNote')
})

test('a TypeScript config generates from Swagger 2.0, and --check then passes', async () => {
  await project.write({
    'specfetch.config.ts': `
      import { defineConfig } from 'specfetch/generate'
      const input: string = ${JSON.stringify(resolve('fixtures/generate/swagger.yaml'))}
      export default defineConfig([{ input, output: 'kennel' }])`,
  })
  const specfetch = project.bin('specfetch')
  expect(await project.run(specfetch, 'generate')).toContain('kennel: wrote')
  expect(await project.run(specfetch, 'generate', '--check')).toContain('kennel: up to date')
})

test('a failure prints its cause alone and exits with 1', async () => {
  expect(await project.attempt(project.bin('specfetch'), 'generate', 'a.yaml', '-o', 'a')).toEqual({
    code: 1,
    stdout: '',
    stderr: 'error: Cannot read a.yaml: no such file.\n',
  })
})

test('the generator is bundled with its licences, and the client loads none of it', async () => {
  const modules = join(project.folder, 'node_modules')
  expect(readdirSync(modules)).not.toContain('openapi-typescript')

  const notices = readFileSync(join(modules, 'specfetch/dist/THIRD-PARTY-NOTICES.txt'), 'utf8')
  for (const name of [
    'openapi-typescript',
    'typescript',
    'swagger2openapi',
    'js-yaml',
    'jsonc-parser',
  ]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'))
  }

  const listLoaded = `require('specfetch'); Object.keys(require.cache).join('\\n')`
  const loaded = (await project.run('node', '--print', listLoaded)).trim().split('\n')
  const code = loaded.map((file) => readFileSync(file, 'utf8')).join('')
  expect(code).toContain('Fetcher')
  expect(code).not.toMatch(/openapi-typescript\.cjs|GenerateError|YAMLException|["']node:/)
})
