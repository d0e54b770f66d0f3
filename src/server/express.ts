import { isText } from '../core/media-types'
import { forMethod } from './head'
import { fitsAsRouted } from './routed'
import type { Route } from './types'

interface ExpressRequest extends AsyncIterable<Uint8Array> {
  method: string
  protocol: string
  originalUrl: string
  baseUrl?: string
  url?: string
  params?: object
  headers: Record<string, string | string[] | undefined>
  readableEnded: boolean
  body?: unknown
}

interface ExpressResponse {
  statusCode: number
  writableEnded: boolean
  append(name: string, value: string): unknown
  setHeader(name: string, value: string): unknown
  write(chunk: Uint8Array): boolean
  end(): unknown
  once(event: 'close' | 'drain', listener: () => void): unknown
}

/** The part of an Express app or router that `mountExpress` uses. */
export interface ExpressHost {
  all(
    path: string,
    handler: (req: ExpressRequest, res: ExpressResponse, next: (error?: unknown) => void) => void,
  ): unknown
}

const ORIGIN = /^https?:\/\/([\w.-]+|\[[\da-f:.]+\])(:\d*)?(?=\/)/i
// Express routes these as plain text, where a URL parser would make another path of them.
const BACKSLASH_OR_DOTS = /\\|\/(\.|%2e){1,2}(\/|$)/i

function urlOf({ protocol, headers }: ExpressRequest, target: string): URL | undefined {
  const local = target.replace(ORIGIN, '')
  const [path = ''] = local.split(/[?#]/, 1)
  if (!path.startsWith('/') || BACKSLASH_OR_DOTS.test(path)) return undefined
  const url = new URL(`${/^https$/i.test(protocol) ? 'https' : 'http'}://localhost${local}`)
  // Through the setter, a crafted Host header cannot change the path.
  url.host = String(headers.host ?? '')
  return url
}

/** The URL that gives the route the values which Express routed by, if there is one. */
function routedUrl(route: Route, req: ExpressRequest): URL | undefined {
  const { method, originalUrl, baseUrl = '', url, params } = req
  const hostValue = params && ((name: string): unknown => Reflect.get(params, name))
  // Middleware may have rewritten `req.url`.
  const targets = url?.startsWith('/') ? [originalUrl, baseUrl + url] : [originalUrl]
  return targets
    .map((target) => urlOf(req, target))
    .find((found) => found && fitsAsRouted(route, method, found, hostValue))
}

function streamOf(req: ExpressRequest): ReadableStream<Uint8Array> {
  const chunks = req[Symbol.asyncIterator]()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
  })
}

function handle(
  route: Route,
  req: ExpressRequest,
  url: URL,
  signal: AbortSignal,
): Promise<Response> {
  const { method, body } = req
  const headers = Object.entries(req.headers).flatMap(([name, values = []]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  )
  const init = { method, headers, signal, duplex: 'half' }
  const toRequest = (content?: BodyInit): Request => new Request(url, { ...init, body: content })
  if (method === 'GET' || method === 'HEAD') return route.handle(toRequest())
  if (!req.readableEnded) return route.handle(toRequest(streamOf(req)))
  // A body parser has been here. `express.text` has applied the charset already.
  if (body && typeof body === 'string' && isText(String(req.headers['content-type']))) {
    return route.handle(toRequest(body), { body })
  }
  // Otherwise it leaves the parsing to us, as `express.raw` does.
  return typeof body === 'string' || body instanceof Uint8Array
    ? route.handle(toRequest(body as BodyInit))
    : route.handle(toRequest(), { body })
}

async function send(response: Response, res: ExpressResponse, signal: AbortSignal): Promise<void> {
  res.statusCode = response.status
  for (const [name, value] of response.headers) {
    if (name === 'set-cookie') res.append(name, value)
    else res.setHeader(name, value)
  }
  const sink = new WritableStream<Uint8Array>({
    write: (chunk) =>
      new Promise<void>((resolve) => {
        if (res.write(chunk)) return resolve()
        const resume = (): void => {
          signal.removeEventListener('abort', resume)
          resolve()
        }
        signal.addEventListener('abort', resume)
        res.once('drain', resume)
      }),
  })
  await response.body?.pipeTo(sink, { signal })
  res.end()
}

/** Adds routes to an Express app or router. What a handler throws goes to its error middleware. */
export function mountExpress(app: ExpressHost, routes: readonly Route[]): void {
  for (const route of routes) {
    app.all(route.pattern, (req, res, next) => {
      const url = routedUrl(route, req)
      if (!url) return next()
      const controller = new AbortController()
      const { signal } = controller
      res.once('close', () => res.writableEnded || controller.abort())
      handle(route, req, url, signal)
        .then((response) => forMethod(req.method, response))
        .then((response) => send(response, res, signal))
        .catch((error: unknown) => {
          if (error !== signal.reason || !error) next(error || new Error('The handler failed'))
        })
    })
  }
}
