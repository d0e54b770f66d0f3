import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { build } from 'esbuild'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { bundleSwaggerModule, SWAGGER_MODULE } from '../../scripts/swagger-module'
import { content, emitted, object } from './emit-support'
import { documentWith, fileWith, folderWith, refusal } from './support'

const withText = (text) => {
  const notes = { title: text, summary: text, description: text, example: text }
  const kind = { type: 'string', enum: ['a'], 'x-enum-descriptions': [text], ...notes }
  const properties = { kind, a: { title: text }, b: { description: text }, c: { format: text } }
  const operation = {
    ...notes,
    'x-remote-type': 'query',
    parameters: [{ name: 'q', in: 'query', description: text, schema: kind }],
    responses: { 200: { description: text, ...content(object(properties)) } },
  }
  return {
    paths: { '/a': { summary: text, get: operation, query: { summary: text } } },
    components: { schemas: { A: { title: text, default: text, examples: [text] } } },
  }
}

test.each([
  '@ts-expect-error',
  '@ts-ignore',
  'a\r@ts-expect-error',
  'a\u2028// @ts-expect-error',
  '*/ @ts-expect-error /*',
  'for @internal use',
])('the text %j gives the compiler no order', async (text) => {
  const options = { sveltekit: true, openapiTypescript: { enum: true } }
  const { files } = await emitted(withText(text), options)
  expect(Object.keys(files)).toContain('api.remote.ts')
  for (const [name, source] of Object.entries(files)) {
    const parsed = ts.createSourceFile(name, source, ts.ScriptTarget.Latest)
    expect(parsed.parseDiagnostics).toEqual([])
    expect(parsed.commentDirectives).toBeUndefined()
    expect(source).not.toContain('@internal')
  }
})

test('a directive that transformProperty writes is kept', async () => {
  const transformProperty = (property) =>
    ts.addSyntheticLeadingComment(property, ts.SyntaxKind.MultiLineCommentTrivia, '* @internal ')
  const schemas = { A: object({ a: { type: 'string', title: '@ts-ignore' } }) }
  const { files } = await emitted(
    { components: { schemas } },
    { openapiTypescript: { transformProperty } },
  )
  expect(files['models.ts']).toContain('/** @internal */')
  expect(files['models.ts']).not.toContain('@ts-ignore')
})

test.each([
  [{ dryrun: true }, 'unknown key "dryrun"'],
  [{ formats: { id: { type: 'Id', from: './id.js', as: 'X' } } }, 'formats.id: unknown key "as"'],
  [{ openapiTypescript: { enums: true } }, 'openapiTypescript.enums is unknown'],
])('generate() refuses %j', async (options, message) => {
  expect(await refusal(fileWith(documentWith()), options)).toContain(message)
})

test('the built Swagger converter adds nothing to strings or to the global object', async () => {
  const outfile = join(folderWith(), 'converter.cjs')
  await build({
    entryPoints: [SWAGGER_MODULE.source],
    bundle: true,
    platform: 'node',
    plugins: [bundleSwaggerModule],
    outfile,
  })
  const script = `
    const keys = () => [globalThis, String.prototype, Object.prototype].flatMap(Reflect.ownKeys)
    const before = keys()
    const parameters = [{ in: 'body', name: 'pet', schema: { type: 'string' } }]
    require(process.argv[1]).convertOperations([{ parameters, responses: {} }]).then(([operation]) => {
      const added = keys().filter((key) => !before.includes(key)).map(String)
      console.log(JSON.stringify({ added, fields: Object.keys(operation.requestBody) }))
    })`
  const printed = execFileSync(process.execPath, ['-e', script, outfile], { encoding: 'utf8' })
  expect(JSON.parse(printed)).toEqual({ added: [], fields: ['content'] })
})
