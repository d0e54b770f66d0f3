// What React Native has in Objective-C and Java, after its iOS modules: blobs, and the network.
import { randomUUID } from 'node:crypto'

interface BlobData {
  blobId: string
  offset: number
  size: number
  type?: string
}

interface Payload {
  string?: string
  base64?: string
  uri?: string
  blob?: BlobData
  formData?: (Payload & { headers: Record<string, string> })[]
}

interface Query {
  method: string
  url: string
  headers: Record<string, string>
  data: Payload
}

type BlobPart = { type: 'string'; data: string } | { type: 'blob'; data: BlobData }

/** The native modules by name. `emit` sends an event to JavaScript. */
export function nativeModules(emit: (event: string, args: unknown[]) => void) {
  const blobs = new Map<string, Buffer>()
  const requests: AbortController[] = []
  const bytesOf = ({ blobId, offset, size }: BlobData) =>
    (blobs.get(blobId) as Buffer).subarray(offset, offset + size)

  function contentOf({ string, base64, uri, blob }: Payload): Buffer | undefined {
    if (string !== undefined) return Buffer.from(string)
    if (blob) return bytesOf(blob)
    // A data: URI stands for a file on the device.
    const encoded = base64 ?? uri?.split(';base64,')[1]
    return encoded === undefined ? undefined : Buffer.from(encoded, 'base64')
  }

  function multipart(parts: NonNullable<Payload['formData']>, boundary: string): Buffer {
    const pieces = parts.flatMap((part) => {
      const content = contentOf(part)
      // As Android does. iOS sends the part empty.
      if (!content) throw new Error('Unrecognized FormData part.')
      const head = Object.entries(part.headers).map(([name, value]) => `${name}: ${value}\r\n`)
      return [Buffer.from(`--${boundary}\r\n${head.join('')}\r\n`), content, Buffer.from('\r\n')]
    })
    return Buffer.concat([...pieces, Buffer.from(`--${boundary}--\r\n`)])
  }

  async function exchange(id: number, { method, url, data, ...query }: Query, signal: AbortSignal) {
    const headers = { ...query.headers }
    const boundary = randomUUID()
    if (data.formData) headers['content-type'] = `multipart/form-data; boundary=${boundary}`
    const body = data.formData ? multipart(data.formData, boundary) : contentOf(data)
    const reply = await fetch(url, { method, headers, body: body ?? null, signal })
    emit('didReceiveNetworkResponse', [
      id,
      reply.status,
      Object.fromEntries(reply.headers),
      reply.url,
    ])
    const bytes = Buffer.from(await reply.arrayBuffer())
    const blobId = randomUUID()
    blobs.set(blobId, bytes)
    const type = reply.headers.get('content-type')?.split(';')[0]
    emit('didReceiveNetworkData', [id, { blobId, offset: 0, size: bytes.length, type }])
  }

  return {
    Networking: {
      sendRequest(query: Query, onCreated: (id: number) => void) {
        const controller = new AbortController()
        const id = requests.push(controller)
        onCreated(id)
        exchange(id, query, controller.signal).then(
          () => emit('didCompleteNetworkResponse', [id, null, false]),
          (error) => emit('didCompleteNetworkResponse', [id, String(error), false]),
        )
      },
      abortRequest: (id: number) => requests[id - 1]?.abort(),
    },
    BlobModule: {
      getConstants: () => ({ BLOB_URI_SCHEME: 'blob', BLOB_URI_HOST: null }),
      addNetworkingHandler() {},
      createFromParts(parts: BlobPart[], id: string) {
        const pieces = Array.from(parts, (part) =>
          part.type === 'blob' ? bytesOf(part.data) : Buffer.from(part.data),
        )
        blobs.set(id, Buffer.concat(pieces))
      },
      release: (id: string) => blobs.delete(id),
    },
    FileReaderModule: {
      readAsText: async (blob: BlobData, encoding: string) =>
        new TextDecoder(encoding).decode(bytesOf(blob)),
      readAsDataURL: async (blob: BlobData) =>
        `data:${blob.type || 'application/octet-stream'};base64,${bytesOf(blob).toString('base64')}`,
    },
  }
}
