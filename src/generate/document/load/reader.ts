import { createReadStream } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { GenerateError, reasonOf } from '../../error'
import type { Credentials } from './credentials'
import { decode } from './decode'
import { type Download, download } from './download'
import { LIMITS, MAX_BYTES } from './limits'
import { isRemote, isStdin, nameOf } from './location'
import { parse, parseExactly } from './parse'

/** One parsed file of a document. Nothing changes its `value`. */
export interface Source {
  url: URL
  /** What messages call it. It holds no credential. */
  name: string
  value: unknown
  /** `value` with a `bigint` for each integer past 2^53. The first call parses the file again. */
  exactValue(): unknown
}

export interface ReaderOptions {
  credentials: Credentials
  /** The seconds that each download may take. */
  timeout: number
  onFile: ((path: string) => void) | undefined
}

export function sourceOf(url: URL, name: string, text: string): Source {
  let exact: unknown
  return { url, name, value: parse(text, name), exactValue: () => (exact ??= parseExactly(text)) }
}

/** The only way in for input: reads, decodes and parses each file once, within shared limits. */
export class Reader {
  readonly #sources = new Map<string, Source>()
  readonly #options: ReaderOptions
  #bytesRead = 0

  constructor(options: ReaderOptions) {
    this.#options = options
  }

  has(url: URL): boolean {
    return this.#sources.has(url.href)
  }

  async read(location: URL): Promise<Source> {
    const url = new URL(location)
    url.hash = ''
    const source = this.#sources.get(url.href) ?? (await this.#readNew(url))
    // A file may be referred to by its address before or after a redirect.
    this.#sources.set(url.href, source).set(source.url.href, source)
    return source
  }

  /** Takes in a source that needs no reading. */
  add(source: Source): Source {
    this.#sources.set(source.url.href, source)
    return source
  }

  /** From now on, each address of `source` gives `replacement`. */
  replace(source: Source, replacement: Source): void {
    for (const [href, known] of this.#sources) {
      if (known === source) this.#sources.set(href, replacement)
    }
  }

  async #readNew(requested: URL): Promise<Source> {
    const name = nameOf(requested)
    const { url, bytes } = await this.#readBytes(requested).catch((error: Error) => {
      const reason =
        error.name === 'TimeoutError'
          ? `it took more than ${this.#options.timeout} s. Raise the timeout if it needs longer`
          : reasonOf(error)
      throw new GenerateError(`Cannot read ${name}: ${reason}.`)
    })
    return this.#sources.get(url.href) ?? sourceOf(url, name, decode(bytes, name))
  }

  async #readBytes(requested: URL): Promise<{ url: URL; bytes: Buffer }> {
    if (this.#sources.size >= LIMITS.files) {
      throw new Error(`the document has more than ${LIMITS.files} files`)
    }
    const { url, chunks } = await this.#open(requested)
    const parts: Uint8Array[] = []
    for await (const chunk of chunks) {
      this.#bytesRead += chunk.length
      if (this.#bytesRead > MAX_BYTES) {
        throw new Error(`the document is larger than ${LIMITS.mebibytes} MiB`)
      }
      parts.push(chunk)
    }
    return { url, bytes: Buffer.concat(parts) }
  }

  async #open(url: URL): Promise<Download> {
    const { credentials, timeout, onFile } = this.#options
    if (isRemote(url))
      return download(url, credentials, AbortSignal.timeout(Math.ceil(timeout * 1000)))
    if (isStdin(url)) {
      if (process.stdin.isTTY) throw new Error('no document is piped in')
      return { url, chunks: process.stdin }
    }
    if (url.protocol !== 'file:') throw new Error('only files and http(s) URLs are supported')
    onFile?.(fileURLToPath(url))
    return { url, chunks: createReadStream(url) }
  }
}
