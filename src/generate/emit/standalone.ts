/** Runs the writer of `schema.ts` for a file that imports nothing. */
import type { JsonObject } from '../document/openapi/json'
import { entriesOf } from '../document/openapi/operations'
import { GenerateError, type Warn } from '../error'
import type { Model } from '../model/model'
import { nameSchemas } from '../model/names'
import type { EmitOptions } from './options'
import { declareSchema } from './schema'
import { typesFailure, warnOfRounding } from './types/faults'
import { prepareTypes, type Standalone } from './types/settings'

/** openapi-typescript pastes each path into a template literal. */
function checkTemplates({ paths }: JsonObject): void {
  const [path] = entriesOf(paths).find(([key]) => /[`\\]|\$\{/.test(key)) ?? []
  if (path === undefined) return
  throw new GenerateError(`pathParamsAsTypes cannot make a template of the path ${path}.`)
}

export function emitStandalone(
  document: JsonObject,
  model: Model,
  options: EmitOptions & Standalone,
  warn: Warn,
): string {
  if (options.int64 !== 'bigint') warnOfRounding(model, warn)
  if (options.openapiTypescript?.pathParamsAsTypes) checkTemplates(document)
  try {
    const types = prepareTypes(document, model, options, options)
    const names = nameSchemas(model.named, new Set())
    return declareSchema({ ...types, document, model, names, importExtension: '' })([]).source
  } catch (cause) {
    throw typesFailure(cause)
  }
}
