// Other tests run the whole of TypeScript. These run the parts of it that are shipped.
import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { bundleTypesModule, TYPES_MODULES } from '../../scripts/types-module'
import { transpile } from '../../src/generate/config/transpile'
import * as render from '../../src/generate/emit/openapi-typescript/render'
import { TYPE_SWITCHES } from '../../src/generate/emit/switches'
import { folderWith } from './support'

async function built(name) {
  const module = TYPES_MODULES.find((one) => one.name === name)
  const outdir = folderWith()
  await build({
    entryPoints: { [name]: module.source },
    bundle: true,
    platform: 'node',
    metafile: true,
    plugins: [bundleTypesModule(module)],
    outdir,
    outExtension: { '.js': '.cjs' },
  })
  return {
    exports: createRequire(import.meta.url)(join(outdir, `${name}.cjs`)),
    compilerBytes: statSync(join(outdir, `${name}.compiler.cjs`)).size,
  }
}

function writtenBy({ createRenderer, referencesIn, renderEnum }) {
  const get = {
    operationId: 'getPet',
    description: 'One pet.\n@ts-ignore',
    parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
    responses: { 200: { description: 'Found' } },
  }
  const document = {
    paths: { '/pets/{id}': { get }, '/pets': { query: { responses: {} } } },
    components: { schemas: { Pet: { type: 'string' } } },
  }
  const renderer = createRenderer(
    document,
    { ...TYPE_SWITCHES, rootTypes: true, makePathsEnum: true, pathParamsAsTypes: true },
    {
      inject: 'import type { A } from "a"\n/** @see A */ export const b = <T>(c: T) => [c, /d/u]',
      postTransform: (type) => ts.factory.createTypeReferenceNode(type.getLastToken().getText()),
    },
    true,
  )
  renderer.declare(
    document,
    () => undefined,
    () => false,
  )
  return {
    source: renderer.print(),
    declared: [...renderer.declarations()],
    hooked: renderer.hooks.postTransform('A | B', {}, '#/'),
    references: referencesIn('Map<A, typeof b>'),
    enum: renderEnum('Kind', [{ value: 'a-b' }, { value: -1 }]),
  }
}

test('the built writer of types has no type checker, and writes what its source does', async () => {
  const { exports, compilerBytes } = await built('openapi-typescript')
  const written = writtenBy(exports)
  expect(written).toEqual(writtenBy(render))
  expect(written.source).toContain('export interface paths')
  expect(written.hooked).toBe('B')
  expect(compilerBytes).toBeLessThan(1_000_000)
}, 120_000)

test('the built transpiler gives what its source does', async () => {
  const { exports } = await built('transpile')
  const config = `
    import { type ApiConfig, defineConfig } from 'specfetch/generate'
    enum Folder { Api = 'api' }
    namespace Inputs { export const pets = 'pets.yaml' as const }
    class Job { constructor(readonly input: string) {} accessor count = 0 }
    await using job = new Job(Inputs.pets)
    export default defineConfig({ input: job.input, output: Folder.Api } satisfies ApiConfig)`
  expect(exports.transpile(config)).toEqual({ code: transpile(config).code, fault: undefined })
  expect(exports.transpile('const a: = 1').fault).toBe('1:10: Type expected.')
}, 120_000)
