import { isJson } from '../core/media-types'
import type { AnyOperation, ArgsAnd } from '../shared/operation'
import { type Connection, connect } from './connection'
import { iterate, type Lifetime } from './lifetime'
import { createLineSplitter } from './line-splitter'
import { LINES } from './media'
import type { StreamOptions } from './options'
import { createRecordSplitter, RS } from './record-splitter'
import { type Source, toSource } from './source'
import type { LineOf } from './types'

// A whole JSON document on one line would pass for an item, and not have an item's type.
function checkLabel({ contentType, ownAccept, refusal }: Connection): void {
  if (LINES.pattern.test(contentType)) return
  if (/html/i.test(contentType)) throw refusal('an HTML page instead of JSON lines')
  if (isJson(contentType) && !(ownAccept && isJson(ownAccept))) {
    throw refusal(
      'JSON instead of JSON lines. If the server labels its lines so, give the call that Accept header',
    )
  }
}

const parseItem = (connection: Connection, text: string, name: string): Promise<unknown> =>
  connection.finish(connection.parse(text, name), text, name)

type Chunk = Uint8Array | undefined

async function* valuesOfLines(
  source: Source,
  connection: Connection,
  first: Uint8Array,
): AsyncIterable<unknown> {
  const splitter = createLineSplitter(source)
  const decoder = new TextDecoder()
  let number = 0
  for (let chunk: Chunk = first; ; chunk = await connection.read()) {
    for (const bytes of chunk ? splitter.split(chunk) : [splitter.rest()]) {
      number++
      const line = decoder.decode(bytes)
      if (line.trim()) yield parseItem(connection, line, `line ${number}`)
    }
    if (!chunk) return
  }
}

async function* valuesOfRecords(
  source: Source,
  connection: Connection,
  first: Uint8Array,
): AsyncIterable<unknown> {
  const splitter = createRecordSplitter(source)
  const decoder = new TextDecoder()
  let number = 0
  for (let chunk: Chunk = first; ; chunk = await connection.read()) {
    for (const bytes of chunk ? splitter.split(chunk) : [splitter.rest()]) {
      const record = decoder.decode(bytes)
      if (!record.trim()) continue
      number++
      // Only the white space after a number shows that no digit was lost.
      if (/\d$/.test(record) && (!chunk || splitter.lastBreak() === RS)) {
        throw connection.refusal(`broken JSON in record ${number}`, record)
      }
      yield parseItem(connection, record, `record ${number}`)
    }
    if (!chunk) return
  }
}

async function* readLines(source: Source, lifetime: Lifetime): AsyncIterable<unknown> {
  const connection = await connect(source, lifetime)
  let first = await connection.read()
  while (first?.length === 0) first = await connection.read()
  // An empty body is an empty stream, whatever its label.
  if (!first) return
  const isSequence = first[0] === RS || /json-seq/i.test(connection.contentType)
  if (!isSequence) checkLabel(connection)
  yield* (isSequence ? valuesOfRecords : valuesOfLines)(source, connection, first)
}

/**
 * Calls an operation, and yields each value of its NDJSON, JSON Lines or json-seq reply. Nothing
 * is sent until iteration starts, and leaving the loop closes the connection.
 */
export function lines<Operation extends AnyOperation>(
  op: Operation,
  ...rest: ArgsAnd<Operation, StreamOptions>
): AsyncGenerator<LineOf<Operation>, void, undefined>
export function lines(
  op: AnyOperation,
  args?: unknown,
  options: StreamOptions = {},
): AsyncGenerator<unknown, void, undefined> {
  const source = toSource(LINES, op, args, options)
  return iterate((lifetime) => readLines(source, lifetime))
}
