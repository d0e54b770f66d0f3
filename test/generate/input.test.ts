import { readFileSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { fileWith, fixture, folderWith, generated, refusal, withSchemas } from './support'

const yaml = 'openapi: 3.0\ncomponents:\n  schemas:\n    Drink:\n      enum: [café]\n'
const json = JSON.stringify(withSchemas({ Drink: { enum: ['café'] } }), null, 2)

describe.each([
  ['YAML', yaml],
  ['JSON', json],
])('%s', (_, text) => {
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a BOM', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE with a BOM', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE with a BOM', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
    ['CRLF lines', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ])('is read as %s, whatever the file is called', async (_, bytes) => {
    expect((await generated(fileWith(bytes, 'my api #1 100%.txt'))).schema).toContain('"café"')
  })
})

test('a path, a file URL and its text give the same output', async () => {
  const url = pathToFileURL(fixture('notes.yaml'))
  const { files } = await generated(fixture('notes.yaml'))
  expect((await generated(url)).files).toEqual(files)
  expect((await generated(url.href)).files).toEqual(files)
})

test('YAML keeps dates and "no" as text, merges keys, and takes a number as a title', async () => {
  const { schema } = await generated(
    fileWith(`openapi: 3.1.0
components:
  schemas:
    A: &base { title: 2024, description: null, enum: [2024-01-01, no] }
    B: { <<: *base, nullable: true }`),
  )
  expect(schema).toContain('A = "2024-01-01" | "no";')
  expect(schema).not.toContain('@description')
  expect(schema).toContain('B = "2024-01-01" | "no" | null;')
})

test('a change to one use of a YAML alias does not reach the others', async () => {
  const { schema } = await generated(
    fileWith(`openapi: 3.1.0
components:
  schemas:
    Cat: &animal { type: object, required: [legs], properties: { legs: { type: number } } }
    Table: *animal
    Pet: { oneOf: [$ref: '#/components/schemas/Cat'], discriminator: { propertyName: kind } }`),
  )
  expect(schema).toMatch(/Table = \{\s+legs: number;\s+\}/)
})

describe('bad input names its cause and place', () => {
  const aliases = Array.from(
    { length: 12 },
    (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`,
  )

  test.each([
    ['an empty file', ' \n', 'api.yaml is empty'],
    ['broken YAML', 'openapi: 3.1.0\npaths:\n  a: 1\n   b: 2', 'api.yaml:4:5: invalid YAML'],
    ['a repeated YAML key', 'openapi: 3.1.0\na: 1\na: 2', 'api.yaml:3:1: invalid YAML: duplicated'],
    ['broken JSON', '{\n"openapi": "3.1.0",\n"a": tru\n}', 'api.yaml:3:6: invalid JSON'],
    [
      'JSON that is cut short',
      '{\n"openapi": "3.1.0"',
      ':2:19: invalid JSON: close brace expected',
    ],
    ['a trailing comma', '{"a": [1,\n]}', ':2:1: invalid JSON: a comma comes before this bracket'],
    ['a comment in JSON', '// API\n{"a": 1}', ':1:1: invalid JSON: invalid comment'],
    ['a Markdown fence', '```yaml\nopenapi: 3.1.0\n```', 'starts with a Markdown code fence'],
    ['a no-break space', 'openapi:\u00a03.1.0\ninfo: {}', 'Line 1 has a no-break space'],
    ['Latin-1', Buffer.from(yaml, 'latin1'), 'api.yaml:5: this is not valid UTF-8'],
    ['a web page', '<!DOCTYPE html><div id="swagger-ui">', 'is an HTML or XML page'],
    ['other JSON', { name: 'a-package' }, 'it has no "openapi" field'],
    ['plain text', 'Not found', 'it has no "openapi" field'],
    ['an earlier version', { swagger: '1.2' }, 'is Swagger "1.2"'],
    ['a later version', { openapi: '4.0.0' }, 'is OpenAPI "4.0.0"'],
    [
      'a part of the wrong shape',
      withSchemas({ A: { properties: { b: 'string' } } }),
      'api.yaml#/components/schemas/A/properties/b: expected an object, found a string',
    ],
    [
      'a $ref that YAML takes for a comment',
      'openapi: 3.1.0\npaths:\n  /a:\n    $ref: #/b',
      'api.yaml#/paths/~1a: $ref must be a string',
    ],
    ['deep JSON', `{"a":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, 'nested more than 256 levels'],
    ['deep YAML', `a: ${'['.repeat(1e5)}${']'.repeat(1e5)}`, 'nesting exceeded maxDepth (256)'],
    ['an alias inside itself', 'a: &a [*a]', 'a YAML alias that contains itself'],
    ['runaway aliases', ['a0: &a0 [x]', ...aliases].join('\n'), 'YAML aliases expand to more than'],
  ])('%s', async (_, content, message) => {
    expect(await refusal(fileWith(content))).toContain(message)
  })

  test('a missing file, a folder, and a URL of another kind', async () => {
    const folder = folderWith()
    expect(await refusal(join(folder, 'a.yaml'))).toBe(
      `Cannot read ${join(folder, 'a.yaml')}: no such file.`,
    )
    expect(await refusal(folder)).toContain('it is a folder')
    expect(await refusal('ftp://127.0.0.1/api.yaml')).toContain('only files and http(s) URLs')
  })

  test('a file that is too large', async () => {
    const file = fileWith(readFileSync(fixture('notes.yaml')))
    truncateSync(file, 257 * 2 ** 20)
    expect(await refusal(file)).toContain('larger than 256 MiB')
  })
})

test.each([
  [
    'JSON',
    '{"openapi":"3.1.0","components":{"schemas":{"Id":{"enum":[1,BIG],"default":BIG,"examples":[BIG]}}}}',
  ],
  ['YAML', 'openapi: 3.1.0\ncomponents: {schemas: {Id: {const: BIG, example: {id: BIG}}}}'],
  ['a listed object', 'openapi: 3.1.0\npaths: {}\ncomponents: {schemas: {A: {const: {id: BIG}}}}'],
  [
    'a Swagger parameter',
    'swagger: "2.0"\npaths: {/a: {get: {parameters: [{name: id, in: query, type: integer, enum: [BIG], default: BIG}]}}}',
  ],
  [
    'a Swagger form',
    'swagger: "2.0"\npaths: {/a: {post: {parameters: [{name: id, in: formData, type: integer, enum: [-BIG]}]}}}',
  ],
])('a listed integer past 2^53 stays exact in %s', async (_, text) => {
  const input = fileWith(text.replaceAll('BIG', '9007199254740993'))
  const exact = await generated(input, { int64: 'bigint' })
  expect(exact.schema).toContain('9007199254740993n')
  expect(exact.warnings).toEqual([])
  expect((await generated(input)).warnings).toEqual([expect.stringContaining('int64')])
})
