/** JSON pointers (RFC 6901) after a `#`. None is percent-encoded once a document is loaded. */

export function escapeKey(key: string): string {
  return key.replaceAll('~', '~0').replaceAll('/', '~1')
}

export function formatPointer(keys: readonly string[]): string {
  return ['#', ...keys.map(escapeKey)].join('/')
}

export function parsePointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}
