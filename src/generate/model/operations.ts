import type { ParameterLocation } from '../../core/types/serializers'
import { isObject, type JsonObject } from '../document/openapi/json'
import { dereference, entriesOf, itemsOf, listOperations } from '../document/openapi/operations'
import { derive, type Schema } from './schema'
import type { Use, Uses } from './uses'

export interface Media {
  /** The key under `content`, which a careless document may not spell as a media type. */
  type: string
  /** For a stream, a list of its items. With none in the document, it admits everything. */
  schema: Schema
  form: Use['form']
  source: JsonObject
}

/** A parameter of a request, or a header of a reply. */
export interface Parameter {
  name: string
  location: ParameterLocation
  isRequired: boolean
  schema: Schema
  /** The media type that its value is written in, if it has one in place of a style. */
  mediaType: string | undefined
  source: JsonObject
}

export interface Reply {
  /** A code, a range such as `4XX`, or `default`. */
  status: string
  headers: Parameter[]
  media: Media[]
}

export interface Operation {
  path: string
  method: string
  id: string | undefined
  summary: string
  tags: string[]
  isDeprecated: boolean
  parameters: Parameter[]
  /** With no body, `media` is empty. */
  body: { isRequired: boolean; media: Media[] }
  replies: Reply[]
  /** The Server Object that applies, if any does. */
  server: unknown
  /** As it was written, for its extensions and its security. */
  source: JsonObject
}

/** The standard has these come from the media types and the security schemes. */
const IGNORED_HEADERS = /^(accept|content-type|authorization)$/i

export const isIgnoredHeader = ({ in: location, name }: JsonObject): boolean =>
  location === 'header' && IGNORED_HEADERS.test(String(name))

export const labelOf = ({ method, path }: Operation): string => `${method.toUpperCase()} ${path}`

export const parametersIn = ({ parameters }: Operation, location: string): Parameter[] =>
  parameters.filter((parameter) => parameter.location === location)

export function readOperations(document: JsonObject, uses: Uses): Operation[] {
  const mediaOf = (holder: JsonObject): Media[] =>
    entriesOf(holder.content).map(([type, media]) => {
      const source = isObject(media) ? media : {}
      const { schema = derive(), form = 'value' } = uses.get(source) ?? {}
      return { type, schema, form, source }
    })

  const parameterOf = (source: JsonObject, name: string, location: unknown): Parameter => {
    const [media] = mediaOf(source)
    return {
      name,
      location: location as ParameterLocation,
      isRequired: location === 'path' || (Boolean(source.required) && !isIgnoredHeader(source)),
      schema: uses.get(source)?.schema ?? media?.schema ?? derive(),
      mediaType: media?.type,
      source,
    }
  }

  const replyOf = ([status, declared]: [string, unknown]): Reply => {
    const reply = dereference(document, declared)
    const headers = entriesOf(reply.headers).map(([name, header]) =>
      parameterOf(dereference(document, header), name, 'header'),
    )
    return { status, headers, media: mediaOf(reply) }
  }

  return listOperations(document).map(({ path, method, operation, pathItem, parameters }) => {
    const body = dereference(document, operation.requestBody)
    return {
      path,
      method,
      id: typeof operation.operationId === 'string' ? operation.operationId : undefined,
      summary: String(operation.summary ?? pathItem.summary ?? ''),
      tags: [operation.tags ?? []].flat().map(String),
      isDeprecated: Boolean(operation.deprecated || pathItem.deprecated),
      parameters: parameters.map((source) => parameterOf(source, String(source.name), source.in)),
      body: { isRequired: Boolean(body.required), media: mediaOf(body) },
      replies: entriesOf(operation.responses).map(replyOf),
      server: [operation, pathItem, document].flatMap(({ servers }) => itemsOf(servers))[0],
      source: operation,
    }
  })
}
