/** The places outside other schemas where a document has a schema. */
import { isJson } from '../../core/media-types'
import { isObject, type JsonObject } from '../document/openapi/json'
import { entriesOf } from '../document/openapi/operations'
import { formatPointer } from '../document/openapi/pointer'
import { walk } from '../document/openapi/walk'
import { type Position, positionIn } from './files'
import { shapesOf } from './outline'
import { type References, readSchema } from './read-schema'
import { derive, type Schema, type Side } from './schema'

export interface Use {
  /** For a stream, a list of its items. */
  schema: Schema
  side: Side
  position: Position
  /** `events` and `items` are streams: server-sent events, and any other with an `itemSchema`. */
  form: 'value' | 'items' | 'events'
  /** The API sends a webhook's request, so neither side describes it. */
  isInWebhook: boolean
}

/** By the parameter, header or media type object that holds the schema. */
export type Uses = Map<JsonObject, Use>

export function readUses(document: JsonObject, references: References): Uses {
  const uses: Uses = new Map()
  walk(document, (node, shape, keys) => {
    if (shape === 'schema') return false
    const isRequest = shape === 'parameter' || shape === 'requestBody'
    if (!isRequest && shape !== 'header' && shape !== 'response') return true

    const read = (holder: JsonObject, key: string, ...between: string[]): Schema =>
      readSchema(holder[key], formatPointer([...keys, ...between, key]), references)
    const add = (holder: JsonObject, schema: Schema, details: Partial<Use> = {}): void =>
      void uses.set(holder, {
        schema,
        side: isRequest ? 'request' : 'reply',
        position: 'text',
        form: 'value',
        isInWebhook: keys[0] === 'webhooks',
        ...details,
      })

    if (node.schema !== undefined) add(node, read(node, 'schema'))
    for (const [type, media] of entriesOf(node.content)) {
      if (!isObject(media)) continue
      if (shape === 'parameter') {
        const schema = read(media, 'schema', 'content', type)
        // Only JSON can be written from more than text, so the caller has to write the others.
        const isWritable = isJson(type) || shapesOf(schema).every((one) => one === 'text')
        if (isWritable && !uses.has(node)) add(node, schema)
      } else if (media.itemSchema !== undefined) {
        const items = read(media, 'itemSchema', 'content', type)
        const form = !isRequest && /^text\/event-stream/i.test(type) ? 'events' : 'items'
        add(media, derive({ types: ['array'], items }), { form, position: positionIn(type) })
      } else if (media.schema !== undefined) {
        const position = shape === 'header' ? 'text' : positionIn(type)
        add(media, read(media, 'schema', 'content', type), { position })
      }
    }
    return true
  })
  return uses
}
