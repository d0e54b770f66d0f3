import { isJson } from '../media-types'
import type { Settings } from './table'

// Servers choose whether to stream by comparing the whole header.
const STREAM = /event-stream|ndjson|jsonl|json-(lines|seq)/i

/**
 * Django REST framework answers 406, before the view can make its file, unless one of its renderers
 * is acceptable. The wildcard comes last, since the first type decides how a reply is read.
 */
export function acceptOf({ accept, binary }: Settings): string | undefined {
  if (!accept || accept.includes('*/*') || STREAM.test(accept)) return accept
  return binary || !isJson(accept) ? `${accept}, */*;q=0.1` : accept
}
