import { isStream } from '../core/request/body'
import type { CallContext, Transport, Wrapper } from '../index'
import { intercept, perCall } from '../shared/call'
import { detach } from '../shared/detach'
import { blame } from '../shared/transient'
import { sendAsStream } from './shared/redirect'
import { isWebStream, observeResponse, observeStream } from './shared/streams'

/** How far one transfer has come, in bytes. */
export interface Progress {
  loaded: number
  /** Unknown for a stream, and for a reply that is compressed or has no `Content-Length`. */
  total: number | undefined
}

/** The listeners of `progress`. Each attempt starts again from 0. */
export interface ProgressOptions {
  onDownload?: ((progress: Progress, context: CallContext) => void) | undefined
  /** Browsers, Deno and workerd report only the start and the end, unless the body is a stream. */
  onUpload?: ((progress: Progress, context: CallContext) => void) | undefined
}

type Report = (loaded: number, total: number | undefined) => void

const SLICE = 64 * 1024

// A stream must keep its length, which some servers require. Browsers forbid the header; Deno and
// workerd (known by its FixedLengthStream) accept it and then leave it out.
const canStreamUploads = (): boolean =>
  !('Deno' in globalThis || 'FixedLengthStream' in globalThis) &&
  new Request('http://probe.invalid', { headers: { 'content-length': '0' } }).headers.has(
    'content-length',
  )

// A Blob's own stream may give all of its bytes as one chunk.
function sliced(blob: Blob): ReadableStream<Uint8Array> {
  let offset = 0
  return new ReadableStream({
    async pull(controller) {
      if (offset >= blob.size) return controller.close()
      controller.enqueue(new Uint8Array(await blob.slice(offset, offset + SLICE).arrayBuffer()))
      offset += SLICE
    },
  })
}

async function upload(
  url: string,
  init: RequestInit,
  fetch: Transport,
  report: Report,
): Promise<Response> {
  const { body } = init
  if (isWebStream(body)) {
    const observed = observeStream(body, { onBytes: (loaded) => report(loaded, undefined) })
    return fetch(url, { ...init, body: observed })
  }
  if (body == null || isStream(body)) return fetch(url, init)

  const encoded = new Response(body)
  const blob = body instanceof Blob ? body : await encoded.blob()
  if (init.keepalive || !canStreamUploads()) {
    report(0, blob.size)
    const response = await fetch(url, init)
    report(blob.size, blob.size)
    return response
  }

  const headers = new Headers(init.headers)
  // From the Response, since a Blob's type is in lower case, which would spoil a boundary.
  const label = encoded.headers.get('content-type')
  if (label && !headers.has('content-type')) headers.set('content-type', label)
  let wasObserved = false
  const stream = (): ReadableStream<Uint8Array> => {
    wasObserved = true
    return observeStream(sliced(blob), { onBytes: (loaded) => report(loaded, blob.size) })
  }
  // Bun takes a Blob's bytes directly, where they cannot be counted.
  if ('Bun' in globalThis)
    return sendAsStream(url, { ...init, headers, body: blob.slice() }, fetch, stream())

  // Node refuses to redirect a request whose body is a stream. It reads a Blob through `stream()`,
  // and does so again for a 307 or 308.
  const response = await fetch(url, {
    ...init,
    headers,
    body: Object.assign(blob.slice(), { stream }),
  })
  // Another `fetch` may take the bytes in another way.
  if (!wasObserved) for (const loaded of [0, blob.size]) report(loaded, blob.size)
  return response
}

function tell(listener: ProgressOptions['onUpload'], state: Progress, context: CallContext): void {
  try {
    detach(listener?.(state, context))
  } catch (error) {
    // It fails the transfer, and would pass for a fault of the connection.
    blame('caller', error)
  }
}

/** Reports the bytes of a call as they are sent and received. */
export function progress({ onDownload, onUpload }: ProgressOptions): Wrapper {
  const watch = perCall((context) => {
    intercept(context, async (url, init, fetch) => {
      const response = await (onUpload
        ? upload(url, init, fetch, (loaded, total) => tell(onUpload, { loaded, total }, context))
        : fetch(url, init))
      if (!onDownload) return response
      return observeResponse(response, (loaded, total) =>
        // Across origins a browser may hide `Content-Encoding`, and the length is then too small.
        tell(onDownload, { loaded, total: total && total < loaded ? undefined : total }, context),
      )
    })
    return context
  })

  return (url, init, next, context) => {
    watch(context)
    return next(url, init)
  }
}
