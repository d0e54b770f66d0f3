import { useEffect } from 'react'
import useSWR, { type SWRConfiguration, useSWRConfig } from 'swr'
import { infinite, type SWRInfiniteConfiguration, type SWRInfiniteResponse } from 'swr/infinite'
import type { AnyOperation, ArgsOf } from '../../shared/operation'
import { prepareQuery, type Query } from '../shared/query'
import { copyOptions } from '../shared/snapshot'
import type { DataOf, ErrorOf, WithRequest } from '../shared/types'
import { listsIn, type PageKey, swrKeyOfList } from './lists'
import { ownFetcher } from './own-fetcher'

type Options<Operation> = Omit<
  SWRInfiniteConfiguration<DataOf<Operation>, ErrorOf<Operation>>,
  'fetcher'
> &
  WithRequest

// A symbol, which SWR's hash and JSON both skip: the call holds the real arguments.
const FETCH_PAGE: unique symbol = Symbol()

interface Page extends PageKey {
  [FETCH_PAGE]: () => Promise<unknown>
}

/**
 * `useSWRInfinite` for an operation. `getArgs` gives a page's arguments, or `null` after the last
 * page; `null` for the first one pauses the query. `options` takes SWR's own, and `request`.
 */
export function useInfinite<Operation extends AnyOperation>(
  op: Operation,
  getArgs: (
    index: number,
    previous: DataOf<Operation> | null,
  ) => NonNullable<ArgsOf<Operation>> | null,
  { request, use = [], ...config }: Options<Operation> = {},
): SWRInfiniteResponse<DataOf<Operation>, ErrorOf<Operation>> {
  const options = copyOptions(request)
  function queryFor(index: number, previous: DataOf<Operation> | null): Query | null {
    const args = getArgs(index, previous)
    return args ? prepareQuery(op, args, options) : null
  }
  const first = queryFor(0, null)
  const list = first?.key

  const { cache } = useSWRConfig()
  useEffect(() => {
    if (list) listsIn(cache).set(swrKeyOfList(list), list)
  }, [cache, list])

  function getKey(index: number, previous: DataOf<Operation> | null): Page | null {
    const query = list && (index === 0 ? first : queryFor(index, previous))
    if (!list || !query) return null
    return { list, page: query.key, [FETCH_PAGE]: query.send }
  }

  // What `useSWRInfinite` does, but with room for a middleware inside `infinite`.
  const pages: unknown = useSWR(getKey as () => Page, (page: Page) => page[FETCH_PAGE](), {
    ...(config as SWRConfiguration),
    use: [...use, infinite, ownFetcher],
  })
  return pages as SWRInfiniteResponse
}
