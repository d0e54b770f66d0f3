import { type Shape, shapeOfMember } from '../../document/openapi/grammar'
import { isObject, type JsonObject, setMember } from '../../document/openapi/json'
import type { Model } from '../../model/model'
import { isIgnoredHeader } from '../../model/operations'
import type { NamedSchema } from '../../model/schema'
import type { Use } from '../../model/uses'
import { NOTES } from './comments'

export type PlacedUse = Use & { isParameter: boolean }

export interface Skeleton {
  /** The document, with an object in the place of each schema that holds only its notes. */
  document: JsonObject
  standsFor: Map<object, PlacedUse | NamedSchema>
}

/** What openapi-typescript is given, so that it writes the paths and judges no schema. */
export function skeletonOf(document: JsonObject, { named, uses }: Model): Skeleton {
  const standsFor = new Map<object, PlacedUse | NamedSchema>()
  const standIn = (subject: PlacedUse | NamedSchema): JsonObject => {
    const { source } = subject.schema
    // Only a schema with a type is passed to `transform`. `pathParamsAsTypes` reads which.
    const isNumberOrBoolean = ['integer', 'number', 'boolean'].includes(source.type as string)
    const object: JsonObject = { type: isNumberOrBoolean ? source.type : 'string' }
    for (const note of NOTES) if (source[note] !== undefined) object[note] = source[note]
    standsFor.set(object, subject)
    return object
  }

  const copy = (node: unknown, shape: Shape | undefined, isInParameter = false): unknown => {
    if (!shape || shape === 'schema') return node
    if (Array.isArray(node)) return node.map((item) => copy(item, shapeOfMember(shape, '', item)))
    if (!isObject(node)) return node
    const isParameter = isInParameter || shape === 'parameter'
    const copied: JsonObject = {}
    for (const key of Object.keys(node)) {
      setMember(copied, key, copy(node[key], shapeOfMember(shape, key, node[key]), isParameter))
    }
    const use = uses.get(node)
    if (use) copied.schema = standIn({ ...use, isParameter })
    if (shape === 'parameter' && isIgnoredHeader(node)) copied.required = false
    return copied
  }

  const { paths, webhooks, components } = document
  const schemas = Object.fromEntries(named.map((one) => [one.key, standIn(one)]))
  const rest = { ...(components as JsonObject), schemas: {} }
  const skeleton = copy({ paths, webhooks, components: rest }, 'document') as JsonObject
  Object.assign(skeleton.components as JsonObject, { schemas })
  return { document: skeleton, standsFor }
}

/** Puts each type where its token is, indented as that line. */
export function fillIn(source: string, token: string, types: string[]): string {
  const [first = '', ...pieces] = source.split(token)
  let previous = first
  const filled = pieces.map((piece) => {
    const [indent] = /^ */.exec(previous.slice(previous.lastIndexOf('\n') + 1)) ?? ['']
    const [digits] = /^\d+/.exec(piece) ?? ['']
    previous = piece
    return types[Number(digits)]?.replaceAll('\n', `\n${indent}`) + piece.slice(digits.length)
  })
  return first + filled.join('')
}
