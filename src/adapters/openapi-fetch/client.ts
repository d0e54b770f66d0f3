import type { MediaType } from 'openapi-typescript-helpers'
import type { CallInit } from './call'
import { type ClientSettings, connect } from './connection'
import { checkMiddleware } from './hooks'
import { type Outcome, runCall } from './run'
import type { Client, ClientOptions, ClientWithFetcher, Middleware, PathBasedClient } from './types'

const VERBS = ['GET', 'PUT', 'POST', 'DELETE', 'OPTIONS', 'HEAD', 'PATCH', 'TRACE'] as const

type Verb = (typeof VERBS)[number]
type Send = (path: string, init?: CallInit) => Promise<Outcome>

const forEachVerb = <Value>(make: (verb: Verb) => Value): Record<string, Value> =>
  Object.fromEntries(VERBS.map((verb) => [verb, make(verb)]))

/** A client with openapi-fetch's API, for the `paths` type of openapi-typescript. */
export function createClient<Paths extends {}, Media extends MediaType = MediaType>(
  clientOptions?: ClientOptions,
): ClientWithFetcher<Paths, Media> {
  const connection = connect({ ...clientOptions } as ClientSettings)
  const request = (method: string, path: string, init?: CallInit): Promise<Outcome> =>
    runCall(connection, method, path, { ...init })

  // The run time is the same for every document. `Client` describes it for this one.
  const client: unknown = {
    request,
    ...forEachVerb(
      (verb): Send =>
        (path, init) =>
          request(verb, path, init),
    ),
    use(...middleware: Middleware[]): void {
      for (const layer of middleware.filter(Boolean)) {
        checkMiddleware(layer)
        connection.setHooks([...connection.hooks, layer])
      }
    },
    eject(...middleware: Middleware[]): void {
      for (const layer of middleware) {
        const first = connection.hooks.indexOf(layer)
        connection.setHooks(connection.hooks.filter((_, index) => index !== first))
      }
    },
    fetcher: connection.fetcher,
  }
  return client as ClientWithFetcher<Paths, Media>
}

/** Offers a client's calls by path: `client['/pets'].GET()`. */
export function wrapAsPathBasedClient<Paths extends {}, Media extends MediaType = MediaType>(
  client: Client<Paths, Media>,
): PathBasedClient<Paths, Media> {
  const verbs = client as unknown as Record<Verb, Send>
  // Each path's object is kept, so that a test can spy on its verbs.
  return new Proxy<Record<string | symbol, unknown>>(
    {},
    {
      get(known, path) {
        if (typeof path === 'string' && !(path in known)) {
          known[path] = forEachVerb((verb) => (init?: CallInit) => verbs[verb](path, init))
        }
        return known[path]
      },
    },
  ) as PathBasedClient<Paths, Media>
}

/** Makes a client whose calls go by path. */
export const createPathBasedClient = <Paths extends {}, Media extends MediaType = MediaType>(
  clientOptions?: ClientOptions,
): PathBasedClient<Paths, Media> => wrapAsPathBasedClient(createClient<Paths, Media>(clientOptions))
