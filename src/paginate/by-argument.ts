import { stringifyJson } from '../core/request/json'
import { argumentAt, withArgument } from './arguments'
import type { Name, Page, PageRequest, Walk } from './types'

export const isEnd = (position: unknown): position is null | undefined | '' =>
  position == null || position === ''

// A search API's cursor can be a list or an object.
const keyOf = (position: unknown): unknown =>
  typeof position === 'object' ? stringifyJson(position) : String(position)

/** Walks by changing one argument, until `advance` gives no position, or a used one and no promise. */
export function byCursor(first: PageRequest, name: Name, advance: (page: Page) => unknown): Walk {
  const seen = new Set([keyOf(argumentAt(first.args, name) ?? '')])
  return {
    first,
    after(page, isMorePromised) {
      const position = advance(page)
      if (isEnd(position)) return () => undefined
      // Some servers keep one scroll id for the whole walk.
      if (seen.has(keyOf(position)) && !isMorePromised) return () => undefined
      seen.add(keyOf(position))
      return () => ({ ...first, args: withArgument(first.args, name, position) })
    },
  }
}

/** Walks by adding `stepOf` each page to one argument. A step of 0 is the end. */
export function byCounting(
  { args, options }: PageRequest,
  name: Name,
  start: number,
  stepOf: (page: Page) => number,
): Walk {
  const given = argumentAt(args, name) ?? start
  let position = given === '' ? Number.NaN : Number(given)
  if (!Number.isSafeInteger(position)) {
    throw new TypeError(
      `Paging cannot count from "${[name].flat().join('.')}": it is no safe integer`,
    )
  }
  // The start is sent too, so that the count cannot differ from the server's default.
  return byCursor({ args: withArgument(args, name, position), options }, name, (page) => {
    const step = stepOf(page)
    position += step
    return step > 0 ? position : undefined
  })
}
