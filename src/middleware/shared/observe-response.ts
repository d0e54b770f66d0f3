import { hasNoBody } from '../../core/response/parse'
import { responseLike } from '../../core/response/rebuild'
import { overConnection } from '../../shared/transient'
import { hasStreamBodies, isWebStream, observeStream, sizeOf } from './streams'

type OnBytes = (loaded: number) => void

function declaredLength({ headers }: Response): number | undefined {
  // The header counts compressed bytes, and the body gives them expanded.
  const length = headers.has('content-encoding') ? '' : (headers.get('content-length') ?? '')
  return /^\d+$/.test(length) ? Number(length) : undefined
}

/**
 * For a body that no new `Response` could hold: it is counted once it has been read whole. A web
 * stream, which Expo's `fetch` gives, is counted as it flows.
 */
function observeInPlace(response: Response, onBytes: OnBytes): Response {
  for (const name of ['text', 'arrayBuffer', 'blob'] as const) {
    const read: (() => Promise<unknown>) | undefined = response[name]?.bind(response)
    if (!read) continue
    const value = async (): Promise<unknown> => {
      onBytes(0)
      const content = await overConnection(read)
      onBytes(sizeOf(content) ?? 0)
      return content
    }
    Reflect.defineProperty(response, name, { value, configurable: true, writable: true })
  }
  if (hasStreamBodies() || !('body' in Object(response))) return response

  // Its own `body` may be that of another observer.
  const own = Object.getOwnPropertyDescriptor(response, 'body')
  const holder = own ? Object.defineProperty({}, 'body', own) : Object.getPrototypeOf(response)
  // Only on demand: asking Expo for the stream starts it, and leaves nothing for the readers.
  let observed: unknown
  return Object.defineProperty(response, 'body', {
    configurable: true,
    get(): unknown {
      if (observed) return observed
      const body: unknown = Reflect.get(holder, 'body', response)
      observed = isWebStream(body) ? observeStream(body, { onBytes }) : body
      return observed
    },
  })
}

/** A `Response` like this one, whose body reports to `onBytes` as it is read. */
export function observeResponse(
  response: Response,
  onBytes: (loaded: number, total: number | undefined) => void,
): Response {
  if (hasNoBody(response.status)) return response
  const report: OnBytes = (loaded) => onBytes(loaded, declaredLength(response))
  if (!hasStreamBodies()) return observeInPlace(response, report)
  if (response.body === null) return response
  if (!isWebStream(response.body)) return observeInPlace(response, report)

  const { headers, url, redirected, type, status, statusText } = response
  const body = observeStream(response.body, { onBytes: report })
  return Object.defineProperties(responseLike(body, { status, statusText, headers, url }), {
    redirected: { value: redirected },
    type: { value: type },
  })
}
