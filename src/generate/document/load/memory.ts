/** Reads a document that the caller holds, and leaves it as it is. */
import { GenerateError } from '../../error'
import { shapeOfMember } from '../openapi/grammar'
import { isObject, type JsonObject, member } from '../openapi/json'
import { entriesOf } from '../openapi/operations'
import { formatPointer } from '../openapi/pointer'
import { kindOf, type Substitute, toData } from './data'
import { decode } from './decode'
import { LIMITS } from './limits'
import { nameOf } from './location'
import { type Source, sourceOf } from './reader'

const SCHEMA_SECTIONS = [['components', 'schemas'], ['definitions']]

/** A shared schema with more objects than this is referred to, since copies could multiply. */
const LARGEST_COPY = 100

/** Where the copy of the document lists such schemas. */
const SHARED = 'x-shared'

const holdsSchemas = (value: object): boolean =>
  Object.keys(value).some((key) => shapeOfMember('schema', key, undefined))

const isInExample = (keys: string[]): boolean => keys.some((key) => /^examples?$/.test(key))

/** Whether the keys lead to a map such as `properties`, and not to a property of that name. */
function isMapOfSchemas(keys: string[]): boolean {
  const shape = shapeOfMember('schema', keys.at(-1) ?? '', undefined)
  return typeof shape === 'object' && 'map' in shape && !isMapOfSchemas(keys.slice(0, -1))
}

/** Puts back the `$ref`s of a dereferenced document, where a schema has a name or contains itself. */
function restoreReferences(document: object, shared: JsonObject[]): Substitute {
  const homes = new Map<unknown, string>()
  for (const section of SCHEMA_SECTIONS) {
    for (const [name, schema] of entriesOf(section.reduce<unknown>(member, document))) {
      if (!homes.has(schema)) homes.set(schema, formatPointer([...section, name]))
    }
  }
  const open = new Map<object, string>()
  const seen = new Set<object>()
  let copies = 0

  const largeCopies = new Map<object, JsonObject>()
  const moveToShared = (copied: JsonObject): string => {
    const home = formatPointer([SHARED, String(shared.push({ ...copied }) - 1)])
    for (const key of Object.keys(copied)) delete copied[key]
    copied.$ref = home
    return home
  }

  return (value, keys, copy) => {
    if (++copies - seen.add(value).size > LIMITS.repeatedValues) {
      throw new GenerateError(`input repeats more than ${LIMITS.repeatedValues} shared objects.`)
    }
    if (!isObject(value) || isMapOfSchemas(keys)) return copy()
    const here = formatPointer(keys)
    const large = largeCopies.get(value)
    const home = homes.get(value) ?? open.get(value) ?? (large && moveToShared(large))
    if (home !== undefined && home !== here) {
      homes.set(value, home)
      return { $ref: home.replaceAll('%', '%25') }
    }
    const before = copies
    open.set(value, here)
    const copied = copy()
    open.delete(value)
    if (copies - before > LARGEST_COPY && holdsSchemas(value) && !isInExample(keys)) {
      largeCopies.set(value, copied as JsonObject)
    }
    return copied
  }
}

export function sourceInMemory(input: string | object, url: URL): Source {
  const name = nameOf(url)
  if (typeof input === 'string') return sourceOf(url, name, input.replace(/^\uFEFF/, ''))
  const kind = kindOf(input)
  if (kind === 'Uint8Array' || kind === 'ArrayBuffer') {
    return sourceOf(url, name, decode(new Uint8Array(input as ArrayBuffer), name))
  }
  if (kind !== 'Object' || Symbol.asyncIterator in input) {
    const found = Symbol.asyncIterator in input ? 'stream' : kind
    throw new GenerateError(
      `input is a ${found}. Give the document in it: an object, text or bytes.`,
    )
  }
  const shared: JsonObject[] = []
  const value = toData(input, 'input has', restoreReferences(input, shared)) as JsonObject
  if (shared.length > 0) value[SHARED] = shared
  return { url, name, value, exactValue: () => value }
}
