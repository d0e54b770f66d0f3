import { type Source, tooLarge } from './source'

const LF = 0x0a
const CR = 0x0d

export interface LineSplitter {
  /** The lines that this chunk completes. Each is valid until the next is asked for. */
  split(chunk: Uint8Array): Iterable<Uint8Array>
  /** What has come since the last line break. */
  rest(): Uint8Array
  /** The byte that ended the latest line. */
  lastBreak(): number | undefined
}

/** Gives the index of the next break in a chunk, or -1. It is shown each byte once. */
type FindBreak = (chunk: Uint8Array, start: number) => number

/** Cuts bytes into lines at LF, CR or CRLF. No byte of another UTF-8 character has those values. */
export const createLineSplitter = (source: Source): LineSplitter =>
  createSplitter(source, findLineBreak)

export function createSplitter(source: Source, findBreak: FindBreak): LineSplitter {
  // One buffer that doubles: a list of tiny chunks would cost far more than the bytes in them.
  let buffer = new Uint8Array(0)
  let length = 0
  let previous: number | undefined
  let lastBreak: number | undefined

  function append(bytes: Uint8Array): void {
    const needed = length + bytes.length
    if (needed > source.maxItemBytes) throw tooLarge(source)
    if (needed > buffer.length) {
      const larger = new Uint8Array(Math.min(needed * 2, source.maxItemBytes))
      larger.set(rest())
      buffer = larger
    }
    buffer.set(bytes, length)
    length = needed
  }

  const rest = (): Uint8Array => buffer.subarray(0, length)

  function* split(chunk: Uint8Array): Iterable<Uint8Array> {
    let start = 0
    for (let end = findBreak(chunk, start); end >= 0; end = findBreak(chunk, start)) {
      const before = end > 0 ? chunk[end - 1] : previous
      const endsCrlf = chunk[end] === LF && before === CR && lastBreak === CR
      lastBreak = chunk[end]
      if (!endsCrlf) {
        append(chunk.subarray(start, end))
        yield rest()
        length = 0
      }
      start = end + 1
    }
    append(chunk.subarray(start))
    previous = chunk.at(-1) ?? previous
  }

  return { split, rest, lastBreak: () => lastBreak }
}

// Two `indexOf` calls would scan the whole chunk for each line, whenever one kind of break is absent.
function findLineBreak(chunk: Uint8Array, start: number): number {
  for (let index = start; index < chunk.length; index++) {
    if (chunk[index] === LF || chunk[index] === CR) return index
  }
  return -1
}
