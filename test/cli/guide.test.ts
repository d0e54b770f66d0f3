import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { documentWith, folderWith, serve } from '../generate/support'
import { specfetch, start } from './support'

const responses = { 200: { description: '', content: { 'text/plain': {} } } }
const paths = {
  '/a': { post: { operationId: 'add' } },
  '/b': { get: { operationId: 'list', responses } },
}
const NEST = { '/cats': { get: { operationId: 'CatsController_findAll' } } }

function enter(folder: string) {
  const before = process.cwd()
  process.chdir(folder)
  onTestFinished(() => process.chdir(before))
}

const guideIn = (stdout: string) => stdout.match(/(?<=^ {2}).*/gm)

async function guideFor(fields: object, ...flags: string[]) {
  enter(folderWith({ 'api.json': documentWith(fields) }))
  return guideIn((await specfetch('generate', 'api.json', '-o', 'src/api', ...flags)).stdout)
}

test.each([undefined, [], [{ url: '/' }]])(
  'with the servers %j, a client from a URL calls its origin, and no credential is shown',
  async (servers) => {
    const origin = await serve(({ url }, response) => {
      response.end(url === '/b' ? 'called' : JSON.stringify(documentWith({ servers, paths })))
    })
    const folder = folderWith()
    enter(folder)
    const input = `${origin.replace('//', '//me:secret@')}/api/schema/?key=secret`
    const { stdout } = await specfetch('generate', input, '-o', 'api')
    expect(guideIn(stdout)).toEqual([
      `Base URL: ${origin}`,
      "import { list } from './api/index.js'",
    ])
    expect(stdout).not.toContain('secret')

    const { list } = await import(join(folder, 'api/index.ts'))
    expect((await list()).data).toBe('called')
  },
)

test.each([
  [undefined, /^The document gives no base URL, so the client needs one: .*baseUrl/],
  ['https://{tenant}.example.test', /^The document gives no base URL/],
  ['/v1', /^Base URL: \/v1 \(relative/],
  ['https://me:secret@example.test/v1?code=secret', /^Base URL: https:\/\/example.test\/v1$/],
])('the server %s of a file is described', async (url, line) => {
  expect((await guideFor({ paths, servers: url && [{ url }] }))?.[0]).toMatch(line)
})

test('the import follows the folder and the extension', async () => {
  const folder = folderWith({ 'api.json': documentWith() })
  mkdirSync(join(folder, 'app'))
  enter(join(folder, 'app'))
  const args = ['../api.json', '-o', join(folder, 'api'), '--import-extension', 'none']
  expect(guideIn((await specfetch('generate', ...args)).stdout)).toEqual([
    "import { fetcher } from '../api/index'",
  ])
})

test.each([
  [{ paths: NEST }, [], 'Add --names short to get catsFindAll for catsControllerFindAll.'],
  [
    { components: { schemas: { 'def-0': { title: 'Todo' } } } },
    [],
    'Add --names short to get Todo for Def0.',
  ],
  [{ paths: NEST }, ['--names', 'short'], "import { catsFindAll } from './src/api/index.js'"],
  [
    { paths: NEST },
    ['--names', 'full'],
    "import { catsControllerFindAll } from './src/api/index.js'",
  ],
  [{ paths }, [], "import { list } from './src/api/index.js'"],
])('short names are suggested only where they help: %j %j', async (fields, flags, last) => {
  expect((await guideFor(fields, ...flags))?.at(-1)).toBe(last)
})

test('a run that writes nothing has no guide', async () => {
  expect(await guideFor({ paths }, '--dry-run')).toBeNull()
})

test("--watch and --check run a config's patch", async () => {
  const configFor = (id: string) => `export default {
    input: 'api.json',
    output: 'api',
    async patch(document: any) { document.paths['/b'].get.operationId = '${id}' },
  }`
  const folder = folderWith({ 'api.json': documentWith({ paths }), 'c.ts': configFor('first') })
  const config = join(folder, 'c.ts')
  const check = async () => (await specfetch('generate', '-c', config, '--check')).code
  await specfetch('generate', '-c', config)
  expect(await check()).toBe(0)
  writeFileSync(config, configFor('second'))
  expect(await check()).toBe(1)

  const { printed } = start(['generate', '-c', config, '--watch'])
  const eventually = (read: () => string) => expect.poll(read, { timeout: 20_000 })
  await eventually(() => printed.stdout).toContain('import { second }')
  writeFileSync(join(folder, 'api.json'), JSON.stringify(documentWith({ paths: {} })))
  await eventually(() => printed.stderr).toContain('patch failed on')
  writeFileSync(
    join(folder, 'api.json'),
    JSON.stringify(documentWith({ paths: { ...paths, ...NEST } })),
  )
  await eventually(() => printed.stdout).toContain("Add names: 'short'")
  expect(readFileSync(join(folder, 'api/operations.ts'), 'utf8')).toContain('const second:')
})
