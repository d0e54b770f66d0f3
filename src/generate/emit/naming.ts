/** Gives models and operations the names that the options ask for. */
import type { Model } from '../model/model'
import { type ModelNames, type NamedOperation, nameOperations, nameSchemas } from '../model/names'
import { labelOf } from '../model/operations'
import type { NamedSchema } from '../model/schema'
import { shortenModels, shortenOperations } from '../model/short-names'
import type { Renaming } from './guide'
import { renameOperations } from './operation-name'
import type { EmitOptions } from './options'

interface Named<Names> {
  names: Names
  /** One that short names would change, if the user has made no choice. */
  shortening: Renaming | undefined
}

const firstChange = (pairs: Renaming[]): Renaming | undefined =>
  pairs.find(({ full, short }) => full !== short)

export function chooseModelNames(
  model: Model,
  sided: ReadonlySet<NamedSchema>,
  { names }: EmitOptions,
): Named<ModelNames> {
  const full = nameSchemas(model.named, sided)
  const short = shortenModels(full, model.operations)
  const pairs = Array.from(full, ([one, { reply }]) => ({
    full: reply,
    short: short.get(one)?.reply ?? reply,
  }))
  return {
    names: names === 'short' ? short : full,
    shortening: names ? undefined : firstChange(pairs),
  }
}

/** A name in `taken` is never given. One in `models` gives way to a name from the document. */
export function chooseOperationNames(
  model: Model,
  { taken, models }: Record<'taken' | 'models', string[]>,
  { names, operationName, openapiTypescript }: EmitOptions,
): Named<NamedOperation[]> {
  // Named before any is left out, so that the option renames nothing.
  const full = nameOperations(model.operations, taken)
  const short = shortenOperations(full, new Set(taken))
  const kept = (names === 'short' ? short : full).filter(
    ({ isDeprecated }) => !(openapiTypescript?.excludeDeprecated && isDeprecated),
  )
  if (operationName) {
    const renamed = renameOperations(kept, operationName, new Set([...taken, ...models]))
    return { names: renamed, shortening: undefined }
  }
  const shortNames = new Map(short.map((one) => [labelOf(one), one.name]))
  const pairs = kept.map((one) => ({
    full: one.name,
    short: shortNames.get(labelOf(one)) ?? one.name,
  }))
  return { names: kept, shortening: names ? undefined : firstChange(pairs) }
}
