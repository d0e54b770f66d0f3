// The run-time twin of the media types in types.ts: the two must sort them alike.

/** A family of streaming media types. */
export interface Format {
  /** The function that reads it. */
  reader: 'events' | 'lines'
  /** What to ask for when the operation names no member of the family. */
  accept: string
  /** Finds a member in a `Content-Type` or an `Accept`. */
  pattern: RegExp
}

export const EVENTS: Format = {
  reader: 'events',
  accept: 'text/event-stream',
  pattern: /text\/event-stream/i,
}

export const LINES: Format = {
  reader: 'lines',
  accept: 'application/x-ndjson, application/jsonl',
  pattern: /ndjson|jsonl|json-lines|json-seq|stream\+json/i,
}
