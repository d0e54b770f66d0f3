/**
 * Names a built-in class. The tag holds for one from another realm or package. React Native's own
 * classes have none, and neither has happy-dom's Blob.
 */
export const kindOf = (value: unknown): string =>
  (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] ??
  (value instanceof Blob || typeof (value as Blob | undefined)?.arrayBuffer === 'function'
    ? 'Blob'
    : value instanceof FormData
      ? 'FormData'
      : value instanceof URLSearchParams
        ? 'URLSearchParams'
        : '')

export const isStream = (body: unknown): boolean =>
  kindOf(body) === 'ReadableStream' || Symbol.asyncIterator in Object(body)

export const isBytes = (value: unknown): boolean =>
  ArrayBuffer.isView(value) || /^(Blob|File|ArrayBuffer)$/.test(kindOf(value))

/** Whether `fetch` sends this as it is. */
export const isRaw = (body: unknown): body is Exclude<NonNullable<RequestInit['body']>, string> =>
  ArrayBuffer.isView(body) ||
  /^(Blob|File|ArrayBuffer|ReadableStream|FormData|URLSearchParams)$/.test(kindOf(body)) ||
  Symbol.asyncIterator in Object(body)

/** Whether arguments or fields can be read from this. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  value === Object(value) && !Array.isArray(value) && !isRaw(value)
