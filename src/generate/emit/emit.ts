import type { JsonObject } from '../document/openapi/json.js'
import { listOperations } from '../document/openapi/operations.js'
import { GenerateError, reasonOf, type Warn } from '../error.js'
import { nameOperations } from '../model/names.js'
import { checkEmitOptions } from './check-options.js'
import { emitClient } from './client.js'
import { formatTypes } from './formats.js'
import type { Api } from './hints/table.js'
import { type RenderedTypes, renderTypes } from './openapi-typescript/render.js'
import { emitOperations } from './operations.js'
import type { EmitOptions } from './options.js'
import { prepare } from './prepare/prepare.js'
import { emitRemoteFiles } from './sveltekit/files.js'

/** The source text of each file of the client, by file name. It rewrites the schemas of `document`. */
export function emit(
  document: JsonObject,
  api: Api,
  options: EmitOptions,
  warn: Warn,
): Record<string, string> {
  checkEmitOptions(options)
  const { importExtension = '.js', openapiTypescript } = options
  const hasBigints = options.int64 === 'bigint'

  const schema = emitSchema(document, options, hasBigints)
  const client = emitClient(api, { importExtension, hasMarkers: schema.hasMarkers, hasBigints })
  const clientNames = exportsOf(client)
  const schemaNames = exportsOf(schema.source)

  // Named before any is left out, so that the option renames nothing.
  const operations = nameOperations(listOperations(document), [
    ...clientNames,
    ...schemaNames,
  ]).filter(
    ({ operation, pathItem }) =>
      !(openapiTypescript?.excludeDeprecated && (operation.deprecated || pathItem.deprecated)),
  )
  const clashes = clientNames.filter((name) => schemaNames.includes(name))

  return {
    'schema.ts': schema.source,
    'client.ts': client,
    'operations.ts': emitOperations(operations, importExtension),
    ...(options.sveltekit && emitRemoteFiles(document, operations, options, warn)),
    'index.ts': emitIndex(schema, clashes, importExtension),
  }
}

function emitSchema(
  document: JsonObject,
  options: EmitOptions,
  hasBigints: boolean,
): RenderedTypes {
  const formats = formatTypes(options)
  const facts = prepare(document, formats, hasBigints)
  try {
    return renderTypes(document, {
      ...facts,
      formats,
      hasBigints,
      options: options.openapiTypescript ?? {},
    })
  } catch (cause) {
    throw new GenerateError(`Cannot turn the document into types: ${reasonOf(cause)}`, { cause })
  }
}

/** In generated code, only a declaration starts a line with `export`. */
function exportsOf(source: string): string[] {
  const declarations = source.matchAll(/(?:^|\n)export [a-z]+ ([\p{ID_Continue}$]+)/gu)
  return [...declarations].map(([, name]) => name as string)
}

function emitIndex({ hasValues }: RenderedTypes, clashes: string[], extension: string): string {
  const lines = [
    `export * from './client${extension}'`,
    `export * from './operations${extension}'`,
    `export ${hasValues ? '' : 'type '}* from './schema${extension}'`,
    // `rootTypes` can give a schema the name of one of the client's types.
    ...clashes.map((name) => `export type { ${name} } from './client${extension}'`),
  ]
  return `${lines.join('\n')}\n`
}
