import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { documentWith, folderWith } from '../generate/support'
import { specfetch } from './support'

const api = documentWith({ paths: { '/a': { get: {} }, '/b': { get: {} } } })
const one = { input: 'api.json', output: 'one' }
const both = JSON.stringify([one, { input: 'api.json', output: 'two', include: ['/b'] }])

function enter(folder: string) {
  const before = process.cwd()
  process.chdir(folder)
  onTestFinished(() => process.chdir(before))
}

test.each([
  ['TypeScript', 'ts', `const apis: object[] = ${both}\nexport default apis`],
  ['an ES module', 'js', `export { default } from './apis.mjs'`],
  ['CommonJS', 'js', `module.exports = ${both}`],
  ['JSON', 'json', both],
])('a config in %s names several APIs, relative to itself', async (_, extension, text) => {
  const name = `specfetch.config.${extension}`
  const folder = folderWith({ [name]: text, 'api.json': api, 'apis.mjs': `export default ${both}` })
  const { code, stdout, stderr } = await specfetch('generate', '--config', join(folder, name))
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(stdout).toMatch(/one: wrote .*2 operations.*\n( {2}.*\n){2}.*two: wrote .*1 operation,/)
  expect(readdirSync(folder).sort()).toEqual(['api.json', 'apis.mjs', 'one', name, 'two'])
})

test('the config of the current folder is found, and a flag wins over it', async () => {
  enter(folderWith({ 'specfetch.config.json': { ...one, include: ['/a'] }, 'api.json': api }))
  expect((await specfetch('generate', '--include', '/')).stdout).toMatch(/^one: .*2 operations/)
})

test('with no config, or two, the command says what to do', async () => {
  enter(folderWith())
  expect((await specfetch('generate')).stderr).toContain('or add specfetch.config.ts')
  process.chdir(folderWith({ 'specfetch.config.json': one, 'specfetch.config.js': '' }))
  expect((await specfetch('generate')).stderr).toContain('Keep one, or choose with --config')
})

test('an API that fails is named, and does not stop the next', async () => {
  const apis = [{ input: 'gone.json', output: 'gone' }, one]
  enter(folderWith({ 'specfetch.config.json': apis, 'api.json': api }))
  expect(await specfetch('generate')).toMatchObject({
    code: 1,
    stderr: 'error: gone: Cannot read gone.json: no such file.\n',
  })
  expect(existsSync('one/index.ts')).toBe(true)
})

test.each([
  ['c.json', { ...one, inclde: [] }, 'c.json: unknown key "inclde". The keys are: input, output,'],
  ['c.json', [one, { input: 'a' }], 'c.json, API 2: "output" must be the path of a folder.'],
  ['c.json', { ...one, include: 'pets' }, '"include" must be a list of tags and paths.'],
  ['c.json', [one, { ...one, output: './one/' }], 'API 2: an earlier API has the same "output".'],
  ['c.json', '{\n"input": }', 'c.json:2:10: invalid JSON'],
  ['c.ts', 'export default {\n  input: ,\n}', 'c.ts:2:10: Expression expected.'],
  ['c.ts', 'export const config = {}', 'expected { input, output }, or a list of them'],
  ['c.js', 'throw new Error("no token")', 'Cannot run c.js: no token'],
  ['c.toml', '', "a config file's name ends in .ts, .js or .json."],
])('%s holding %j is refused', async (name, content, message) => {
  enter(folderWith({ [name]: content }))
  const { code, stderr } = await specfetch('generate', '-c', name)
  expect(stderr).toContain(message)
  expect([code, readdirSync('.')]).toEqual([1, [name]])
})
