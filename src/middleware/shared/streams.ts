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

/** Whether the platform's `Request` and `Response` can hold a stream. React Native's cannot. */
export const hasStreamBodies = (): boolean => 'body' in new Response()

/** The bytes in a body that is no stream. Those of a `FormData` are unknown. */
export function sizeOf(body: unknown): number | undefined {
  const isText = typeof body === 'string' || body instanceof URLSearchParams
  if (isText) return new TextEncoder().encode(`${body}`).length
  const { byteLength, size } = body as { byteLength?: number; size?: number }
  return byteLength ?? size
}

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
