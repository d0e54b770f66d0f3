import { ParseError } from '../errors'
import { isJson, isText } from '../media-types'
import type { Reading } from '../types/hints'
import type { ParseAs } from '../types/parse-as'
import { readText } from './text'

export const parseAsFor = (accept: string | undefined): ParseAs =>
  !accept || isJson(accept) ? 'json' : isText(accept) ? 'text' : 'blob'

export const hasNoBody = (status: number): boolean =>
  status === 204 || status === 205 || status === 304

/** Gives a reply's `data`. Emptiness is judged by the bytes, since proxies get the headers wrong. */
export async function readData(
  plan: Reading,
  response: Response,
  parseAs: ParseAs | undefined,
): Promise<unknown> {
  const { ok, status } = response
  if (plan.method === 'HEAD' || hasNoBody(status)) return undefined

  let label = ''
  let read = readText
  try {
    label = response.headers.get('content-type') ?? ''
  } catch {
    // The `fetch` of a SvelteKit `load` throws for a header that hydration will not have.
    read = () => response.text()
  }
  // An error's body is read by its label, whatever was wanted of a success.
  const asked = ok ? parseAs : undefined
  if (asked === 'stream') return response.body ?? new Blob().stream()
  if (asked === 'text') return readText(response, label)

  const wanted = ok ? (parseAs ?? plan.parseAs) : 'json'
  if (wanted === 'blob' || wanted === 'arrayBuffer') return response[wanted]()
  if (wanted === 'json' && !asked && label && !isJson(label) && !isText(label)) {
    const blob = await response.blob()
    return blob.size ? blob : undefined
  }
  // SvelteKit puts text into the page as it is, and bytes as the larger base64.
  const text = await read(response, label)
  if (!text) return /^text\//i.test(label) && !asked ? '' : undefined
  if (wanted === 'text') return text

  const mustParse = isJson(label) || asked === 'json'
  let problem: string | undefined
  try {
    if (mustParse || /^\s*[[{]/.test(text)) return plan.json.parse(text)
  } catch {
    // Plain text may start with a bracket (`[info] …`), but not with a member's name.
    // The parser's own message is dropped, since it quotes the body.
    if (mustParse || /^[\s[]*{\s*"/.test(text)) problem = 'broken JSON'
  }
  if (/^\s*<(!doctype\s+)?html/i.test(text) || (/html/i.test(label) && /^\s*</.test(text))) {
    problem = 'an HTML page instead of JSON'
  }
  if (!problem || !ok) return text
  throw new ParseError(`${plan.label} answered ${status} with ${problem}`, response, text)
}
