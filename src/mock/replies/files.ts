import { isJson } from '../../core/media-types'
import { escapeXml } from './texts'

/** One grey pixel. */
const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGM4AwAAzgDN1GaQsAAAAABJRU5ErkJggg=='

/** The content of a file or a text that the document says nothing of. */
export function sampleFile(label: string, words: string): string | Uint8Array<ArrayBuffer> {
  if (/^image\/svg/i.test(label)) {
    return '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1H0z" fill="#ccc"/></svg>'
  }
  // Browsers go by an image's bytes, so this shows under any image's label.
  if (/^image\//i.test(label)) return Uint8Array.from(atob(PNG), (char) => char.charCodeAt(0))
  if (/html/i.test(label)) return `<p>${escapeXml(words)}</p>`
  if (/[/+]xml\b/i.test(label)) return `<reply>${escapeXml(words)}</reply>`
  return isJson(label) ? JSON.stringify({ text: words }) : words
}
