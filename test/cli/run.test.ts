import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { expect, onTestFinished, test, vi } from 'vitest'
import { version } from '../../package.json'
import { FLAGS } from '../../src/cli/flags'
import {
  contentsOf,
  documentWith,
  fileWith,
  fixture,
  folderWith,
  generated,
  serve,
  withSchemas,
} from '../generate/support'
import { specfetch, start } from './support'

const notes = fixture('notes.yaml')
const ALL = 'schema.ts, models.ts, client.ts, operations.ts, index.ts'

test('generate writes a client and sums up', async () => {
  const output = folderWith()
  expect(await specfetch('generate', notes, '-o', output)).toEqual({
    code: 0,
    stdout: expect.stringMatching(
      `^${output}: wrote ${ALL} \\(1 operation, 0.0 s\\)\n(  .*\n){2}$`,
    ),
    stderr: '',
  })
  expect(readdirSync(output)).toHaveLength(5)
  expect((await specfetch('generate', notes, '-o', output)).stdout).toContain(': up to date (')
})

test('--dry-run lists the files and creates nothing', async () => {
  const output = join(folderWith(), 'api')
  const { code, stdout } = await specfetch('generate', notes, '-o', output, '--dry-run')
  expect([code, existsSync(output)]).toEqual([0, false])
  expect(stdout).toContain(`would write ${ALL}`)
})

test('--check fails for a stale client, and not for the line ends of Git', async () => {
  const { output, client } = await generated(notes)
  const check = () => specfetch('generate', notes, '-o', output, '--check', '--quiet')
  writeFileSync(join(output, 'client.ts'), client.replaceAll('\n', '\r\n'))
  expect(await check()).toEqual({ code: 0, stdout: '', stderr: '' })

  writeFileSync(join(output, 'client.ts'), `${client}// edited`)
  const before = contentsOf(output)
  expect(await check()).toEqual({
    code: 1,
    stdout: '',
    stderr: `error: ${output} is stale (client.ts). Run the command without --check.\n`,
  })
  expect(contentsOf(output)).toEqual(before)
})

test('a terminal shows progress, which is cleared before the summary', async () => {
  const { printed, code } = start(['generate', notes, '-o', folderWith()], { isTTY: true })
  await code
  expect(printed.stderr).toContain('generating types...')
  expect(printed.stderr.endsWith('\r\u001b[K')).toBe(true)
})

function pipeIn(text: string) {
  const stdin = vi.spyOn(process, 'stdin', 'get')
  stdin.mockReturnValue(Readable.from([Buffer.from(text)]) as typeof process.stdin)
  onTestFinished(() => stdin.mockRestore())
}

test('"-" reads standard input, which may not refer to files', async () => {
  const output = folderWith()
  pipeIn(readFileSync(notes, 'utf8'))
  await specfetch('generate', '-', '-o', output)
  expect(contentsOf(output)).toEqual((await generated(notes)).files)

  pipeIn(JSON.stringify(withSchemas({ A: { $ref: notes } })))
  expect((await specfetch('generate', '-', '-o', output)).stderr).toMatch(
    /^error: stdin#.* may not refer to files/,
  )
})

test('flags reach the download, the filter and the types', async () => {
  const id = { name: 'id', in: 'query', schema: { type: 'string', format: 'uuid' } }
  const paths = { '/a': { get: { parameters: [id] } }, '/b': { get: {} }, '/c': { get: {} } }
  const origin = await serve(({ headers }, response) => {
    response.end(headers['x-key'] === 'a:b' ? JSON.stringify(documentWith({ paths })) : '')
  })
  const output = folderWith()
  const flags =
    '--include /a --include /b --exclude /b --timeout 20 --import-extension none ' +
    '--format uuid=../ids.js#Uuid --types immutable=true'
  await specfetch('generate', origin, '-o', output, '-H', 'X-Key: a:b', ...flags.split(' '))

  const files = contentsOf(output)
  expect(files['schema.ts']).toContain('import("../ids.js").Uuid')
  expect(files['schema.ts'].match(/readonly "\/."/g)).toEqual(['readonly "/a"'])
  expect(files['index.ts']).toContain("from './client'")
})

test('a warning goes to stderr and does not fail the command', async () => {
  const input = fileWith(
    documentWith({ servers: [{ url: '/{stage}' }], paths: { '/a': { get: {} } } }),
  )
  const { code, stderr } = await specfetch('generate', input, '--output', folderWith())
  expect(code).toBe(0)
  expect(stderr).toMatch(/^warning: The server variable "stage"/)
  expect(await specfetch('generate', input, '-o', folderWith(), '-q')).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  })
})

test('a failure is one line, with no stack trace or control character', async () => {
  const input = fileWith(withSchemas({ 'A\u001b[2J\n': { $ref: '#/missing' } }))
  const { code, stdout, stderr } = await specfetch('generate', input, '-o', folderWith())
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
  expect(stderr).toMatch(/^error: \P{Cc}*has no "missing"\.\n$/u)
})

test.each([
  [[], 'Give the file or URL of an OpenAPI document, or add specfetch.config.ts.'],
  [['secret'], 'Expected the command "generate", or the file or URL of a document.'],
  [['generte', 'a.yaml'], 'Expected the command "generate", or the file or URL of a document.'],
  [['generate', '-o', 'api'], 'Give the file or URL of an OpenAPI document.'],
  [['a.yaml', '--check'], '--check needs a file or a folder to compare. Give it with -o.'],
  [['a.yaml', '--enum=secret'], '--enum takes true or false, or no value.'],
  [['a.yaml', '--immutable-types'], '--immutable-types is now called --immutable.'],
  [['a.yaml', '-ap'], '-ap is now called --additional-properties.'],
  [['generate', 'my', 'a.yaml', '-o', 'api'], 'Give one document. Quote a value that has spaces.'],
  [['generate', '-H', 'X-Key: secret'], 'Give the file or URL of an OpenAPI document.'],
  [['generate', 'a.yaml', '-o', 'a', '-H', 'secret'], '--header takes <name: value>.'],
  [['generate', '--timeout', 'soon'], '--timeout takes <seconds>.'],
  [['generate', '--types', 'enum=yes'], '--types takes <name=true|false>.'],
  [['generate', 'a.yaml', '-o', 'a', '-o', 'b'], 'Give --output once.'],
  [['generate', 'a.yaml', '-o', 'a', '-c', 'b.json'], 'Give a document or --config, not both.'],
  [['generate', '--check', '--watch'], 'Give only one of --check, --dry-run and --watch.'],
  [['generate', '-', '-o', 'a', '--watch'], '--watch needs a local document or a config file.'],
  [['generate', '--token=secret'], "Unknown option '--token'."],
])('%j is a usage error', async (args, reason) => {
  const { code, stderr } = await specfetch(...args)
  expect(code).toBe(2)
  expect(stderr).toContain(`error: ${reason}\n\nUsage:`)
  expect(stderr).not.toContain('secret')
})

test('--help and --version', async () => {
  const { code, stdout } = await specfetch('--help')
  expect(code).toBe(0)
  for (const name of Object.keys(FLAGS)) expect(stdout).toContain(` --${name} `)
  expect(await specfetch('--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
})
