import type { JsonCodec } from '../types/serializers'

const JSON_LINES = /^[^;]*(ndjson|ldjson|jsonl|json-lines|stream\+json)/i
const JSON_SEQ = /^[^;]*json-seq/i

export const isSequence = (mediaType: string): boolean =>
  JSON_LINES.test(mediaType) || JSON_SEQ.test(mediaType)

/** Writes a record for each item of a list, or one record for an object. */
export function encodeSequence(value: object, mediaType: string, json: JsonCodec): string {
  const start = JSON_SEQ.test(mediaType) ? '\x1e' : ''
  return Array.from(Array.isArray(value) ? value : [value], (item) => {
    // A codec may indent. JSON has line breaks only between its tokens.
    const text = json.stringify(item)?.replace(/[\r\n]/g, '') ?? 'null'
    return `${start}${text}\n`
  }).join('')
}
