import type { CallContext, Next, SecurityRequirements, SecurityScheme, Wrapper } from '../../index'
import { untilAborted } from '../../shared/abort'
import { apiKey } from './api-key'
import { type BasicOptions, basic } from './basic'
import { bearer } from './bearer'
import type { ClientCredentials } from './client-credentials'
import {
  type Auth,
  type Prepare,
  type Prepared,
  reveal,
  type Secret,
  setSecretHeader,
  unsendable,
} from './credential'

/** A secret whose function is told the scopes that the operation requires. */
type ScopedSecret =
  | Exclude<Secret, () => unknown>
  | ((scopes: readonly string[]) => ReturnType<Extract<Secret, () => unknown>>)

// Without its call signature, which would leave the parameter of a `ScopedSecret` untyped.
type Built<Kind extends string> = Pick<Auth<Kind>, 'kind'>

/** `true` says that the platform supplies it: a client certificate, or a browser's cookie. */
type CredentialFor<Scheme> = Scheme extends { type: 'mutualTLS' }
  ? true
  : Scheme extends { type: 'apiKey'; in: infer Location }
    ? ScopedSecret | Built<'apiKey'> | (Location extends 'cookie' ? true : never)
    : Scheme extends { scheme: 'basic' }
      ? BasicOptions | Built<'basic'>
      : ScopedSecret | Built<'bearer'>

type AnyCredential = ScopedSecret | BasicOptions | Auth<string> | true

/** A credential for any of a document's security schemes, by the scheme's name. */
export type Credentials<Schemes> = unknown extends Schemes
  ? Record<string, ScopedSecret | BasicOptions | Built<string> | true>
  : { [Name in keyof Schemes]?: CredentialFor<Schemes[Name]> | undefined }

const passOn: Wrapper = (url, init, next) => next(url, init)

function sender(scheme: SecurityScheme, secret: string): Wrapper {
  if (scheme.type === 'apiKey') return apiKey({ ...scheme, key: secret })
  if (scheme.type !== 'http' || scheme.scheme === 'bearer') return bearer({ token: secret })
  const word = scheme.scheme.replace(/^./, (initial) => initial.toUpperCase())
  return (url, init, next, context) => {
    setSecretHeader(context, init.headers, 'authorization', `${word} ${secret}`)
    return next(url, init)
  }
}

/** The middleware that sends a credential, or `undefined` when it has no value. */
async function layerFor(
  scheme: SecurityScheme,
  credential: AnyCredential,
  scopes: readonly string[],
  signal: RequestInit['signal'],
): Promise<Prepared | undefined> {
  if (credential === true) return { send: passOn }
  if (credential && typeof credential === 'object') return { send: basic(credential) }
  if (typeof credential === 'function' && 'kind' in credential) {
    const built: Auth<string> &
      Partial<Pick<ClientCredentials, 'withScopes'> & { prepare: Prepare }> = credential
    return built.prepare?.(signal) ?? { send: built.withScopes?.(...scopes) ?? built }
  }
  const secret = await reveal(
    typeof credential === 'function' ? () => credential(scopes) : credential,
  )
  return secret === undefined ? undefined : { send: sender(scheme, secret) }
}

/** The layers of the first alternative that is met in full, or else of one that a refresh may meet. */
async function choose(
  alternatives: SecurityRequirements,
  schemes: NonNullable<CallContext['securitySchemes']>,
  credentials: Map<string, AnyCredential>,
  signal: RequestInit['signal'],
): Promise<Prepared[]> {
  let fallback: Prepared[] | undefined
  for (const alternative of alternatives) {
    const needs = Object.entries(alternative)
    // An empty one allows anonymous calls, but a user who has a credential means to be known.
    if (needs.length === 0 || !needs.every(([name]) => credentials.get(name))) continue
    const layers = await Promise.all(
      needs.map(([name, scopes]) =>
        layerFor(schemes[name] as SecurityScheme, credentials.get(name), scopes, signal),
      ),
    )
    if (!layers.every((layer) => layer !== undefined)) continue
    if (!layers.some((layer) => layer.isEmpty)) return layers
    fallback ??= layers
  }
  return fallback ?? []
}

/**
 * Sends each operation the credentials that the document asks of it, and a public one none. It
 * needs a generated client, whose `SecuritySchemes` type it takes: `security<SecuritySchemes>({…})`.
 */
export function security<Schemes = unknown>(credentials: Credentials<Schemes>): Wrapper {
  const byName = new Map(Object.entries(credentials as Record<string, AnyCredential>))

  return async (url, init, next, context) => {
    const { security: alternatives, securitySchemes: schemes } = context
    if (!alternatives || !schemes) throw unsendable(context, 'security() needs a client with hints')
    for (const name of byName.keys()) {
      if (!Object.hasOwn(schemes, name)) {
        throw unsendable(context, `the document has no security scheme "${name}"`)
      }
    }

    const layers = await untilAborted(
      choose(alternatives, schemes, byName, init.signal),
      init.signal,
    )
    const send = layers.reduceRight<Next>(
      (inner, layer) => (url, init) =>
        layer.send(url, { ...init, headers: new Headers(init.headers) }, inner, context),
      next,
    )
    return send(url, init)
  }
}
