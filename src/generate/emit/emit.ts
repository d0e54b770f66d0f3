import type { JsonObject } from '../document/openapi/json'
import { GenerateError, reasonOf, type Warn } from '../error'
import { listsUnsafeInteger } from '../model/integers'
import type { Model } from '../model/model'
import { type ModelNames, nameOperations, nameSchemas } from '../model/names'
import { emitClient } from './client'
import { tabulate } from './hints/table'
import { type Exports, emitIndex } from './index-file'
import { emitModels } from './models'
import { emitOperations } from './operations'
import type { EmitOptions } from './options'
import { declareSchema } from './schema'
import { emitRemoteFiles } from './sveltekit/files'
import { prepareTypes } from './types/settings'

interface Types {
  schema: string
  models: string
  exports: Pick<Exports, 'schema' | 'models' | 'modelValues'>
}

function emitTypes(document: JsonObject, model: Model, options: EmitOptions): Types {
  const { importExtension = '.js' } = options
  const { renderer, settings } = prepareTypes(document, model, options)
  const sided = settings.switches.readWriteMarkers ? model.sided : new Set<never>()
  const names: ModelNames = nameSchemas(model.named, sided)
  const printSchema = declareSchema({ document, model, names, renderer, settings, importExtension })
  const { declarations } = renderer
  const models = emitModels({ names, settings, declarations, importExtension })

  const schema: Exports['schema'] = new Map()
  const plain = [...names].filter(([named]) => !sided.has(named))
  const byKey = new Map(plain.map(([{ key }, { reply }]) => [key, reply]))
  for (const [name, { isExported, isValue, schemaKey }] of declarations()) {
    if (isExported) schema.set(name, { isValue, sameAs: schemaKey && byKey.get(schemaKey) })
  }
  const byEnum = new Map(
    plain.map(([one, { reply }]) => [settings.enums.find(one.schema)?.name, reply]),
  )
  for (const name of settings.enums.names)
    schema.set(name, { isValue: true, sameAs: byEnum.get(name) })
  return {
    schema: printSchema(models.borrowed),
    models: models.source,
    exports: { schema, models: names, modelValues: models.values },
  }
}

/** In generated code, only a declaration starts a line with `export`. */
function exportsOf(source: string): string[] {
  const declarations = source.matchAll(/(?:^|\n)export [a-z]+ ([\p{ID_Continue}$]+)/gu)
  return [...declarations].map(([, name]) => name as string)
}

/** The source text of each file of the client, by file name. */
export function emit(
  { document, url }: { document: JsonObject; url: URL },
  model: Model,
  options: EmitOptions,
  warn: Warn,
): Record<string, string> {
  const { importExtension = '.js', openapiTypescript } = options
  const hasBigints = options.int64 === 'bigint'
  for (const { place } of hasBigints ? [] : model.schemas.filter(listsUnsafeInteger)) {
    warn(
      `${place}: it lists an integer that a number cannot hold. Use --int64 bigint to keep it exact.`,
    )
  }

  let types: Types
  try {
    types = emitTypes(document, model, options)
  } catch (cause) {
    throw new GenerateError(`Cannot turn the document into types: ${reasonOf(cause)}`, { cause })
  }
  const client = emitClient(tabulate(document, url, model, warn), { importExtension, hasBigints })
  const clientNames = exportsOf(client)

  // Named before any is left out, so that the option renames nothing.
  const operations = nameOperations(model.operations, [
    ...clientNames,
    ...types.exports.schema.keys(),
  ]).filter(({ isDeprecated }) => !(openapiTypescript?.excludeDeprecated && isDeprecated))
  const exports = {
    ...types.exports,
    client: clientNames,
    operations: operations.map(({ name }) => name),
  }

  return {
    'schema.ts': types.schema,
    'models.ts': types.models,
    'client.ts': client,
    'operations.ts': emitOperations(operations, importExtension),
    ...(options.sveltekit && emitRemoteFiles(operations, options, warn)),
    'index.ts': emitIndex(exports, importExtension),
  }
}
