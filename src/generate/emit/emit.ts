/** Runs the writers, and hands each what it needs to know of the others. */
import type { JsonObject } from '../document/openapi/json'
import type { Warn } from '../error'
import type { Model } from '../model/model'
import type { ModelNames } from '../model/names'
import { parametersIn } from '../model/operations'
import { CLIENT_EXPORTS, emitClient } from './client'
import { tabulateDates } from './dates/table'
import type { WrittenFile } from './exports'
import { baseUrlsOf, exampleOf, type Guide, type Renaming } from './guide'
import { tabulate } from './hints/table'
import { emitIndex } from './index-file'
import { emitMocks } from './mocks/file'
import { emitModels } from './models'
import { chooseModelNames, chooseOperationNames } from './naming'
import { emitOperations } from './operations'
import type { EmitOptions } from './options'
import { declareSchema } from './schema'
import { warnOfPatterns } from './stored/patterns'
import { emitRemoteFiles } from './sveltekit/files'
import { typesFailure, warnOfRounding } from './types/faults'
import { prepareTypes } from './types/settings'
import { holdsUserCode, uncheckedIfLarge } from './unchecked'
import { emitValidators } from './validators/file'

function emitTypes(
  document: JsonObject,
  model: Model,
  options: EmitOptions,
): {
  schema: WrittenFile
  models: WrittenFile
  names: ModelNames
  shortening: Renaming | undefined
  retyped: Set<JsonObject>
} {
  const { importExtension = '.js' } = options
  try {
    const { renderer, settings } = prepareTypes(document, model, options)
    const { declarations } = renderer
    const sided = settings.switches.readWriteMarkers ? model.sided : new Set<never>()
    const { names, shortening } = chooseModelNames(model, sided, options)
    const shared = { names, settings, importExtension }
    const finishSchema = declareSchema({ ...shared, document, model, renderer })
    const models = emitModels({ ...shared, declarations })
    return {
      schema: finishSchema(models.borrowed),
      models,
      names,
      shortening,
      retyped: settings.retyped,
    }
  } catch (cause) {
    throw typesFailure(cause)
  }
}

function warnOfUnusedNames({ operations }: Model, names: readonly string[], warn: Warn): void {
  const declared = operations.flatMap((operation) => parametersIn(operation, 'path'))
  const known = new Set(declared.map(({ name }) => name))
  for (const name of names) {
    if (!known.has(name)) warn(`multiSegment "${name}" matches no path parameter.`)
  }
}

/** The source text of each file of the client, by file name, and how to start using it. */
export function emit(
  { document, url }: { document: JsonObject; url: URL },
  model: Model,
  options: EmitOptions,
  warn: Warn,
): { sources: Record<string, string>; guide: Guide } {
  const { importExtension = '.js' } = options
  const hasBigints = options.int64 === 'bigint'
  if (!hasBigints) warnOfRounding(model, warn)
  warnOfUnusedNames(model, options.multiSegment ?? [], warn)
  if (options.validators) warnOfPatterns(model.schemas, warn)

  const { schema, models, names, shortening, retyped } = emitTypes(document, model, options)
  const taken = [...CLIENT_EXPORTS.keys(), ...schema.exports.keys()]
  const chosen = chooseOperationNames(model, { taken, models: [...models.exports.keys()] }, options)
  const operations = chosen.names
  const validators = options.validators
    ? emitValidators({ document, names, operations }, options)
    : undefined
  const exports = {
    client: CLIENT_EXPORTS,
    operations: new Map(operations.map(({ name }) => [name, { isValue: true }])),
    schema: schema.exports,
    models: models.exports,
    validators: validators?.exports,
  }

  const typesFile = ({ source }: WrittenFile): string =>
    holdsUserCode(options) ? source : uncheckedIfLarge(source)
  const sources = {
    'schema.ts': typesFile(schema),
    'models.ts': typesFile(models),
    'client.ts': emitClient(tabulate(document, url, model, options.multiSegment ?? [], warn), {
      importExtension,
      hasBigints,
      dates: tabulateDates(model, options, retyped),
    }),
    'operations.ts': uncheckedIfLarge(
      emitOperations(operations, { importExtension, hasRoutes: !!validators }),
    ),
    ...(validators && { 'validators.ts': validators.source }),
    ...(options.mocks && { 'mocks.ts': emitMocks({ document, url, names, operations }, options) }),
    ...(options.sveltekit && emitRemoteFiles(operations, options, warn)),
    'index.ts': emitIndex(exports, importExtension),
  }
  const guide = {
    baseUrls: baseUrlsOf(operations, url),
    example: exampleOf(operations),
    shortening: chosen.shortening ?? shortening,
  }
  return { sources, guide }
}
