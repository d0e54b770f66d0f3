/** JSON pointers (RFC 6901) after a `#`. None is percent-encoded once a document is loaded. */

export function escapeKey(key: string): string {
  return /[~/]/.test(key) ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key
}

export function formatPointer(keys: readonly string[]): string {
  return keys.reduce((pointer, key) => `${pointer}/${escapeKey(key)}`, '#')
}

export function parsePointer(pointer: string): string[] {
  const keys = pointer.split('/').slice(1)
  if (!pointer.includes('~')) return keys
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}
