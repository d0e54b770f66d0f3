/** The type of `data` for each way to read a body that is not JSON. */
export interface ParsedAs {
  text: string
  blob: Blob
  arrayBuffer: ArrayBuffer
  stream: ReadableStream<Uint8Array>
}

/** The ways to read a successful reply's body. */
export type ParseAs = 'json' | keyof ParsedAs
