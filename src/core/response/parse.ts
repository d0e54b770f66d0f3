import { ParseError } from '../errors'
import { isJson, isText } from '../media-types'
import type { Call } from '../request/plan'
import type { ParseAs } from '../types/parse-as'
import { readText } from './text'

const LOOKS_STRUCTURED = /^\s*[[{]/
// Plain text may start with a bracket (`[info] …`), but not like this.
const SURELY_JSON = /^[\s[]*{\s*"/
const HTML_DOCUMENT = /^\s*<(!doctype\s+)?html/i

export const parseAsFor = (accept: string | undefined): ParseAs =>
  !accept || isJson(accept) ? 'json' : isText(accept) ? 'text' : 'blob'

export const hasNoBody = (status: number): boolean =>
  status === 204 || status === 205 || status === 304

function contentTypeOf(headers: Headers): string | null | undefined {
  try {
    return headers.get('content-type')
  } catch {
    // The `fetch` of a SvelteKit `load` throws for a header that hydration will not have.
    return undefined
  }
}

function parseJson(
  call: Call,
  response: Response,
  label: string,
  text: string,
  asked: ParseAs | undefined,
): unknown {
  const mustParse = isJson(label) || asked === 'json'
  let problem: string | undefined
  try {
    if (mustParse || LOOKS_STRUCTURED.test(text)) return call.plan.json.parse(text)
  } catch {
    // The parser's own message is dropped, since it quotes the body.
    if (mustParse || SURELY_JSON.test(text)) problem = 'broken JSON'
  }
  if (HTML_DOCUMENT.test(text) || (/html/i.test(label) && /^\s*</.test(text))) {
    problem = 'an HTML page instead of JSON'
  }
  if (!problem || !response.ok) return text
  throw new ParseError(
    `${call.plan.label} answered ${response.status} with ${problem}`,
    response,
    text,
  )
}

/** Gives a reply's `data`. Emptiness is judged by the bytes, since proxies get the headers wrong. */
export async function readData(
  call: Call,
  response: Response,
  parseAs: ParseAs | undefined,
): Promise<unknown> {
  if (call.plan.verb === 'HEAD' || hasNoBody(response.status)) return undefined

  const stated = contentTypeOf(response.headers)
  const label = stated ?? ''
  // An error's body is read by its label, whatever was wanted of a success.
  const asked = response.ok ? parseAs : undefined
  if (asked === 'stream') return response.body ?? new Blob().stream()
  if (asked === 'blob' || asked === 'arrayBuffer') return response[asked]()
  if (asked === 'text') return readText(response, label)

  const wanted = asked ?? (response.ok ? call.plan.reads : 'json')
  const isReadable = asked || !label || isJson(label) || isText(label)
  if (wanted === 'blob' || (wanted === 'json' && !isReadable)) {
    const blob = await response.blob()
    return blob.size > 0 || wanted === 'blob' ? blob : undefined
  }
  // SvelteKit puts text into the page as it is, and bytes as the larger base64.
  const text = await (stated === undefined ? response.text() : readText(response, label))
  if (!text) return /^text\//i.test(label) && !asked ? '' : undefined
  return wanted === 'text' ? text : parseJson(call, response, label, text, asked)
}
