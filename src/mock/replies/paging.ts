// Made-up pages would never run out. A document does not say how it pages, so this goes by names.
import { isRecord } from '../../core/request/kinds'
import type { Linked } from '../../validator/format'
import { isValid } from '../valid'

const CURSOR = /cursor|(page|next|continuation).?token|after$|^marker$|^next$|^page$/i
const MORE = /^(has|is)?.?(next|more)|cursor$|continuation|^(after|marker)$/i
const LAST_PAGE = 3
const LAST_OFFSET = 99

type Fields = Record<string, unknown>

/** What to put in place of a property, best first. `undefined` takes it away. */
type Edit = (name: string, value: unknown) => unknown[]

const noMore: Edit = (name, value) => {
  if (!MORE.test(name)) return []
  return typeof value === 'boolean' ? [false] : [null, undefined, '']
}

const noItems: Edit = (name, value) => (Array.isArray(value) ? [[]] : noMore(name, value))

/** Makes each edit that leaves the value valid, there and in objects such as `meta` or `links`. */
function edited(
  fields: Fields,
  edit: Edit,
  isKept: (fields: Fields) => boolean,
  depth = 2,
): Fields {
  let result = fields
  for (const [name, value] of Object.entries(fields)) {
    const { [name]: _, ...rest } = result
    const withMember = (member: unknown): Fields =>
      member === undefined ? rest : { ...result, [name]: member }
    const changed = edit(name, value).map(withMember).find(isKept)
    if (changed) result = changed
    else if (depth > 0 && isRecord(value) && Object.keys(value).length > 0) {
      result = withMember(edited(value, edit, (inner) => isKept(withMember(inner)), depth - 1))
    }
  }
  return result
}

/** The page behind a cursor has no next one, and a page far enough on is empty. */
export function endPaging(schema: Linked, value: unknown, query: Fields): unknown {
  const sent = Object.entries(query)
  const isBeyond = (name: RegExp, last: number): boolean =>
    sent.some(([key, given]) => name.test(key) && Number(given) > last)
  const isPastEnd =
    isBeyond(/^page.?(number|num|no|index)?$/i, LAST_PAGE) ||
    isBeyond(/^\$?(offset|skip|start.?(at|index)?)$/i, LAST_OFFSET)
  const isPageNumber = (name: string, given: unknown): boolean =>
    /^page$/i.test(name) && Number(given) < LAST_PAGE
  const isLast = sent.some(
    ([name, given]) => CURSOR.test(name) && given !== '' && !isPageNumber(name, given),
  )

  if (Array.isArray(value)) return isPastEnd && isValid(schema, []) ? [] : value
  if (!isRecord(value) || !(isPastEnd || isLast)) return value
  return edited(value, isPastEnd ? noItems : noMore, (one) => isValid(schema, one))
}
