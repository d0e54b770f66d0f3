import type {
  MutationFunction,
  MutationKey,
  MutationObserverOptions,
  QueryClient,
  QueryKey,
} from '@tanstack/query-core'
import type { AnyOperation, ArgsOf } from '../../shared/operation'
import { dataOf } from '../shared/data'
import { keyOf, ownClient } from '../shared/keys'
import type { DataOf, ErrorOf, WithRequest } from '../shared/types'
import type { Inferring } from './queries'

type Targets = readonly (AnyOperation | QueryKey)[]

interface WithInvalidates<Data, Args> extends WithRequest {
  /** The queries that a success makes stale: operations, or keys from `queryKey`. */
  invalidates?: Targets | ((data: Data, args: Args) => Targets) | undefined
}

type TanStackOptions<Operation, Snapshot> = Omit<
  MutationObserverOptions<DataOf<Operation>, ErrorOf<Operation>, ArgsOf<Operation>, Snapshot>,
  'mutationFn'
>

/** What `mutationOptions` gives. */
export interface OperationMutation<Operation>
  extends Pick<TanStackOptions<Operation, unknown>, Inferring> {
  mutationKey: MutationKey
  mutationFn: (args: ArgsOf<Operation>) => Promise<DataOf<Operation>>
}

/** Invalidates the queries under a key, and those that differ from them by `request.baseUrl`. */
function invalidate(client: QueryClient, key: QueryKey): void {
  const [own, ...rest] = key
  const cached = new Set(
    client
      .getQueryCache()
      .getAll()
      .map(({ queryKey }) => queryKey[0]),
  )
  const others = [...cached].filter((other) => other !== own && ownClient(other) === own)
  // Not awaited: a query for what was just deleted would hold the mutation through its retries.
  for (const queryKey of [key, ...others.map((other) => [other, ...rest])])
    void client.invalidateQueries({ queryKey })
}

/** Options for `useMutation`. `options` takes TanStack's own, `invalidates` and `request`. */
export function mutationOptions<Operation extends AnyOperation, Snapshot = unknown>(
  op: Operation,
  options?: TanStackOptions<Operation, Snapshot> &
    WithInvalidates<DataOf<Operation>, ArgsOf<Operation>>,
): OperationMutation<Operation>
export function mutationOptions(
  op: AnyOperation,
  { invalidates = [], request, ...options }: WithInvalidates<never, never> = {},
): unknown {
  // Here and not in `onSuccess`, which a caller who spreads these options would replace.
  const mutationFn: MutationFunction = async (args, context) => {
    const data = await dataOf(op, args, request)
    const targets =
      typeof invalidates === 'function' ? invalidates(data as never, args as never) : invalidates
    for (const target of targets)
      invalidate(context.client, typeof target === 'function' ? keyOf(target) : target)
    return data
  }
  return { mutationKey: keyOf(op), ...options, mutationFn }
}
