import { RequestError } from '../../core/errors'
import type { CallContext, Wrapper } from '../../index'
import { untilAborted } from '../../shared/abort'
import { labelOf } from '../../shared/label'

type Maybe = string | null | undefined

/** A secret, or a function that gives it for each call. With no value, nothing is sent. */
export type Secret = Maybe | (() => Maybe | Promise<Maybe>)

/** Middleware that sends one kind of credential. It also serves as a credential for `security`. */
export interface Auth<Kind extends string> extends Wrapper {
  readonly kind: Kind
}

export const defineAuth = <Kind extends string>(kind: Kind, wrapper: Wrapper): Auth<Kind> =>
  Object.assign(wrapper, { kind })

/** A credential whose secret has been read for one call. */
export interface Prepared {
  send: Wrapper
  /** It has no secret, but may get one after a 401. */
  isEmpty?: boolean
}

/** Gives `undefined` when there is nothing to send. */
export type Prepare = (signal: AbortSignal | null | undefined) => Promise<Prepared | undefined>

/** A credential that may have no value, which `security` finds out through `prepare`. */
export function defineOptionalAuth<Kind extends string>(kind: Kind, prepare: Prepare): Auth<Kind> {
  const wrapper: Wrapper = async (url, init, next, context) => {
    const prepared = await untilAborted(prepare(init.signal), init.signal)
    return prepared ? prepared.send(url, init, next, context) : next(url, init)
  }
  return defineAuth(kind, Object.assign(wrapper, { prepare }))
}

export const reveal = async (secret: Secret): Promise<string | undefined> =>
  (typeof secret === 'function' ? await secret() : secret) || undefined

export const unsendable = (context: CallContext, reason: string): RequestError =>
  new RequestError(`${labelOf(context)} cannot send its credential: ${reason}`)

export function setSecretHeader(
  context: CallContext,
  headers: Headers,
  name: string,
  value: string,
): void {
  try {
    headers.set(name, value)
  } catch {
    // The platform's own message quotes the value.
    throw unsendable(context, `it has a character that the ${name} header cannot hold`)
  }
}
