/** Which of an operation's schemas give the types of its replies and of its streams' items. */
import { isJson, JSON_TYPE } from '../../core/media-types'
import { EVENTS, LINES } from '../../stream/media'
import { choicesOf, conjunctsOf, partsOf, resolved } from './composition'
import { domainOf } from './domain'
import { successesOf } from './media'
import type { Media, Operation } from './operations'
import { allOf, anyOf, derive, type Schema } from './schema'

/** Schemas by media type, with `''` for a type that is not listed. */
export type Content = Map<string, Schema>

function contentOf(media: Media[]): Content {
  if (media.length === 0) return new Map()
  const usual = media.find(({ type }) => type === JSON_TYPE)?.schema
  return new Map([
    ['', usual ?? anyOf(media.map(({ schema }) => schema))],
    ...media.map(({ type, schema }) => [type, schema] as const),
  ])
}

export const bodyContent = ({ body }: Operation): Content => contentOf(body.media)

/** The JSON of each reply, by status, range or `default`, which is never a success. */
export function replyContents(operation: Operation): Map<string, Content> {
  const jsonOf = (media: Media[]): Content =>
    contentOf(media.filter(({ type }) => isJson(type) || type === 'application/*'))
  const contents = new Map<string, Content>()
  for (const { status, media } of operation.replies) {
    contents.set(status.replace(/xx$/, 'XX'), jsonOf(media))
  }
  // A server may answer 201 where its document says 200, and the result still has that type.
  const successes = successesOf(operation).map(({ media }) => jsonOf(media))
  const filled = successes.filter((content) => content.size > 0)
  const [only] = filled
  if (only && !contents.has('2XX')) {
    const schemas = filled.map((content) => content.get('') as Schema)
    const isAlike = new Set(schemas.map(resolved)).size === 1
    contents.set('2XX', isAlike ? only : new Map([['', anyOf(schemas)]]))
  }
  return contents
}

const streamsOf = (operation: Operation, family: RegExp): Media[] =>
  successesOf(operation).flatMap(({ media }) => media.filter(({ type }) => family.test(type)))

const isList = (schema: Schema): boolean => domainOf(schema).kinds?.includes('array') ?? false

/** A list stands for the whole stream, and anything else for one item. */
function itemOf(schema: Schema): Schema {
  if (!isList(schema)) return schema
  return allOf(
    conjunctsOf(schema).flatMap((part) => [
      ...(part.items ? [part.items] : []),
      ...choicesOf(part)
        .filter((branches) => branches.length > 1)
        .map((branches) => anyOf(branches.map(itemOf))),
    ]),
  )
}

export const lineSchema = (operation: Operation): Schema =>
  anyOf(streamsOf(operation, LINES.pattern).map(({ schema }) => itemOf(schema)))

function isWholeEvent(item: Schema): boolean {
  const names = partsOf(item).flatMap(({ properties }) => [...(properties?.keys() ?? [])])
  return names.includes('data') && names.every((name) => /^(event|data|id|retry)$/.test(name))
}

function eventOf({ schema }: Media): Schema {
  const item = itemOf(schema)
  if (isList(schema) && isWholeEvent(item)) return item
  // Documents use a list both for the whole stream and for the data of one event.
  return derive({
    properties: new Map([['data', isList(schema) ? anyOf([item, schema]) : schema]]),
  })
}

/** One `{ event, data }`. Its name is a tag, so that an event which is not declared has no schema. */
export const eventSchema = (operation: Operation): Schema =>
  derive({ anyOf: streamsOf(operation, EVENTS.pattern).map(eventOf), tag: 'event' })
