// How the entries that take an operation read its types.
import type { Method, OperationSettings, SafeCall } from '../index'

/** Any operation, flat or grouped. */
export interface AnyOperation {
  (args: never, options: never): Promise<unknown>
  readonly safe: (args: never, options: never) => Promise<unknown>
  readonly url: (args: never) => string
  readonly settings: () => OperationSettings
  readonly path: string
  readonly method: Method
}

export type ArgsOf<Operation> = Operation extends (args: infer Args, options: never) => unknown
  ? Args
  : unknown

/** The operation's entry in `paths`. */
export type OpOf<Operation> = Operation extends { safe: SafeCall<infer _Args, infer Op> }
  ? Op
  : unknown

/** The parameters after the operation. `args` is optional exactly when the operation's is. */
export type ArgsAnd<Operation, Options> =
  undefined extends ArgsOf<Operation>
    ? [args?: ArgsOf<Operation>, options?: Options]
    : [args: ArgsOf<Operation>, options?: Options]
