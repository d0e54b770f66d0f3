import { isAbsolute, relative } from 'node:path'
import { unescape as decodeEscapes } from 'node:querystring'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { GenerateError } from '../../error'

export function isRemote(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:'
}

/** The input that stands for standard input. */
export const STDIN = '-'

export function isStdin(url: URL): boolean {
  return url.protocol === 'stdin:'
}

/** Whatever has no `scheme://` is a path, so `#`, `%` and `C:\` keep their meaning in file names. */
export function isPath(input: string | URL): input is string {
  return typeof input === 'string' && input !== STDIN && !/^[a-z][a-z\d+.-]+:\/\//i.test(input)
}

export function toUrl(input: string | URL): URL {
  if (input === STDIN) return new URL('stdin:/')
  if (isPath(input)) return pathToFileURL(input)
  // An unparsable URL is not quoted, since there is no telling which part of it is secret.
  if (!URL.canParse(String(input))) throw new GenerateError("The document's URL is not valid.")
  return new URL(input)
}

/** Removes the user name, password and query from a URL or a reference. */
export function redact(reference: string): string {
  return reference.replace(/^([^/?#]*\/\/)[^/]*@/, '$1').replace(/^([^?#]*)\?[^#]*/, '$1')
}

/** What messages call a file or a URL. */
export function nameOf(url: URL): string {
  if (isStdin(url)) return 'stdin'
  if (url.protocol !== 'file:' || url.host) return redact(url.href)
  const path = fileURLToPath(url)
  const fromHere = relative('.', path)
  const isBelow = fromHere !== '' && !fromHere.startsWith('..') && !isAbsolute(fromHere)
  // A URL typed without its scheme arrives here as a path, with its query.
  return redact(isBelow ? fromHere : path)
}

/** Decodes escapes, and leaves a stray `%` and the text around it alone. */
export function percentDecode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => decodeEscapes(escapes))
}
