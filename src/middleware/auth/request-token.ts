import type { Transport } from '../../index'
import { abortWith, after, untilAborted } from '../../shared/abort'
import { overConnection } from '../../shared/transient'
import { TimeoutError } from '../timeout'
import { basicHeader } from './basic'

/** The settings of `clientCredentials`. */
export interface ClientCredentialsOptions {
  tokenUrl: string
  clientId: string
  clientSecret: string
  /** The scopes of every call. */
  scopes?: readonly string[] | undefined
  /** Where the id and secret go. The default is `header`, which every server must accept. */
  credentialsIn?: 'header' | 'body' | undefined
  /** More fields for the token request, such as `audience`. */
  params?: Readonly<Record<string, string>> | undefined
  /** Sends the token request. The default is the transport and `dispatcher` of the call. */
  fetch?: Transport | undefined
}

/** The token endpoint gave no usable token. */
export class TokenError extends Error {
  override name = 'TokenError'
  readonly status: number
  /** OAuth's error code, such as `invalid_client`. */
  readonly code: string | undefined
  /** The headers of the reply, such as `Retry-After`. */
  declare readonly headers: Headers | undefined

  constructor(
    status: number,
    code: string | undefined,
    { headers, problem }: { headers?: Headers; problem?: string | undefined } = {},
  ) {
    super(`The token endpoint answered ${status} with ${code ?? problem ?? 'no bearer token'}`)
    // Not enumerable, since loggers would print its cookies.
    Object.defineProperty(this, 'headers', { value: headers })
    this.status = status
    this.code = code
  }
}

export interface Grant {
  token: string
  /** In milliseconds. */
  lifetime: number
}

// Many calls may wait for one request, so none of their signals can be the one that ends it.
const TIME_LIMIT = 30_000

const formEncoded = (text: string): string => `${new URLSearchParams({ '': text })}`.slice(1)

function tokenRequest(options: ClientCredentialsOptions, scope: string): RequestInit {
  const { clientId, clientSecret, credentialsIn, params } = options
  const inBody = credentialsIn === 'body'
  const fields = {
    ...params,
    grant_type: 'client_credentials',
    ...(scope && { scope }),
    ...(inBody && { client_id: clientId, client_secret: clientSecret }),
  }
  // RFC 6749, section 2.3.1: both are form-encoded before they are joined.
  const user = { username: formEncoded(clientId), password: formEncoded(clientSecret) }
  return {
    method: 'POST',
    headers: {
      accept: 'application/json',
      'content-type': 'application/x-www-form-urlencoded',
      ...(!inBody && { authorization: basicHeader(user) }),
    },
    body: `${new URLSearchParams(fields)}`,
    // A redirect would carry the secret to another server.
    redirect: 'manual',
  }
}

function parseFields(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text))
  } catch {
    // The parser's message may quote a token. The missing fields are reported instead.
    return {}
  }
}

// Shorter text may be part of a type's name by chance.
const SHORTEST_SECRET = 8

function describeType(type: string, secrets: string[]): string {
  const repeats = (secret: string): boolean =>
    secret.length < SHORTEST_SECRET ? type === secret : type.includes(secret)
  const isQuotable = /^[\w :./-]{1,64}$/.test(type) && !secrets.some(repeats)
  return `${isQuotable ? `the token_type "${type}"` : 'a token_type'}, which is not Bearer`
}

async function readGrant(send: () => Response | Promise<Response>, secret: string): Promise<Grant> {
  const response = await overConnection(send)
  const fields = parseFields(await overConnection(() => response.text()))
  const { access_token: token, expires_in: seconds, error } = fields
  const type = `${fields.token_type || 'bearer'}`
  const hasToken = response.ok && typeof token === 'string' && token !== ''
  if (hasToken && /^bearer$/i.test(type)) {
    const lifetime = Number(seconds ?? NaN) * 1000
    return { token, lifetime: Number.isNaN(lifetime) ? Infinity : lifetime }
  }
  // Free text, `error_description` above all, may repeat the secret.
  const code = typeof error === 'string' && /^[a-z_]{1,64}$/.test(error) ? error : undefined
  const problem = hasToken ? describeType(type, [token, secret]) : undefined
  throw new TokenError(response.status, code, { headers: response.headers, problem })
}

export async function requestToken(
  options: ClientCredentialsOptions,
  scope: string,
  fetch: Transport,
): Promise<Grant> {
  const controller = new AbortController()
  const { signal } = controller
  const cancelTimer = after(TIME_LIMIT, () =>
    abortWith(controller, new TimeoutError(`The token request timed out after ${TIME_LIMIT} ms`)),
  )
  try {
    const send = () => fetch(options.tokenUrl, { ...tokenRequest(options, scope), signal })
    return await untilAborted(readGrant(send, options.clientSecret), signal)
  } finally {
    cancelTimer()
  }
}
