import { isStream } from '../../core/request/body'
import type { Transport } from '../../index'
import { sendAsStream } from './redirect'
import { hasStreamBodies, isWebStream, observeStream, sizeOf } from './streams'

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

/** Reports the start, and the end too where the size is known. */
async function uploadWhole(
  url: string,
  init: RequestInit,
  fetch: Transport,
  report: Report,
  size: number | undefined,
): Promise<Response> {
  report(0, size)
  const response = await fetch(url, init)
  if (size !== undefined) report(size, size)
  return response
}

/** Sends a request, and reports its body's bytes as finely as the platform allows. */
export async function upload(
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

  if (!hasStreamBodies()) return uploadWhole(url, init, fetch, report, sizeOf(body))
  const encoded = new Response(body)
  const blob = body instanceof Blob ? body : await encoded.blob()
  if (init.keepalive || !canStreamUploads()) return uploadWhole(url, init, fetch, report, blob.size)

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
