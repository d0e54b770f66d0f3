import { createSplitter, type LineSplitter } from './line-splitter'
import type { Source } from './source'

/** The byte that starts each record of a JSON text sequence (RFC 7464). */
export const RS = 0x1e

const [LF, QUOTE, BACKSLASH] = [0x0a, 0x22, 0x5c]
const OPENERS = [0x5b, 0x7b]
const CLOSERS = [0x5d, 0x7d]

/**
 * Cuts bytes into the records of a JSON text sequence. A record may span lines. It ends at the line
 * feed after its value, since the next record may be long in coming.
 */
export function createRecordSplitter(source: Source): LineSplitter {
  let depth = 0
  let isInString = false
  let isEscaped = false

  function endsRecord(byte: number): boolean {
    if (byte === RS || (byte === LF && depth <= 0 && !isInString)) {
      depth = 0
      isInString = isEscaped = false
      return true
    }
    if (isEscaped) isEscaped = false
    else if (byte === QUOTE) isInString = !isInString
    else if (isInString) isEscaped = byte === BACKSLASH
    else if (OPENERS.includes(byte)) depth++
    else if (CLOSERS.includes(byte)) depth--
    return false
  }

  return createSplitter(source, (chunk, start) => {
    for (let index = start; index < chunk.length; index++) {
      if (endsRecord(chunk[index] as number)) return index
    }
    return -1
  })
}
