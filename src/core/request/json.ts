/** `JSON.stringify`, which also writes a `bigint` as its digits. */
export function stringifyJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value)
  } catch {
    // A replacer is slow, so only a value that needs one pays for it. A cycle throws again.
    const marker = `bigint${Math.random()}:`
    return JSON.stringify(value, (_, member: unknown) =>
      typeof member === 'bigint' ? marker + member : member,
    ).replace(RegExp(`"${marker}(-?\\d+)"`, 'g'), '$1')
  }
}
