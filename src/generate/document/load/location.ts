import { isAbsolute, relative } from 'node:path'
import { unescape as decodeEscapes } from 'node:querystring'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { GenerateError } from '../../error'
import { kindOf } from './data'

export function isRemote(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:'
}

/** The input that stands for standard input. */
export const STDIN = '-'

export function isStdin(url: URL): boolean {
  return url.protocol === 'stdin:'
}

export const MEMORY = 'memory:'

/** No path has several lines, or is a JSON object. */
const DOCUMENT_TEXT = /^\s*\{.*:|\S[^\S\n]*\n\s*\S|^\s*\{\s*\n/

/** Whether `input` is the document itself, and not its address. */
export function isInMemory(input: string | object): boolean {
  return typeof input === 'string' ? DOCUMENT_TEXT.test(input) : kindOf(input) !== 'URL'
}

/** Whatever has no `scheme://` is a path, so `#`, `%` and `C:\` keep their meaning in file names. */
export function isPath(input: string | object): input is string {
  return (
    typeof input === 'string' &&
    input !== STDIN &&
    !isInMemory(input) &&
    !/^[a-z][a-z\d+.-]+:\/\//i.test(input)
  )
}

export function toUrl(input: string | object): URL {
  if (isInMemory(input)) return new URL(`${MEMORY}/`)
  if (input === STDIN) return new URL('stdin:/')
  if (isPath(input)) return pathToFileURL(input)
  // An unparsable URL is not quoted, since there is no telling which part of it is secret.
  if (!URL.canParse(String(input))) throw new GenerateError("The document's URL is not valid.")
  return new URL(String(input))
}

/** Removes the user name, password and query from a URL or a reference. */
export function redact(reference: string): string {
  return reference.replace(/^([^/?#]*\/\/)[^/]*@/, '$1').replace(/^([^?#]*)\?[^#]*/, '$1')
}

/** What messages call a file or a URL. */
export function nameOf(url: URL): string {
  if (isStdin(url)) return 'stdin'
  if (url.protocol === MEMORY) return 'input'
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
