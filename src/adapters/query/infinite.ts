import type {
  InfiniteData,
  InfiniteQueryObserverOptions,
  QueryFunction,
  QueryKey,
  SkipToken,
} from '@tanstack/query-core'
import type { AnyOperation, ArgsOf } from '../../shared/operation'
import { prepareQuery } from '../shared/query'
import type { DataOf, ErrorOf, WithRequest } from '../shared/types'
import { type Inferring, isSkipToken, type OperationKey, skippedKey } from './queries'

type Pages<Operation, Param> = InfiniteData<DataOf<Operation>, Param>

type TanStackOptions<Operation, Param, Selected> = Omit<
  InfiniteQueryObserverOptions<DataOf<Operation>, ErrorOf<Operation>, Selected, QueryKey, Param>,
  'queryKey' | 'queryFn' | 'suspense'
>

interface WithPageArgs<Args, Param> extends WithRequest {
  /**
   * Gives all the arguments of one page, from its page value and the query's own. Nothing is merged:
   * `(after, args) => ({ ...args, query: { ...args.query, after } })`.
   */
  getPageArgs(pageParam: Param, args: Args): Args
}

type Options<Operation, Param, Selected> = TanStackOptions<Operation, Param, Selected> &
  WithPageArgs<Extract<ArgsOf<Operation>, object>, Param>

/** What `infiniteQueryOptions` gives. */
export interface OperationInfiniteQuery<Operation, Param, Selected, Skip = never>
  extends Pick<
    TanStackOptions<Operation, Param, Selected>,
    Inferring | 'select' | 'initialPageParam' | 'getNextPageParam'
  > {
  queryKey: OperationKey<Operation, Pages<Operation, Param>>
  queryFn:
    | ((context: { signal: AbortSignal; pageParam: Param }) => Promise<DataOf<Operation>>)
    | Skip
}

/** Options for `useInfiniteQuery`. `options` takes TanStack's own, `getPageArgs` and `request`. */
export function infiniteQueryOptions<
  Operation extends AnyOperation,
  Param,
  Selected = Pages<Operation, Param>,
>(
  op: Operation,
  args: ArgsOf<Operation>,
  options: Options<Operation, Param, Selected>,
): OperationInfiniteQuery<Operation, Param, Selected>
/** With `skipToken` for its arguments, the query is paused. */
export function infiniteQueryOptions<
  Operation extends AnyOperation,
  Param,
  Selected = Pages<Operation, Param>,
>(
  op: Operation,
  args: ArgsOf<Operation> | SkipToken,
  options: Options<Operation, Param, Selected>,
): OperationInfiniteQuery<Operation, Param, Selected, SkipToken>
export function infiniteQueryOptions(
  op: AnyOperation,
  args: unknown,
  { getPageArgs, request, ...options }: WithPageArgs<unknown, unknown>,
): unknown {
  if (isSkipToken(args))
    return { ...options, queryKey: [...skippedKey(op), 'infinite'], queryFn: args }
  const query = prepareQuery(op, args, request)
  const queryFn: QueryFunction<unknown, QueryKey, unknown> = ({ pageParam, signal }) =>
    query.send({ signal, mapArgs: (own) => getPageArgs(pageParam, own ?? {}) })
  // Pages have another shape than one reply, so they go under the plain key and not in it.
  const [client, path, method, data = {}] = query.key
  return { ...options, queryKey: [client, path, method, data, 'infinite'], queryFn }
}
