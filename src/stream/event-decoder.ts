import { createParser } from 'eventsource-parser'
import { isJson } from '../core/media-types'
import type { Connection } from './connection'
import { EVENTS } from './media'
import { type Source, tooLarge } from './source'
import type { ServerEvent } from './types'

/** What the server has said about resuming. It outlives a connection. */
export interface Resumption {
  id?: string | undefined
  retry?: number
}

/** Takes one line of an event stream, and gives the event that it completes, if any. */
export type EventDecoder = (line: Uint8Array) => ServerEvent<string> | undefined

const FIELD = /^(data|event|id|retry)?:/

// Servers mislabel their streams, so a reply with another label is judged by its first line.
function checkOpening({ contentType, refusal }: Connection, line: string): void {
  if (EVENTS.pattern.test(contentType) || FIELD.test(line)) return
  const isHtml = /html/i.test(contentType)
  const found = isJson(contentType) ? 'JSON' : isHtml ? 'an HTML page' : 'other content'
  throw refusal(`${found} instead of an event stream`, line)
}

/**
 * The parser is fed whole lines. Left to split them, it holds back an event that ends in CR until
 * more arrives, and applies its size limit only between chunks.
 */
export function createEventDecoder(
  source: Source,
  connection: Connection,
  resumption: Resumption,
): EventDecoder {
  // A decoder drops a byte order mark at each call, and only the stream's first line may have one.
  const keepingMarks = new TextDecoder('utf-8', { ignoreBOM: true })
  let decoder = new TextDecoder()
  let hasBegun = false
  let size = 0
  let completed: ServerEvent<string> | undefined

  const parser = createParser({
    onEvent({ event = 'message', data, id }) {
      if (id !== undefined) resumption.id = id
      if (data) completed = { event, data: data.slice(0, -1), id: resumption.id || undefined }
    },
    onRetry(milliseconds) {
      resumption.retry = milliseconds
    },
  })

  return (bytes) => {
    const line = bytes.length > 0 ? decoder.decode(bytes) : ''
    decoder = keepingMarks
    if (!line) {
      size = 0
      completed = undefined
      // The parser drops an `id` that has no data beside it, so each event gets an empty last line.
      parser.feed('data:\n\n')
      return completed
    }
    if (!hasBegun) checkOpening(connection, line)
    hasBegun = true
    // Comments are not kept, and keep-alives may go on without a blank line.
    if (line[0] !== ':') size += bytes.length
    if (size > source.maxItemBytes) throw tooLarge(source)
    parser.feed(`${line}\n`)
    return undefined
  }
}
