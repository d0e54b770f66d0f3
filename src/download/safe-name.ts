// Controls, marks that reorder text to disguise an extension, and what Windows reserves. Without
// a colon there is no drive and no alternate data stream.
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069<>:"|?*]/gu
const DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i
const EXTENSION = /\.[a-z\d]{1,16}$/i
// File systems allow 255, and a device's name needs one more for its prefix.
const MAX_BYTES = 254

function utf8Length(character: string): number {
  const code = character.codePointAt(0) ?? 0
  if (code < 0x80) return 1
  if (code < 0x800) return 2
  return code < 0x10000 ? 3 : 4
}

/** Cuts between characters, and keeps the extension. */
function shorten(name: string): string {
  const extension = EXTENSION.exec(name)?.[0] ?? ''
  let room = MAX_BYTES - extension.length
  let stem = ''
  for (const character of name.slice(0, name.length - extension.length)) {
    room -= utf8Length(character)
    if (room < 0) break
    stem += character
  }
  return stem + extension
}

/** One path segment that names an ordinary, visible file, or `''`. */
export function safeName(suggested: string): string {
  const segment = suggested.split(/[/\\]/).pop() ?? ''
  // A leading dot makes `..` or `.bashrc`. Windows drops trailing dots and spaces.
  const visible = segment.replace(UNSAFE, '_').replace(/^[\s.]+/, '')
  const name = shorten(visible).replace(/[\s.]+$/, '')
  return DEVICE.test(name) ? `_${name}` : name
}
