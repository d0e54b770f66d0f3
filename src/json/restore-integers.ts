import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  endOfDigits,
  endOfExponent,
  endOfFraction,
  endOfString,
  hasLongDigitRun,
  isDigit,
  MINUS,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  stringAt,
  UNSAFE_DIGITS,
} from './scan'

type Container = Record<string | number, unknown>

/** An array or an object that is open at the current place in the text. */
interface Level {
  parent: Level | undefined
  /** Used again for each container one level down, as garbage would raise the peak of memory. */
  child: Level | undefined
  isArray: boolean
  /** The current member: its index in an array, or else where its key starts in the text. */
  member: number
  /** Its parsed value, looked up on first need. `null` if a repeated key has replaced it. */
  container: Container | null | undefined
}

/**
 * Puts a `bigint` in the place of each integer that `JSON.parse` rounded when it made `value` from
 * `text`. It copies neither, and does not recurse.
 */
export function restoreIntegers(value: unknown, text: string): unknown {
  if (!hasLongDigitRun(text)) return value
  const root: Container = { 0: value }
  let level = newLevel(undefined)
  level.container = root
  let lastString = 0
  let position = 0

  while (position < text.length) {
    const start = position++
    const code = text.charCodeAt(start)
    if (code === QUOTE) {
      lastString = start
      position = endOfString(text, start)
    } else if (code === COLON) {
      level.member = lastString
    } else if (code === COMMA) {
      if (level.isArray) level.member++
    } else if (code === MINUS || isDigit(code)) {
      const integerEnd = endOfDigits(text, position)
      const fractionEnd = endOfFraction(text, integerEnd)
      position = endOfExponent(text, fractionEnd)
      if (integerEnd - start >= UNSAFE_DIGITS || position > fractionEnd) {
        restoreNumber(level, text, text.slice(start, position), position === integerEnd)
      }
    } else if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      level = enter(level, code === OPEN_ARRAY)
    } else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) {
      level = level.parent as Level
    }
  }
  return root[0]
}

function newLevel(parent: Level | undefined): Level {
  return { parent, child: undefined, isArray: true, member: 0, container: undefined }
}

function enter(parent: Level, isArray: boolean): Level {
  parent.child ??= newLevel(parent)
  const level = parent.child
  level.isArray = isArray
  level.member = 0
  level.container = undefined
  return level
}

/**
 * With a repeated key, several numbers of the text lead to one place, and the last is the value.
 * So a large value gives way to each later large one, a float too, and any other value stays.
 */
function restoreNumber(level: Level, text: string, source: string, isInteger: boolean): void {
  const container = level.container === undefined ? findContainer(level, text) : level.container
  if (!container) return
  const key = keyOf(level, text)
  if (!isLarge(container[key])) return
  if (isInteger) container[key] = BigInt(source)
  else if (isLarge(Number(source))) container[key] = Number(source)
}

function isLarge(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER
  return typeof value === 'bigint'
}

function keyOf({ isArray, member }: Level, text: string): string | number {
  return isArray ? member : stringAt(text, member)
}

function findContainer(innermost: Level, text: string): Container | null {
  let level = innermost
  while (level.container === undefined) level = level.parent as Level

  let container: Container | null = level.container
  while (level !== innermost) {
    const key = keyOf(level, text)
    // A replaced member may name `__proto__` where the value that stays has no such key.
    const child: unknown = container && Object.hasOwn(container, key) ? container[key] : null
    container = typeof child === 'object' ? (child as Container | null) : null
    level = level.child as Level
    level.container = container
  }
  return container
}
