/** Which schema describes each value that a program gives to a call, or gets from it. */
import { isForm, isJson, isMultipart } from '../../core/media-types'
import { parseTemplate } from '../../core/request/template'
import { domainOf } from './domain'
import { chooseReplyMedia, chooseRequestMedia, isAnyJson } from './media'
import {
  isIgnoredHeader,
  type Media,
  type Operation,
  type Parameter,
  type Reply,
} from './operations'
import { mayBeFile, shapesOf } from './outline'
import { anyOf, derive, type Schema } from './schema'

/** Schemas by media type, with the usual one first. With none, the value is not checked. */
export type Checks = [mediaType: string, schema: Schema | undefined][]

/** The parameters that reach the wire. */
export function sentParameters({ path, parameters }: Operation): Parameter[] {
  const inPath = parseTemplate(path).variables.flatMap(({ name, bare }) => [name, bare])
  return parameters.filter(({ location, name, source }) =>
    location === 'path' ? inPath.includes(name) : !isIgnoredHeader(source),
  )
}

/** Under a media type other than JSON, the caller writes a structure as text. */
export function parameterSchema({ mediaType, schema }: Parameter): Schema {
  const isWritten =
    mediaType && !isJson(mediaType) && shapesOf(schema).some((one) => one !== 'text')
  return isWritten ? derive() : schema
}

/** XML or CSV is text to a program, whatever structure the schema gives it. */
function textSchema({ schema }: Media): Schema | undefined {
  const isText =
    domainOf(schema)
      .kinds?.filter((kind) => kind !== 'null')
      .join() === 'string'
  return isText && !mayBeFile(schema) ? schema : undefined
}

export const usualFirst = (media: Media[], usual: Media | undefined): Media[] => [
  ...media.filter(({ source }) => source === usual?.source),
  ...media.filter(({ source }) => source !== usual?.source),
]

function bodySchema(media: Media): Schema | undefined {
  const { type, schema, form } = media
  if (form === 'value' && (isAnyJson(media) || isForm(type) || isMultipart(type))) return schema
  // The client writes these from a value, and sends text as it is.
  const isEncoded = /^[^;]*json/i.test(type)
  return (
    textSchema(media) ?? (isEncoded ? anyOf([schema, derive({ types: ['string'] })]) : undefined)
  )
}

export const bodyChecks = (operation: Operation): Checks =>
  usualFirst(operation.body.media, chooseRequestMedia(operation)).map((media) => [
    media.type,
    bodySchema(media),
  ])

export const needsBody = ({ method, body }: Operation): boolean =>
  body.isRequired && body.media.length > 0 && method !== 'get' && method !== 'head'

function replySchema(media: Media): Schema | undefined {
  if (media.form !== 'value') return undefined
  return isAnyJson(media) ? media.schema : textSchema(media)
}

export const replyChecks = (reply: Reply): Checks =>
  usualFirst(reply.media, chooseReplyMedia(reply)).map((media) => [media.type, replySchema(media)])

export const itemChecks = ({ media }: Reply): Checks =>
  media.filter(({ form }) => form !== 'value').map(({ type, schema }) => [type, schema.items])
