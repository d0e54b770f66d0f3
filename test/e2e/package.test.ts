import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { ENTRIES, specifierOf } from '../../scripts/entries'
import { brokenLinks } from '../docs/links'
import { manualIn } from '../docs/pages'
import { NOTES_DOCUMENT } from './support/notes-server'
import { createProject, type Project } from './support/project'

const RUN_TIME_ENTRIES = Object.keys(ENTRIES).filter((name) => name !== 'generate')

let project: Project

beforeAll(async () => {
  project = await createProject({
    '@tanstack/query-core': manifest.devDependencies['@tanstack/query-core'],
    typescript5: 'npm:typescript@~5.9',
    typescript7: 'npm:typescript@^7',
  })
})

test('publint has nothing to say', async () => {
  const publint = resolve('node_modules/.bin/publint')
  expect(await project.run(publint, 'run', inject('tarball'), '--strict')).toContain('All good!')
})

test('the types of every entry resolve in every module resolution mode', async () => {
  const attw = resolve('node_modules/.bin/attw')
  const flags = ['--profile=strict', '--no-definitely-typed', '--format=ascii']
  const report = await project.run(attw, inject('tarball'), ...flags)
  expect(report).toContain('No problems found')
  for (const name of Object.keys(ENTRIES)) expect(report).toContain(`"${specifierOf(name)}"`)
})

test.each([
  ['mjs', 'import'],
  ['cjs', 'require'],
])('in a .%s file, the errors of other entries have the main classes', async (extension, load) => {
  await project.write({
    [`errors.${extension}`]: `
      async function main() {
        const { ApiError, Fetcher, ParseError, RequestError } = await ${load}('specfetch')
        const { validate } = await ${load}('specfetch/contract')
        const { bearer } = await ${load}('specfetch/middleware')
        const { pages } = await ${load}('specfetch/paginate')
        const { events } = await ${load}('specfetch/stream')

        const answering = (reply, ...use) =>
          Fetcher.for({ baseUrl: 'http://localhost', fetch: async () => reply, use })
            .path('/a').method('get').create()
        const is = (type, failing) =>
          failing.then(() => 'no error', (error) => error instanceof type || error.stack)
        const drain = async (iterable) => { for await (const _ of iterable); }

        const schema = { '~standard': { version: 1, validate: () => ({ value: 'changed' }) } }
        const contract = { 'GET /a': { responses: { 404: schema } } }
        const link = { headers: { link: '<http://localhost:1/a>; rel="next"' } }
        const html = { headers: { 'content-type': 'text/html' } }

        console.log(JSON.stringify({
          contract: await is(ApiError, answering(Response.json({}, { status: 404 }), validate(contract))()),
          middleware: await is(RequestError, answering(Response.json({}), bearer({ token: 'a\\nb' }))()),
          paginate: await is(RequestError, drain(pages(answering(Response.json([], link)), {}, { link: 'header' }))),
          stream: await is(ParseError, drain(events(answering(new Response('<p>', html))))),
        }))
      }
      main()`,
  })
  expect(JSON.parse(await project.run('node', `errors.${extension}`))).toEqual({
    contract: true,
    middleware: true,
    paginate: true,
    stream: true,
  })
})

