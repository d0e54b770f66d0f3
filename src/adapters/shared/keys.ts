import { RequestError } from '../../core/errors'
import type { OperationSettings } from '../../index'
import { labelOf } from '../../shared/label'
import type { AnyOperation } from '../../shared/operation'
import { fingerprint } from './fingerprint'
import { type IsSecret, toKeyData } from './key-data'
import { scopesMark } from './scopes'
import type { RequestOptions } from './types'

/** From the general to the particular: the client, the template, the method, then any arguments. */
export type Key = readonly [client: string, path: string, method: string, args?: unknown]

// Generous, since a fingerprint serves a key as well as the value does.
const SECRET_NAME =
  /^(header|cookie|sig)$|key|token|secret|pass|auth(?!or(?!iz))|credential|signature|session|jwt/i

// Ends the client of a call that names its own server.
const OTHER_SERVER = / via #\w+$/

/** `undefined` for arguments that say nothing, so that `{}` and no arguments share a key. */
function argumentsData(args: unknown, isSecret: IsSecret): unknown {
  const data = args === undefined ? undefined : toKeyData(args, isSecret)
  if (typeof data !== 'object' || data === null || Array.isArray(data)) return data
  const said = Object.entries(data).filter(([, value]) => JSON.stringify(value) !== '{}')
  return said.length > 0 ? Object.fromEntries(said) : undefined
}

function nameOf({ name, baseUrl }: OperationSettings): string {
  return name ?? baseUrl.replace(/\/\/[^/]*@/, '//').replace(/\?.*/s, (query) => fingerprint(query))
}

// One string, since caches match objects in part, and a client must not match those derived from it.
function clientOf(settings: OperationSettings, isSecret: IsSecret, server?: string): string {
  const { baseUrl, bound, scopes = [] } = settings
  const values = argumentsData(bound, isSecret)
  const goesElsewhere = server !== undefined && server.replace(/\/$/, '') !== baseUrl
  const marks = [
    values && JSON.stringify(values),
    scopesMark(scopes, baseUrl),
    goesElsewhere && `via ${fingerprint(server)}`,
  ]
  return [nameOf(settings), ...marks.filter(Boolean)].join(' ')
}

/** A call's key. Values that no key can hold give a `refusal`, and a key that no good call has. */
export function identify(
  op: AnyOperation,
  args?: unknown,
  request?: RequestOptions,
): { key: Key; refusal?: RequestError } {
  const settings = op.settings()
  const keyNames = Object.values(settings.securitySchemes ?? {}).flatMap((scheme) =>
    scheme.type === 'apiKey' ? scheme.name : [],
  )
  const isSecret: IsSecret = (name) => SECRET_NAME.test(name) || keyNames.includes(name)
  const method = settings.accept ? `${op.method} ${settings.accept}` : op.method

  try {
    const operation = [clientOf(settings, isSecret, request?.baseUrl), op.path, method] as const
    const data = argumentsData(args, isSecret)
    return { key: data === undefined ? operation : [...operation, data] }
  } catch (cause) {
    // Keys are made during render, where a throw would take down the page.
    const reason = cause instanceof Error ? cause.message : 'its arguments cannot be read'
    return {
      key: [`${nameOf(settings)} refused`, op.path, method, fingerprint(reason)],
      refusal: new RequestError(`${labelOf(op)} cannot be sent: ${reason}`, { cause }),
    }
  }
}

/** The cache key of a call. With part of the arguments, or none, it matches every call that has them. */
export const keyOf = (op: AnyOperation, args?: unknown): Key => identify(op, args).key

/** What `with()` supplies to an operation at this moment, without what `configure` may change. */
export function suppliedTo(op: AnyOperation): string | undefined {
  const { bound, scopes = [] } = op.settings()
  try {
    return JSON.stringify([toKeyData(bound, () => false), scopesMark(scopes, '')])
  } catch {
    return undefined
  }
}

/** The first member of a key, as it would be without `request.baseUrl`. */
export const ownClient = (client: unknown): unknown =>
  typeof client === 'string' ? client.replace(OTHER_SERVER, '') : client
