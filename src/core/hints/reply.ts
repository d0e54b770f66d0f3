// Servers label scalars carelessly, and `3` alone does not say whether it is a number or a string.
import { ParseError } from '../errors'
import { isJson, isText } from '../media-types'
import { hasNoBody, parseAsFor, readData } from '../response/parse'
import { readText } from '../response/text'
import type { OperationHints } from '../types/hints'
import type { JsonCodec } from '../types/serializers'
import type { ReplyKind, Settings } from './table'

const HTML_PAGE = /^\s*<(!doctype\s+)?html/i
const BASE64 = /^[\w+/\r\n-]*={0,2}\s*$/

interface Reply {
  /** Names the operation in messages. */
  name: string
  response: Response
  label: string
  kinds: readonly ReplyKind[]
  json: JsonCodec
}

function labelOf({ headers }: Response): string {
  try {
    return headers.get('content-type') ?? ''
  } catch {
    // The `fetch` of a SvelteKit `load` throws for a header that hydration will not have.
    return ''
  }
}

function kindOf(value: unknown): ReplyKind {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  return (typeof value === 'bigint' ? 'number' : typeof value) as ReplyKind
}

const takesAnyText = ({ kinds }: Reply): boolean =>
  kinds.includes('string') || kinds.includes('base64')

const takesText = (reply: Reply): boolean => takesAnyText(reply) || reply.kinds.includes('enum')

/** NestJS sends no bytes for `''` and for `null`, and labels only the first. */
function fromEmpty(reply: Reply): '' | null | undefined {
  const takesNull = reply.kinds.includes('null')
  if (takesAnyText(reply) && (reply.label || !takesNull)) return ''
  return takesNull ? null : undefined
}

/** The value of `text` as JSON, unless it is none or is better taken for a bare string. */
function asJson(reply: Reply, text: string): unknown {
  const { kinds, label, json } = reply
  let value: unknown
  try {
    value = json.parse(text)
  } catch {
    return undefined
  }
  if (!takesText(reply)) return value
  if (typeof value !== 'string' && kinds.includes(kindOf(value))) return value
  // Under any other label, quotes are part of the string.
  const isSentAsJson = !label || isJson(label)
  return isSentAsJson && (typeof value === 'string' || value === null) ? value : undefined
}

function fromText(reply: Reply, text: string): unknown {
  if (!text) return fromEmpty(reply)
  const value = asJson(reply, text)
  if (value !== undefined) return value

  const { name, response, label, kinds } = reply
  const isPage = HTML_PAGE.test(text) || (/html/i.test(label) && /^\s*</.test(text))
  const isBroken = isJson(label) && /^\s*[[{]/.test(text) && kinds.some(isStructure)
  const isString = kinds.includes('string') || (takesText(reply) && !isPage)
  if (!response.ok || (isString && !isBroken)) return text
  const problem = isPage ? 'an HTML page instead of JSON' : 'broken JSON'
  throw new ParseError(`${name} answered ${response.status} with ${problem}`, response, text)
}

const isStructure = (kind: ReplyKind): boolean => kind === 'object' || kind === 'array'

/** Spring declares `byte[]` as base64, and sends the bytes themselves. */
async function readBase64(reply: Reply): Promise<unknown> {
  let text = ''
  for (const byte of new Uint8Array(await reply.response.arrayBuffer())) {
    text += String.fromCharCode(byte)
  }
  if (!text) return fromEmpty(reply)
  const value = asJson(reply, text)
  if (value !== undefined) return value
  return BASE64.test(text) && text.replace(/\s/g, '').length % 4 === 0 ? text : btoa(text)
}

async function readDeclared(reply: Reply): Promise<unknown> {
  const { response, label, kinds } = reply
  if (response.ok && kinds.includes('base64') && !isText(label)) return readBase64(reply)
  return fromText(reply, await (label ? readText(response, label) : response.text()))
}

/** Reads by the declared kinds, where the client's own reading, by the label, could miss them. */
export function replyReader({
  replies = {},
  accept,
}: Settings): NonNullable<OperationHints['parse']> {
  const usual = parseAsFor(accept)
  return async (operation, response, asked) => {
    const { ok, status } = response
    const range = `${Math.floor(status / 100)}XX`
    const kinds = replies[status] ?? replies[range] ?? (ok ? undefined : replies.default)
    // `parseAs` and `accept()` give a success another type than the declared one.
    const isOverruled = ok && (asked || operation.parseAs !== usual)
    if (!kinds?.length || isOverruled || hasNoBody(status))
      return readData(operation, response, asked)
    if (ok && usual === 'text') return (await readData(operation, response, asked)) ?? ''
    const { label: name, json } = operation
    return readDeclared({ name, response, label: labelOf(response), kinds, json })
  }
}
