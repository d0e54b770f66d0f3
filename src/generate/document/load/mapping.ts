import { GenerateError, type Warn } from '../../error'
import type { JsonObject } from '../openapi/json'
import { expectObject } from './expect'
import { type Place, placeOfMember, type Resolver } from './resolver'

export interface MappingContext {
  resolver: Resolver
  /** The reference to the document's own schema of this name, and where it is read from. */
  named(name: string): [reference: string, from: Place]
  pointerTo(target: Place): string | undefined
  warn: Warn
}

/** A discriminator maps each value to a schema's name, to its `$id` or to a reference. */
export async function copyMapping(mapping: Place, context: MappingContext): Promise<JsonObject> {
  const entries: [string, unknown][] = []
  for (const key of Object.keys(expectObject(mapping))) {
    try {
      entries.push([key, context.pointerTo(await targetOf(placeOfMember(mapping, key), context))])
    } catch (error) {
      if (!(error instanceof GenerateError)) throw error
      context.warn(`${error.message} The discriminator value "${key}" is left out.`)
    }
  }
  return Object.fromEntries(entries)
}

async function targetOf(entry: Place, { resolver, named }: MappingContext): Promise<Place> {
  const text = String(entry.value)
  if (/[/#]|\.(json|ya?ml)$/.test(text)) return resolver.resolve(text, entry)
  return resolver.resolve(...named(text)).catch((error: unknown) => {
    const identified = resolver.identifiers.find(text, entry)
    if (!identified) throw error
    return identified
  })
}
