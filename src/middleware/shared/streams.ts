import { hasNoBody } from '../../core/response/parse'
import { responseLike } from '../../core/response/rebuild'
import { overConnection } from '../../shared/transient'

type Bytes = ReadableStream<Uint8Array>

interface Observer {
  /** Given the bytes so far, at the start and after each chunk. If it throws, the stream fails. */
  onBytes?(loaded: number): void
  /** Runs when the stream has ended, failed or been cancelled. */
  onEnd?(): void
}

// By shape: some `fetch` implementations give a Node stream, or none.
export const isWebStream = (body: unknown): body is Bytes =>
  typeof (body as Bytes | undefined)?.getReader === 'function'

/** The same bytes, read only on demand. A `TransformStream` would not report a cancellation. */
export function observeStream(source: Bytes, { onBytes, onEnd }: Observer): Bytes {
  const reader = source.getReader()
  let loaded = 0

  async function failing(step: () => unknown): Promise<void> {
    try {
      await step()
    } catch (error) {
      onEnd?.()
      // Closes the connection. It rejects when the source itself failed, with this same error.
      reader.cancel(error).catch(() => {})
      throw error
    }
  }

  return new ReadableStream(
    {
      start: () => failing(() => onBytes?.(0)),
      pull: (controller) =>
        failing(async () => {
          const { done, value } = await overConnection(() => reader.read())
          if (done) {
            onEnd?.()
            return controller.close()
          }
          loaded += value.byteLength
          onBytes?.(loaded)
          controller.enqueue(value)
        }),
      cancel(reason) {
        onEnd?.()
        return reader.cancel(reason)
      },
    },
    { highWaterMark: 0 },
  )
}

/** A `Response` like this one, whose body reports to `onBytes` as it is read. */
export function observeResponse(
  response: Response,
  onBytes: (loaded: number, total: number | undefined) => void,
): Response {
  if (!isWebStream(response.body) || hasNoBody(response.status)) return response
  const { headers, url, redirected, type, status, statusText } = response
  // The header counts compressed bytes, and the stream gives them expanded.
  const length = headers.has('content-encoding') ? '' : (headers.get('content-length') ?? '')
  const total = /^\d+$/.test(length) ? Number(length) : undefined

  const body = observeStream(response.body, { onBytes: (loaded) => onBytes(loaded, total) })
  return Object.defineProperties(responseLike(body, { status, statusText, headers, url }), {
    redirected: { value: redirected },
    type: { value: type },
  })
}
