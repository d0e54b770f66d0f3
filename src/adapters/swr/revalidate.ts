import { useCallback } from 'react'
import { useSWRConfig } from 'swr'
import type { AnyOperation } from '../../shared/operation'
import { type Key, keyOf, ownClient } from '../shared/keys'
import type { PartialArgs } from '../shared/types'
import { listsIn, type PageKey } from './lists'

/** Fetches the matching queries again, and resolves when the mounted ones have settled. */
export interface Revalidate {
  /** The queries under a key from `queryKey`. */
  (key: Key): Promise<void>
  /** The queries of an operation: all of them, or those whose arguments include `args`. */
  <Operation extends AnyOperation>(op: Operation, args?: PartialArgs<Operation>): Promise<void>
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

function includes(whole: unknown, part: unknown): boolean {
  if (!isObject(whole) || !isObject(part)) return whole === part
  return Object.keys(part).every((name) => includes(whole[name], part[name]))
}

/** Gives the function that revalidates queries, infinite ones too, in the nearest provider's cache. */
export function useRevalidate(): Revalidate {
  const { cache, mutate } = useSWRConfig()
  return useCallback(
    async (target: AnyOperation | Key, args?: unknown) => {
      const part = typeof target === 'function' ? keyOf(target, args) : target
      const matches = (key: unknown): boolean =>
        includes(key, part) ||
        (Array.isArray(key) && includes([ownClient(key[0]), ...key.slice(1)], part))

      // A list fetches only the pages that it lacks. It shows the old ones until all have come.
      const isStalePage = (key: unknown): boolean => matches((key as PageKey | undefined)?.list)
      await mutate(isStalePage, undefined, { revalidate: false })

      const lists = [...listsIn(cache)].filter(([, list]) => matches(list))
      await Promise.all([mutate(matches), ...lists.map(([swrKey]) => mutate(swrKey))])
    },
    [cache, mutate],
  )
}
