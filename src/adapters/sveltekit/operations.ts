import { type Method, ParseError, RequestError } from '../../index'
import { createSchema } from './schema'
import type { RecordShape } from './shape'
import type {
  ClientModule,
  DefineOperation,
  Kit,
  RemoteFailure,
  RemoteType,
  ServerOnly,
} from './types'

type Outcome =
  { ok: true; data: unknown } | { ok: false; status: number; data: unknown; error: Error }

interface UntypedClient {
  path(path: string): { method(method: Method): { send(args: unknown): Promise<Outcome> } }
}

/** What the browser learns. The API's body and URL stay on the server. */
function publicError({ status, error }: RemoteFailure): [status: number, message: string] {
  if (status >= 400 && status <= 599) return [status, `The request failed with status ${status}`]
  if (error instanceof RequestError) return [400, 'Bad Request']
  if (status !== 0 || error instanceof ParseError) return [502, 'Bad Gateway']
  return [503, 'Service Unavailable']
}

/** Joins your client module to Kit. The files that `specfetch generate --sveltekit` writes call it. */
export function remoteOperations<Api, Event, Bound extends ServerOnly = never>(
  module: ClientModule<Api, Bound, Event>,
  kit: Kit<Event>,
): DefineOperation<Api> {
  function define(type: RemoteType, schemaPath: string, method: Method, shape: RecordShape) {
    async function call(args: unknown): Promise<unknown> {
      const event = kit.getRequestEvent()
      const client = (await module.getClient(event)) as unknown as UntypedClient
      const outcome = await client.path(schemaPath).method(method).send(args)
      const { data } = outcome
      // Kit cannot serialize a Blob.
      if (outcome.ok) return data instanceof Blob ? new Uint8Array(await data.arrayBuffer()) : data

      const { status, error } = outcome
      // Middleware may have called Kit's `error()` or `redirect()`.
      for (const thrown of [error, error.cause]) {
        if (kit.isHttpError(thrown) || kit.isRedirect(thrown)) throw thrown
      }
      const failure: RemoteFailure = { status, data, error, type, schemaPath, method }
      // Not guarded: throwing is how it overrides the reply, and Kit reports any other error.
      await module.onError?.(failure, event)
      const [publicStatus, message] = publicError(failure)
      return kit.error(publicStatus, message as never)
    }
    return { schema: createSchema(type, shape), call }
  }
  return define as DefineOperation<Api>
}
