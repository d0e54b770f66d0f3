import useSWR, { type SWRConfiguration, type SWRHook, type SWRResponse } from 'swr'
import useSWRImmutable from 'swr/immutable'
import type { AnyOperation, ArgsOf } from '../../shared/operation'
import { type Key, keyOf } from '../shared/keys'
import { prepareQuery } from '../shared/query'
import type { DataOf, ErrorOf, PartialArgs, WithRequest } from '../shared/types'
import { ownFetcher } from './own-fetcher'

type Options<Operation> = Omit<SWRConfiguration<DataOf<Operation>, ErrorOf<Operation>>, 'fetcher'> &
  WithRequest

type ArgsAndOptions<Operation> =
  undefined extends ArgsOf<Operation>
    ? [args?: ArgsOf<Operation> | null, options?: Options<Operation>]
    : [args: ArgsOf<Operation> | null, options?: Options<Operation>]

type Query<Operation> = SWRResponse<DataOf<Operation>, ErrorOf<Operation>>

function useOperation(
  useHook: SWRHook,
  op: AnyOperation,
  args?: unknown,
  { request, use = [], ...config }: SWRConfiguration & WithRequest = {},
): SWRResponse {
  const query = args === null ? null : prepareQuery(op, args, request)
  return useHook(query?.key ?? null, () => query?.send(), { ...config, use: [...use, ownFetcher] })
}

/** `useSWR` for an operation. `null` arguments pause it. `options` takes SWR's own, and `request`. */
export function useQuery<Operation extends AnyOperation>(
  op: Operation,
  ...[args, options]: ArgsAndOptions<Operation>
): Query<Operation> {
  return useOperation(useSWR, op, args, options)
}

/** Like `useQuery`, for data that does not change: SWR never revalidates it unasked. */
export function useImmutable<Operation extends AnyOperation>(
  op: Operation,
  ...[args, options]: ArgsAndOptions<Operation>
): Query<Operation> {
  return useOperation(useSWRImmutable, op, args, options)
}

/** The key of one query, for SWR's `mutate` and `preload`. In `invalidates`, part of the arguments will do. */
export function queryKey<Operation extends AnyOperation>(
  op: Operation,
  args?: PartialArgs<Operation>,
): Key {
  return keyOf(op, args)
}
