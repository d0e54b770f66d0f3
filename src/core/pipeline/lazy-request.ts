import type { Outgoing } from '../request/encode'
import { isStream, kindOf } from '../request/kinds'
import type { Plan } from '../request/plan'
import type { CallContext, HookContext } from '../types/middleware'
import { withoutUrl } from './exchange'

/** A request on its way through hooks, which becomes a `Request` only when one reads it. */
export interface LazyRequest extends Outgoing {
  plan: Plan
  built?: Request
  /** `built`, or what a hook returned in its place. */
  request?: Request
}

// Outside a browser a Request cannot hold a relative URL, though a framework's `fetch` can.
const standInBase = (url: string): string =>
  /^[\w+.-]+:/.test(url) || globalThis.location
    ? ''
    : `http://relative.invalid${url[0] === '/' ? '' : '/'}`

// Node lets a Request's signal stop following its source once the Request is collected.
const keptAlive = /* @__PURE__ */ new WeakMap<AbortSignal, Request[]>()

function requestOf(lazy: LazyRequest): Request {
  const { url, init } = lazy
  if (!lazy.built) {
    try {
      lazy.built = new Request(standInBase(url) + url, init)
    } catch (error) {
      throw withoutUrl(lazy.plan, error)
    }
    // Middleware written for openapi-fetch looks for custom options on the Request.
    for (const [name, value] of Object.entries(init)) {
      if (!(name in lazy.built)) Object.assign(lazy.built, { [name]: value })
    }
  }
  return lazy.request ?? lazy.built
}

const LAZY = /* @__PURE__ */ Symbol()

// One getter for every call: an object with a getter of its own is slow to make and to read.
const REQUEST_PROPERTY = {
  enumerable: true,
  configurable: true,
  get(this: { [LAZY]: LazyRequest }): Request {
    return requestOf(this[LAZY])
  },
}

/** A copy of the context whose `request` is built when it is first read. */
export function withRequest<Outcome>(
  context: CallContext,
  lazy: LazyRequest,
  outcome?: Outcome,
): HookContext & Outcome {
  // The spread goes last: V8 takes ten times as long to add a member to a clone.
  return Object.defineProperty(
    { [LAZY]: lazy, ...context, ...outcome },
    'request',
    REQUEST_PROPERTY,
  ) as never
}

export function replaceRequest(lazy: LazyRequest, replacement: Request): void {
  const previous = requestOf(lazy)
  if (replacement === previous) return
  keptAlive.set(replacement.signal, [previous, replacement])
  lazy.request = replacement
}

/** Turns what the hooks left back into a URL and an init, keeping keys that a Request drops. */
export async function toOutgoing(lazy: LazyRequest): Promise<Outgoing> {
  const { url, init: given, built, request: replacement } = lazy
  if (!built) {
    // A hook may yet ask for the Request, which cannot be built on a stream that has been sent.
    if (isStream(given.body)) lazy.init = { ...given, body: null }
    return { url, init: given }
  }
  const request = replacement ?? built
  const init: Record<string, unknown> = { ...given, headers: request.headers }
  // What a replacement changes is a setting, such as its method or signal, unless it is seen to below.
  for (const name in replacement) {
    if (
      !/^(url|body)/.test(name) &&
      request[name as keyof Request] !== built[name as keyof Request]
    )
      init[name] = request[name as keyof Request]
  }

  const isFormData = kindOf(init.body) === 'FormData'
  // React Native's Request cannot give a form's bytes, and keeps the body that it was given.
  if ('_bodyInit' in request) init.body = request._bodyInit
  else if (request.body === null) delete init.body
  else if (isStream(init.body)) init.body = request.body ?? init.body
  else if (isFormData && !replacement && request.bodyUsed) {
    // A hook has used up the bytes, so `fetch` encodes the form again, with a new boundary.
    request.headers.delete('content-type')
  } else if (isFormData || replacement) {
    // A Request has chosen its own boundary for a FormData, so only its bytes match its header.
    const bytes = await request.clone().blob()
    init.body = bytes.size ? bytes : null
  }
  return { url: request.url === built.url ? url : request.url.replace(standInBase(url), ''), init }
}