describe('a browser bundle', () => {
  const peers = Object.keys(manifest.peerDependencies)
  const bundle = (name: string) =>
    build({
      stdin: { contents: `export * from '${specifierOf(name)}'`, resolveDir: project.folder },
      absWorkingDir: project.folder,
      bundle: true,
      platform: 'browser',
      format: 'esm',
      // The .cjs files are the generator's libraries, which esbuild cannot bundle for a browser.
      external: [...peers, 'node:*', '*.cjs'],
      write: false,
      metafile: true,
      logLevel: 'silent',
    })

  /** Every file that the bundler read counts, even one that it then shook out. */
  async function inspect(name: string) {
    const { metafile, warnings } = await bundle(name)
    const files = Object.keys(metafile.inputs).filter((file) => file.includes('/specfetch/dist/'))
    const code = files.map((file) => readFileSync(join(project.folder, file), 'utf8')).join('')
    return {
      warnings: warnings.map(({ text }) => text),
      hasEntry: files.includes(`node_modules/specfetch/dist/${name}.js`),
      hasBuiltIn: /["']node:/.test(code),
      // esbuild heads the code of each source file with its path.
      hasGenerator: /^\/\/ src\/(generate|cli)\/|\.cjs"/m.test(code),
    }
  }

  test.each(RUN_TIME_ENTRIES)('of %s is free of Node, generator and warnings', async (name) => {
    expect(await inspect(name)).toEqual({
      warnings: [],
      hasEntry: true,
      hasBuiltIn: false,
      hasGenerator: false,
    })
  })

  test('of the generator would fail that check', async () => {
    expect(await inspect('generate')).toMatchObject({ hasBuiltIn: true, hasGenerator: true })
  })
})

test('the tarball holds the build, the licence and the README', () => {
  const installed = join(project.folder, 'node_modules/specfetch')
  expect(readdirSync(installed)).toEqual(
    expect.arrayContaining(['LICENSE', 'README.md', 'dist', 'package.json']),
  )
  const notices = readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')
  for (const file of ['openapi-typescript/LICENSE', 'typescript/LICENSE.txt', 'js-yaml/LICENSE']) {
    expect(notices).toContain(readFileSync(join('node_modules', file), 'utf8').trim())
  }
})

test('the tarball holds the whole manual, and each of its links resolves there', () => {
  const installed = join(project.folder, 'node_modules/specfetch')
  const manual = manualIn(installed)
  expect(manual.sort()).toEqual(manualIn(resolve()).sort())
  expect(brokenLinks(installed, manual)).toEqual([])
})

describe.each(['module', 'commonjs'])('a library of type %s', (type) => {
  beforeAll(async () => {
    await project.run(project.bin('specfetch'), 'generate', NOTES_DOCUMENT, '-o', `${type}/src/api`)
    await project.write({
      [`${type}/package.json`]: { type },
      [`${type}/tsconfig.json`]: {
        compilerOptions: {
          module: 'node16',
          target: 'es2022',
          strict: true,
          declaration: true,
          emitDeclarationOnly: true,
          rootDir: 'src',
        },
        include: ['src'],
      },
      [`${type}/src/index.ts`]: `
        import { bearer, logger, retry, timeout } from 'specfetch/middleware'
        import { mutationOptions, queryKey, queryOptions } from 'specfetch/query'
        import { routes } from 'specfetch/routes'
        import { implement } from 'specfetch/server'
        import { fetcher, getNote, type paths } from './api/index.js'

        export const operation = fetcher.path('/notes/{id}').method('get').create()
        export const withoutArguments = fetcher.with({ path: { id: 1 } }).path('/notes/{id}').method('get')
        export const flat = withoutArguments.create()
        export const grouped = withoutArguments.grouped().create()
        export const api = routes(fetcher)
        export const notes = api.notes
        export const route = api.notes({ id: 1 }).get
        export const served = implement<paths>()({
          'GET /notes/{id}': ({ path }) => ({ status: 200, body: { id: Number(path.id), text: '' } }),
        })
        export const query = queryOptions(getNote, { path: { id: 1 } })
        export const key = queryKey(getNote)
        export const mutation = mutationOptions(getNote)
        export const auth = bearer({ token: 'ann' })
        export const middleware = [logger(), retry(), timeout(1000)]`,
    })
  })

  test.each(['typescript5', 'typescript7'])(
    'declares operations, routes, query options and middleware with %s',
    async (compiler) => {
      const out = `${type}/out-${compiler}`
      await project.run('node', `node_modules/${compiler}/bin/tsc`, '-p', type, '--outDir', out)
      const declarations = readFileSync(join(project.folder, out, 'index.d.ts'), 'utf8')
      expect(declarations).toContain('export declare const query: import("specfetch/query")')
      // Written out in full, the routes of a large API would be too long for the compiler.
      for (const name of ['api', 'notes']) {
        expect(declarations).toContain(`const ${name}: import("specfetch/routes").Routes<`)
      }
      expect(declarations).not.toMatch(/\bany\b|node_modules|specfetch\/dist/)

      const flags = ['--strict', '--noEmit', '--module', 'node16']
      await project.run('node', 'node_modules/typescript7/bin/tsc', ...flags, `${out}/index.d.ts`)
    },
  )
})
