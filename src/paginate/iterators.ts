import type { CallOptions } from '../core/types/config'
import { throwIfAborted } from '../shared/abort'
import { byCounting, byCursor } from './by-argument'
import { byLink } from './by-link'
import type {
  AnyPaging,
  ArgumentName,
  LikelyItem,
  Page,
  Pageable,
  PageOf,
  PageRequest,
  Paging,
  Walk,
  WithItems,
} from './types'

function itemsOf(paging: AnyPaging, page: Page): readonly unknown[] {
  const list = paging.items?.(page) ?? []
  if (!Array.isArray(list)) throw new TypeError('Paging needs "items" to give an array')
  return list
}

function needItems(paging: AnyPaging): void {
  if (typeof paging.items !== 'function') {
    throw new TypeError(`Paging needs "items", a function that picks a page's items`)
  }
}

function startWalk(op: Pageable, first: PageRequest, paging: AnyPaging): Walk {
  const { cursor, next, page, offset, link, hasMore } = paging
  if ([cursor, page, offset, link].filter(Boolean).length !== 1) {
    throw new TypeError('Paging needs exactly one of "cursor", "page", "offset" and "link"')
  }
  if (link) {
    if (link === 'header' || typeof link === 'function') return byLink(op, first, link)
    throw new TypeError('Paging needs "link" to be "header" or a function')
  }
  if (cursor) {
    if (typeof next === 'function') return byCursor(first, cursor, next)
    throw new TypeError('Paging by cursor needs "next", a function that picks the cursor')
  }
  needItems(paging)
  const count = (reply: Page): number => itemsOf(paging, reply).length
  return page
    ? byCounting(first, page, 1, (reply) => (count(reply) > 0 || hasMore?.(reply) ? 1 : 0))
    : byCounting(first, offset as NonNullable<typeof offset>, 0, count)
}

async function* walkPages(
  op: Pageable,
  first: PageRequest,
  paging: AnyPaging,
): AsyncGenerator<Page, void, undefined> {
  const walk = startWalk(op, first, paging)
  let request: PageRequest | undefined = walk.first
  while (request) {
    // A cache or a custom transport may answer without looking at the signal.
    throwIfAborted(first.options?.signal)
    const page: Page = await op(request.args as never, request.options)
    const hasMore = paging.hasMore?.(page)
    const following = hasMore === false ? undefined : walk.after(page, hasMore === true)
    yield page
    request = following?.()
  }
}

async function* walkItems(
  op: Pageable,
  first: PageRequest,
  paging: AnyPaging,
): AsyncGenerator<unknown, void, undefined> {
  needItems(paging)
  for await (const page of walkPages(op, first, paging)) {
    for (const item of itemsOf(paging, page)) {
      throwIfAborted(first.options?.signal)
      yield item
    }
  }
}

/**
 * Yields each page of an operation as its result, and asks for a page only when it is wanted.
 * It throws what the operation throws.
 *
 * @example pages(listPets, {}, { cursor: 'after', next: ({ data }) => data.next })
 */
export function pages<Op extends Pageable, const CursorName extends ArgumentName<Op>>(
  op: Op,
  args: Parameters<Op>[0],
  paging: Paging<Op, unknown, CursorName>,
  options?: CallOptions,
): AsyncGenerator<PageOf<Op>, void, undefined> {
  const walk = walkPages(op, { args, options }, paging as AnyPaging)
  return walk as AsyncGenerator<PageOf<Op>, void, undefined>
}

/**
 * Yields each item of each page, and asks for a page only when its items are wanted. It throws
 * what the operation throws.
 *
 * @example items(listPets, {}, { link: 'header', items: ({ data }) => data.pets })
 */
export function items<
  Op extends Pageable,
  Item = LikelyItem<PageOf<Op>['data']>,
  const CursorName extends ArgumentName<Op> = ArgumentName<Op>,
>(
  op: Op,
  args: Parameters<Op>[0],
  paging: Paging<Op, Item, CursorName> & WithItems<PageOf<Op>, Item>,
  options?: CallOptions,
): AsyncGenerator<Item, void, undefined> {
  const walk = walkItems(op, { args, options }, paging as AnyPaging)
  return walk as AsyncGenerator<Item, void, undefined>
}
