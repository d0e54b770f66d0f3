import { GenerateError } from '../../error'

/** A document starts with a byte order mark or with ASCII, so two bytes tell its encoding. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be'
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  return 'utf-8'
}

/** Refuses broken text, because a replaced character would change a name or an enum value. */
export function decode(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const text = new TextDecoder(encoding).decode(bytes)
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length
    throw new GenerateError(
      `${name}:${line}: this is not valid ${encoding.toUpperCase()} text. Save the document as UTF-8.`,
    )
  }
}
