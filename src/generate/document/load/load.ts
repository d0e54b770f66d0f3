import type { Warn } from '../../error'
import type { ApiConfig } from '../../options'
import type { JsonObject } from '../openapi/json'
import { Bundler } from './bundle'
import { credentialsOf } from './credentials'
import { LIMITS } from './limits'
import { isInMemory, toUrl } from './location'
import { sourceInMemory } from './memory'
import { patched } from './patch'
import { Reader } from './reader'
import { Resolver } from './resolver'
import { dialectOf } from './version'

export interface Loaded {
  /** Complete in itself: no later step reads a file or the network. */
  document: JsonObject
  /** Where the document was found, after redirects. */
  url: URL
}

export async function load(
  { input, patch, headers = {}, timeout = LIMITS.downloadSeconds }: ApiConfig,
  warn: Warn,
  onFile?: (path: string) => void,
): Promise<Loaded> {
  const url = toUrl(input)
  const reader = new Reader({ credentials: credentialsOf(url, headers, warn), timeout, onFile })
  const parsed = isInMemory(input) ? reader.add(sourceInMemory(input, url)) : await reader.read(url)
  const root = patch ? await patched(parsed, patch) : parsed
  reader.replace(parsed, root)
  const document = await new Bundler(
    root,
    dialectOf(root),
    new Resolver(reader, root),
    warn,
  ).bundle()
  return { document, url: root.url }
}
