// Servers leave out the type, and the quotes around a name with spaces, so neither is required.
const PARAMETER = /(?:^|;)\s*([^\s;=]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g
const EXTENDED = /^(utf-?8|iso-8859-1)'[^']*'(.*)$/i

/** Reads a string that has one character for each byte, as a header's value does. */
function fromUtf8(bytes: string): string | undefined {
  // Not TextDecoder, which React Native lacks.
  const escaped = bytes.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
  try {
    return decodeURIComponent(escaped)
  } catch {
    return undefined
  }
}

/** Decodes `charset'language'text`, of RFC 8187. */
function fromExtended(value: string): string | undefined {
  const [, charset = '', text = ''] = EXTENDED.exec(value) ?? []
  const bytes = text.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  )
  return /^utf/i.test(charset) ? fromUtf8(bytes) : bytes
}

/** The names in a `Content-Disposition` header (RFC 6266), the preferred one first. */
export function suggestedNames(header: string): string[] {
  const parameters = new Map<string, string>()
  for (const [, name = '', quoted, bare = ''] of header.matchAll(PARAMETER)) {
    const key = name.toLowerCase()
    if (!parameters.has(key)) parameters.set(key, quoted?.replace(/\\(.)/g, '$1') ?? bare.trim())
  }
  const plain = parameters.get('filename') ?? ''
  // The standard says Latin-1, but many servers send UTF-8, and browsers read it.
  return [fromExtended(parameters.get('filename*') ?? '') ?? '', fromUtf8(plain) ?? plain]
}
