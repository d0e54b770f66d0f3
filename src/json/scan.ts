/** Steps over the parts of a text that is known to be valid JSON. */

export const QUOTE = 0x22
export const COMMA = 0x2c
export const MINUS = 0x2d
export const OPEN_ARRAY = 0x5b
export const CLOSE_ARRAY = 0x5d
export const OPEN_OBJECT = 0x7b
export const CLOSE_OBJECT = 0x7d
export const COLON = 0x3a
const BACKSLASH = 0x5c
const PLUS = 0x2b
const DOT = 0x2e
const UPPER_E = 0x45
const LOWER_E = 0x65

/** The length of the smallest unsafe integer. */
export const UNSAFE_DIGITS = 16

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39

export function endOfDigits(text: string, start: number): number {
  let end = start
  while (end < text.length && isDigit(text.charCodeAt(end))) end++
  return end
}

/** This and `endOfExponent` give `start` where the number has no such part. */
export function endOfFraction(text: string, start: number): number {
  return text.charCodeAt(start) === DOT ? endOfDigits(text, start + 1) : start
}

export function endOfExponent(text: string, start: number): number {
  const letter = text.charCodeAt(start)
  if (letter !== LOWER_E && letter !== UPPER_E) return start
  const sign = text.charCodeAt(start + 1)
  return endOfDigits(text, start + (sign === PLUS || sign === MINUS ? 2 : 1))
}

/** The position after the closing quote of the string that opens at `start`. */
export function endOfString(text: string, start: number): number {
  let quote = start
  let backslashes: number
  do {
    quote = text.indexOf('"', quote + 1)
    backslashes = 0
    while (text.charCodeAt(quote - backslashes - 1) === BACKSLASH) backslashes++
  } while (backslashes % 2 === 1)
  return quote + 1
}

export function stringAt(text: string, start: number): string {
  const end = endOfString(text, start)
  const content = text.slice(start + 1, end - 1)
  return content.includes('\\') ? JSON.parse(text.slice(start, end)) : content
}

/** Not a regular expression: after a match, `RegExp.input` would keep the whole text alive. */
export function hasLongDigitRun(text: string): boolean {
  let last = UNSAFE_DIGITS - 1
  while (last < text.length) {
    let digits = 0
    while (digits < UNSAFE_DIGITS && isDigit(text.charCodeAt(last - digits))) digits++
    if (digits === UNSAFE_DIGITS) return true
    last += UNSAFE_DIGITS - digits
  }
  return false
}
