import { isJson, otherCharset } from '../media-types'

/** The order is RFC 7303's: a byte order mark, the label, then an XML declaration. */
function encodingOf(bytes: Uint8Array, label: string): string | undefined {
  const start = String.fromCharCode(...bytes.slice(0, 200))
  if (/^(\xff\xfe|<\0)/.test(start)) return 'utf-16le'
  if (/^(\xfe\xff|\0<)/.test(start)) return 'utf-16be'
  if (/^\xef\xbb\xbf/.test(start)) return 'utf-8'
  if (/charset=/i.test(label)) return otherCharset(label)
  // A declaration that can be read as ASCII is not in UTF-16, whatever it claims.
  return /^<\?xml[^>]*encoding\W+(?!utf)([\w:.-]+)/i.exec(start)?.[1]
}

// In one step, some versions of Node read windows-1252 as Latin-1, which has no `€`.
export const decodeWith = (decoder: TextDecoder, bytes: BufferSource): string =>
  decoder.decode(bytes, { stream: true }) + decoder.decode()

async function decode(response: Response, label: string): Promise<string> {
  const bytes = new Uint8Array(await response.arrayBuffer())
  try {
    return decodeWith(new TextDecoder(encodingOf(bytes, label)), bytes)
  } catch {
    // For a charset that the platform does not know, UTF-8 is the best guess.
    return decodeWith(new TextDecoder(), bytes)
  }
}

/** Reads text in its own encoding. `Response.text()` assumes UTF-8, which is right only for JSON. */
export const readText = (response: Response, label: string): Promise<string> =>
  // A hand-made mock may have `text` alone, and React Native may have no decoder.
  (isJson(label) && !otherCharset(label)) || !response.arrayBuffer || !globalThis.TextDecoder
    ? response.text()
    : decode(response, label)
