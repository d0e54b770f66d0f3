// What is worth trying again, for `retry` and for `reconnect`.
import type { CallContext } from '../index'
import { intercept, perCall } from './call'

/** The statuses that say that the same request may fare better later. */
export const TRANSIENT_STATUSES: readonly number[] = [408, 429, 500, 502, 503, 504]

interface Thrown {
  name?: unknown
  message?: unknown
  code?: unknown
  cause?: unknown
  retryable?: unknown
  status?: unknown
  headers?: Headers
}

type Culprit = 'connection' | 'caller'

// Each `fetch` has its own errors, so they are best known by where they came from.
const culprits = /* @__PURE__ */ new WeakMap<object, Culprit>()

/** Notes where an error arose, and throws it on. The first note, made nearest to it, stands. */
export function blame(culprit: Culprit, error: unknown): never {
  if (!culprits.has(Object(error))) culprits.set(Object(error), culprit)
  throw error
}

/** Runs work that only the connection can make fail. */
export async function overConnection<Value>(work: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await work()
  } catch (error) {
    return blame('connection', error)
  }
}

// In place, since a copy would lose what a runtime or a framework has put on its Response.
function watchBody(response: Response): Response {
  for (const name of ['text', 'arrayBuffer', 'blob'] as const) {
    const read: () => Promise<unknown> = response[name]
    // A reader that has been replaced, as in a SvelteKit `load`, may itself call this one.
    if (!read || read !== Object.getPrototypeOf(response)?.[name]) continue
    // Reading a body twice is a bug, and no fault of the connection.
    const value = (): Promise<unknown> =>
      response.bodyUsed ? read.call(response) : overConnection(() => read.call(response))
    Reflect.defineProperty(response, name, { value, configurable: true, writable: true })
  }
  return response
}

/** Lets `isTransient` know the errors of this call's transport, and of reading its replies. */
export const watchTransport: (context: CallContext) => void = /* @__PURE__ */ perCall((context) => {
  intercept(context, async (url, init, fetch) =>
    watchBody(await overConnection(() => fetch(url, init))),
  )
  return context
})

const FINAL = ['AbortError', 'RequestError', 'ResponseTooLargeError']

// A `fetch` that middleware makes itself, or a copy of a reply, fails out of our sight, and with a
// TypeError as a bug does. Only the runtime's wording tells them apart.
const NETWORK_WORDING =
  /^(terminated|fetch failed|failed to fetch|load failed|network ?(error|request)|the (network|internet) connection|error (in (body|input) stream|reading a body|sending request)|(request or )?response body error|content-length header of network)/i

// Bun and node-fetch give a code instead, and workerd a flag.
const looksInterrupted = ({ name, message, code, retryable }: Thrown): boolean =>
  name === 'TimeoutError' ||
  (name === 'TypeError' && NETWORK_WORDING.test(String(message))) ||
  retryable === true ||
  /^(E?CONN|ERR_STREAM_PREMATURE_CLOSE)/i.test(String(code))

/** Whether the same call may succeed later: the fault is the connection's, or one of `statuses`. */
export function isTransient(error: unknown, statuses = TRANSIENT_STATUSES): boolean {
  const thrown: Thrown = Object(error)
  // `fetch` wraps what the stream of a request's body throws.
  const isCallers = [thrown, thrown.cause].some((one) => culprits.get(Object(one)) === 'caller')
  if (isCallers || FINAL.includes(String(thrown.name))) return false
  if (typeof thrown.status === 'number') return statuses.includes(thrown.status)
  return culprits.has(thrown) || looksInterrupted(thrown)
}

/** The milliseconds that the `Retry-After` of a failure's reply asks for. */
export function retryAfter(error: unknown): number | undefined {
  const { headers }: Thrown = Object(error)
  const text = headers?.get?.('retry-after') ?? ''
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * 1000
  // `Date.parse` finds a date in almost anything, and reads one with no zone as local time.
  const date = /\d\d:\d\d:\d\d/.test(text) ? Date.parse(text.replace(/(?<= \d{4})$/, ' GMT')) : NaN
  return Number.isNaN(date) ? undefined : Math.max(0, date - Date.now())
}
