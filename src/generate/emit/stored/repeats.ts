const ATOM = String.raw`\\[^]|\[(?:\\[^]|[^\]\\])*\]`

/** A repeated group that holds one repeated atom. Other atoms match too, so that none is cut open. */
const NESTED = new RegExp(String.raw`(\((?:\?:)?(?:${ATOM}|[\w. -]))([*+])\)([*+])\??|${ATOM}`, 'g')

/**
 * `([a-z]*)*` matches what `([a-z]*)` does, but a text that fails it takes time that doubles with each
 * letter. A much-copied pattern for URLs has such a group.
 */
export function withoutNestedRepeats(pattern: string): string {
  // A back reference would see other text in the group.
  if (/\\[1-9k]/.test(pattern)) return pattern
  return pattern.replace(NESTED, (whole, start?: string, inner?: string, outer?: string) =>
    start ? `${start}${inner === outer ? inner : '*'})` : whole,
  )
}
