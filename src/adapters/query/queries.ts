import type {
  DataTag,
  QueryFunction,
  QueryKey,
  QueryObserverOptions,
  SkipToken,
} from '@tanstack/query-core'
import type { AnyOperation, ArgsAnd, ArgsOf } from '../../shared/operation'
import { keyOf } from '../shared/keys'
import { prepareQuery } from '../shared/query'
import type { DataOf, ErrorOf, PartialArgs, WithRequest } from '../shared/types'

/** A key that knows its data and error types, for `getQueryData` and the like. */
export type OperationKey<Operation, Data = DataOf<Operation>> = QueryKey &
  // As an intersection it keeps its name. Spelt out in a declaration, the tag's symbols are unknown.
  DataTag<QueryKey, Data, ErrorOf<Operation>>

type TanStackOptions<Operation, Selected> = Omit<
  QueryObserverOptions<DataOf<Operation>, ErrorOf<Operation>, Selected>,
  'queryKey' | 'queryFn' | 'suspense'
>

// Every option is passed on, but a result's type names only those that a hook infers from. Flavours
// type the others differently, and each pins its own copy of the core's classes.
export type Inferring = 'retry'

/** What `queryOptions` gives. */
export interface OperationQuery<Operation, Selected = DataOf<Operation>, Skip = never>
  extends Pick<TanStackOptions<Operation, Selected>, Inferring | 'select'> {
  queryKey: OperationKey<Operation>
  queryFn: ((context: { signal: AbortSignal }) => Promise<DataOf<Operation>>) | Skip
}

// By its type, so that this entry imports nothing and suits whichever flavour is installed.
export const isSkipToken = (args: unknown): args is SkipToken => typeof args === 'symbol'

/** The key of one query. With part of the arguments, or none, it matches every query that has them. */
export function queryKey<Operation extends AnyOperation>(
  op: Operation,
  args?: PartialArgs<Operation>,
): OperationKey<Operation> {
  return keyOf(op, args) as QueryKey as OperationKey<Operation>
}

/** Options for `useQuery`, `fetchQuery` and their kin. `options` takes TanStack's own, and `request`. */
export function queryOptions<Operation extends AnyOperation, Selected = DataOf<Operation>>(
  op: Operation,
  ...rest: ArgsAnd<Operation, TanStackOptions<Operation, Selected> & WithRequest>
): OperationQuery<Operation, Selected>
/** With `skipToken` for its arguments, the query is paused. */
export function queryOptions<Operation extends AnyOperation, Selected = DataOf<Operation>>(
  op: Operation,
  args: ArgsOf<Operation> | SkipToken,
  options?: TanStackOptions<Operation, Selected> & WithRequest,
): OperationQuery<Operation, Selected, SkipToken>
export function queryOptions(
  op: AnyOperation,
  args?: unknown,
  { request, ...options }: WithRequest = {},
): unknown {
  if (isSkipToken(args)) return { ...options, queryKey: skippedKey(op), queryFn: args }
  const query = prepareQuery(op, args, request)
  const queryFn: QueryFunction = ({ signal }) => query.send({ signal })
  return { ...options, queryKey: query.key, queryFn }
}

/** Not the key of a call with no arguments, whose data a paused query would otherwise show. */
export const skippedKey = (op: AnyOperation): QueryKey => [...keyOf(op), 'skipped']
