/**
 * Takes the place of `@redocly/openapi-core/lib/ref-utils.js` inside openapi-typescript. That
 * module brings a file and HTTP loader with it, and throws on a name such as `100%`.
 */
import { escapeKey, parsePointer } from '../../document/openapi/pointer'

export function escapePointer(key: string | number): string {
  return escapeKey(String(key))
}

export function parseRef(reference: string): { pointer: string[] } {
  return { pointer: reference.startsWith('#/') ? parsePointer(reference) : [] }
}
