// Serves an operation of a generated contract: checked input of the document's types, and dates as text.
import { missing } from '../contract/checker'
import {
  type DocumentContract,
  type DocumentRoute,
  mediaKey,
  statusKey,
} from '../contract/document'
import { type Issue, type Outcome, runSchema } from '../contract/schema'
import { isJson } from '../core/media-types'
import { isRaw } from '../core/request/kinds'
import { DateError, toDates, toTexts } from '../dates/convert'
import { type Read, readDocumentBody, rootOf } from './document-body'
import { LOCATIONS, readParameters } from './document-parameters'
import type { Input } from './input'
import { anyCase } from './read'
import { type Reply, toHeaders } from './reply'

async function check(read: Read, part: string, required: string[] = []): Promise<Outcome> {
  if ('issues' in read) return read
  const { value, schema } = read
  const absent = required.filter((name) => !Object.hasOwn(value as object, name))
  const found = (schema && (await runSchema(schema, value, part)).issues) || []
  const issues = [...absent.map((name) => missing(`${part}.${name}`)), ...found]
  if (issues.length > 0) return { issues }
  try {
    return { value: toDates(rootOf(schema), value, 'request') }
  } catch (error) {
    if (!(error instanceof DateError)) throw error
    return { issues: [{ field: [part, ...error.path].join('.'), message: error.problem }] }
  }
}

export async function readDocumentInput(
  { route, path, contract }: { route: DocumentRoute; path: string; contract: DocumentContract },
  request: Request,
  variables: [string, string][],
  parsed: { body: unknown } | undefined,
): Promise<Input> {
  const parse = contract['~json']?.parse ?? JSON.parse
  const input: Record<string, unknown> = { request }
  const issues: Issue[] = []
  const add = (part: string, outcome: Outcome): void => {
    if (outcome.issues) issues.push(...outcome.issues)
    else input[part] = part === 'header' ? anyCase(outcome.value as object) : outcome.value
  }

  for (const location of LOCATIONS) {
    const read = readParameters(route, location, { request, path, variables, parse })
    add(location, await check(read, location, route.required?.[location]))
  }
  const body = await readDocumentBody(route, request, parsed, parse)
  const isMissing = route.required?.body && 'value' in body && body.value === undefined
  add('body', isMissing ? { issues: [missing('body')] } : await check(body, 'body'))
  return { input, issues }
}

/** A JSON reply gets its declared media type, and each `Date` the text of its format. */
export function asDeclared(route: DocumentRoute, reply: Reply): Reply {
  const content = route.replies[statusKey(route, reply.status) ?? '']
  if (!content || reply.body === undefined || isRaw(reply.body)) return reply
  const headers = toHeaders(reply.headers)
  const key = mediaKey(content, headers.get('content-type')) ?? Object.keys(content).find(isJson)
  if (!key) return reply
  if (!headers.has('content-type') && !key.includes('*')) headers.set('content-type', key)
  return { ...reply, headers, body: toTexts(rootOf(content[key]), reply.body, 'reply') }
}
