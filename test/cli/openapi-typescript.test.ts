import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { type GenerateCommand, parseCommand } from '../../src/cli/arguments'
import { fileWith, fixture, folderWith, withSchemas } from '../generate/support'
import { root } from '../support/compile'
import { specfetch, start } from './support'

const notes = fixture('notes.yaml')
const parsed = (line: string) => parseCommand(line.split(' ')) as GenerateCommand
const sizes = withSchemas({ Size: { type: 'string', enum: ['small'] } })

test('each switch of openapi-typescript is known, in both of its cases', () => {
  const source = readFileSync(join(root, 'node_modules/openapi-typescript/bin/cli.js'), 'utf8')
  const names: string[] = /boolean: \[([^\]]*)/.exec(source)?.[1].match(/\w+/g) ?? []
  expect(names).toContain('rootTypes')
  for (const name of names.filter((one) => !['check', 'help', 'contentNever'].includes(one))) {
    const dashed = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
    expect(parsed(`a.yaml --${name}`).typeSwitches).toEqual({ [name]: true })
    expect(parsed(`a.yaml --${dashed}`).typeSwitches).toEqual({ [name]: true })
  }
})

test.each([
  ['-t a.yaml -o=b.ts', true],
  ['--export-type true a.yaml --output b.ts --content-never', true],
  ['generate a.yaml -qt -ob.ts', true],
  ['a.yaml --export-type=false -o b.ts --check=false', false],
  ['-t false a.yaml --output=b.ts', false],
  ['a.yaml --no-export-type -o b.ts', false],
])('%s', (line, exportType) => {
  expect(parsed(line)).toMatchObject({
    settings: { input: 'a.yaml', output: 'b.ts' },
    typeSwitches: { exportType },
    mode: 'write',
  })
})

test('a file is written, checked and watched', async () => {
  const input = fileWith(sizes)
  const output = join(folderWith(), 'src/schema.d.ts')
  const args = [input, '-o', output, '--enum']
  expect((await specfetch(...args, '--dry-run')).stdout).toContain('would write schema.d.ts')
  expect([(await specfetch(...args, '--check')).code, existsSync(output)]).toEqual([1, false])
  expect(await specfetch(...args)).toEqual({
    code: 0,
    stdout: `${output}: wrote schema.d.ts (0 operations, 0.0 s)\n`,
    stderr: '',
  })
  expect(readFileSync(output, 'utf8')).toContain('export enum Size')
  expect((await specfetch(...args, '--check')).code).toBe(0)

  const { printed } = start([...args, '-w'])
  await vi.waitFor(() => expect(printed.stdout).toContain('Watching'), 5000)
  writeFileSync(input, JSON.stringify(withSchemas({ Other: {} })))
  await vi.waitFor(() => expect(readFileSync(output, 'utf8')).toContain('Other'), 5000)
})

test('standard output gets the text of the file and nothing else', async () => {
  const folder = folderWith({
    'c.json': [
      { input: sizes, output: 'a.ts' },
      { input: sizes, output: '-' },
    ],
  })
  const fromConfig = await specfetch('-c', join(folder, 'c.json'))
  const stdout = readFileSync(join(folder, 'a.ts'), 'utf8')
  expect(fromConfig.stdout).toBe(stdout)
  for (const flags of [['-o', '-'], []]) {
    expect(await specfetch(fileWith(sizes), ...flags)).toEqual({
      code: 0,
      stdout,
      stderr: 'stdout: wrote the types (0 operations, 0.0 s)\n',
    })
  }
})

test('a switch joins the options of a config, for a client too', async () => {
  const api = { input: sizes, output: 'api', openapiTypescript: { enum: true } }
  const folder = folderWith({ 'c.json': api })
  await specfetch('-c', join(folder, 'c.json'), '-t')
  expect(readFileSync(join(folder, 'api/schema.ts'), 'utf8')).toMatch(
    /export type components = .*export enum/s,
  )
})

const HIDES = 'decorators:\n  remove-x-internal: on'

test.each([
  [HIDES, 'is exported. Add --exclude-internal, or excludeInternal: true'],
  [
    'apis: { a: { decorators: { remove-x-internal: { internalFlagProperty: x-mine } } } }',
    '--internal-mark x-mine',
  ],
  [
    'apis: { a: { root: "http://me:secret@127.0.0.1/a", x-openapi-ts: { output: a.ts } } }',
    '[{"input":"http://127.0.0.1/a","output":"a.ts"}]',
  ],
  [
    'resolve: { http: { headers: [{ name: A, value: secret }, { name: B, envVariable: KEY }] } }',
    '-H "A: <value>" -H "B: $KEY"',
  ],
  [
    'decorators: { filter-out: { property: tags } }',
    'filter-out is not applied. Use --include or --exclude',
  ],
  ['decorators: { remove-x-internal: off }', 'is not used. For'],
  ['secret: [', 'is no valid Redocly config'],
])('a Redocly config gives a warning: %s', async (config, advice) => {
  const { code, stderr } = await specfetch(notes, '--redocly', fileWith(config, 'redocly.yaml'))
  expect(code).toBe(0)
  expect(stderr).toContain(advice)
  expect(stderr).not.toContain('secret')
})

test('-c may name a Redocly config, whose warning ends once it is followed', async () => {
  const folder = folderWith({ 'redocly.yml': HIDES })
  expect((await specfetch(notes, '-c', folder)).stderr).toContain('warning')
  expect((await specfetch('-c', join(folder, 'redocly.yml'))).stderr).toMatch(/^warning.*\nerror/)
  expect((await specfetch(notes, '-c', folder, '--exclude-internal')).stderr).not.toContain(
    'warning',
  )
  expect((await specfetch(notes, '--redocly', 'missing.yaml')).code).toBe(1)
})

test('the warning about remove-x-internal lasts until each API has chosen', async () => {
  const warningsFor = async (excludeInternal?: boolean) => {
    const apis = [
      { input: sizes, output: 'a.ts', excludeInternal: true },
      { input: sizes, output: 'b.ts', excludeInternal },
    ]
    const folder = folderWith({ 'c.json': apis, 'redocly.yaml': HIDES })
    return (await specfetch('-c', join(folder, 'c.json'), '--redocly', folder)).stderr
  }
  expect(await warningsFor()).toContain('Add --exclude-internal')
  expect([await warningsFor(true), await warningsFor(false)]).toEqual(['', ''])
})

test('a switch that needs --root-types says so', async () => {
  const args = [fileWith(sizes), '--root-types-keep-casing']
  expect((await specfetch(...args)).stderr).toContain('has no effect without rootTypes')
  expect((await specfetch(...args, '--root-types')).stderr).not.toContain('warning')
})
