/** Chooses between JSON and multipart for a body that may hold a file. */
import { isDeepStrictEqual } from 'node:util'
import { isForm, isJson, isMultipart } from '../../core/media-types'
import { conjunctsOf } from './composition'
import { domainOf } from './domain'
import { chooseRequestMedia, jsonOffer } from './media'
import type { Media, Operation } from './operations'
import { holdsFiles, possibleProperties } from './outline'
import type { Schema } from './schema'
import { requiredOn } from './sides'

export interface Sending {
  /** What a body is sent as, unless it holds a file and `filesAsMultipart` is set. */
  mediaType: string
  filesAsMultipart: boolean
  /** The media types whose schemas describe the argument. */
  typedBy: string[]
}

const requiredNames = (schema: Schema): string[] =>
  conjunctsOf(schema).flatMap((part) => requiredOn(part, 'request'))

function requiresFile({ schema }: Media): boolean {
  const properties = possibleProperties(schema, 'request')
  return requiredNames(schema).some((name) => {
    const property = properties.get(name)
    return property && holdsFiles(property) && !domainOf(property).kinds?.includes('null')
  })
}

const admitsKinds = (wide: Schema, narrow: Schema): boolean => {
  const { kinds } = domainOf(wide)
  return !kinds || (domainOf(narrow).kinds ?? []).every((kind) => kinds.includes(kind))
}

/** Whether the fields of the multipart body, less its files, make the JSON body too. */
function hasSameFields(multipart: Media, json: Media): boolean {
  const declared = possibleProperties(json.schema, 'request')
  const required = requiredNames(multipart.schema)
  const fits = ([name, field]: [string, Schema]): boolean => {
    const twin = declared.get(name)
    return holdsFiles(field) || (twin ? admitsKinds(twin, field) : declared.size === 0)
  }
  return (
    (domainOf(json.schema).kinds?.includes('object') ?? true) &&
    requiredNames(json.schema).every((name) => required.includes(name)) &&
    [...possibleProperties(multipart.schema, 'request')].every(fits)
  )
}

export function chooseSending(operation: Operation): Sending | undefined {
  const chosen = chooseRequestMedia(operation)
  if (!chosen) return undefined
  const { type } = chosen
  const fixed = { mediaType: type, filesAsMultipart: false, typedBy: [type] }
  if (isJson(type) || isForm(type)) {
    const filesAsMultipart = operation.body.media.some((media) => isMultipart(media.type))
    return { ...fixed, filesAsMultipart }
  }

  // A form is no better than multipart: neither can carry `null` or an empty list.
  const json = jsonOffer(operation)
  if (!isMultipart(type) || !json || requiresFile(chosen)) return fixed
  const isOneSchema = isDeepStrictEqual(json.source.schema, chosen.source.schema)
  if (!isOneSchema && !hasSameFields(chosen, json)) return fixed
  return {
    mediaType: json.type,
    filesAsMultipart: true,
    typedBy: isOneSchema ? [type] : [json.type, type],
  }
}
