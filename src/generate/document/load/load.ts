import type { Warn } from '../../error.js'
import type { ApiConfig } from '../../options.js'
import type { JsonObject } from '../openapi/json.js'
import { Bundler } from './bundle.js'
import { credentialsOf } from './credentials.js'
import { LIMITS } from './limits.js'
import { toUrl } from './location.js'
import { Reader } from './reader.js'
import { Resolver } from './resolver.js'
import { dialectOf } from './version.js'

export interface Loaded {
  /** Complete in itself: no later step reads a file or the network. */
  document: JsonObject
  /** Where the document was found, after redirects. */
  url: URL
}

export async function load(
  { input, headers = {}, timeout = LIMITS.downloadSeconds }: ApiConfig,
  warn: Warn,
  onFile?: (path: string) => void,
): Promise<Loaded> {
  const url = toUrl(input)
  const reader = new Reader({ credentials: credentialsOf(url, headers, warn), timeout, onFile })
  const root = await reader.read(url)
  const document = await new Bundler(root, dialectOf(root), new Resolver(reader), warn).bundle()
  return { document, url: root.url }
}
