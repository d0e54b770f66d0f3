// Reads a request's body by what a generated route says of its media type.
import { type DocumentRoute, mediaKey } from '../contract/document'
import type { Issue, Schema } from '../contract/schema'
import { isForm, isJson, JSON_TYPE, otherCharset } from '../core/media-types'
import { isBytes, isRecord } from '../core/request/kinds'
import type { Linked } from '../validator/format'
import { linkedOf } from '../validator/linked'
import { bestOf } from './coerce'
import { itemOf, mayBeFile, memberOf, outlineOf } from './outline'
import { readPairs } from './pairs'
import { hasFields, parseBody, refuseJsonAsForm, UnsupportedBody } from './read'
import type { Reader } from './styles'

export type Read = { value: unknown; schema?: Schema | null | undefined } | { issues: Issue[] }

export const rootOf = (schema: unknown): Linked => linkedOf(schema)?.root ?? true

/** A part with a content type arrives as a file, although it may hold a field's text or JSON. */
async function withTextParts(root: Linked, fields: object): Promise<Record<string, unknown>> {
  const read = async (schema: Linked, part: unknown): Promise<unknown> => {
    if (Array.isArray(part)) return Promise.all(part.map((item) => read(schema, item)))
    const takesFile = mayBeFile(schema) || mayBeFile(itemOf(schema, 0))
    if (!isBytes(part) || takesFile || outlineOf(schema).kinds.size === 0) return part
    const bytes = await new Response(part as Blob).arrayBuffer()
    try {
      return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    } catch {
      return part
    }
  }
  const entries = Object.entries(fields).map(async ([name, part]) => [
    name,
    await read(memberOf(root, name), part),
  ])
  return Object.fromEntries(await Promise.all(entries))
}

async function readFields(
  route: DocumentRoute,
  root: Linked,
  body: object,
  { label, parse }: { label: string; parse: Reader['parse'] },
): Promise<unknown> {
  refuseJsonAsForm(body, label)
  const sent = await withTextParts(root, body)
  const fields = route.fields?.[isForm(label) ? 'form' : 'multipart'] ?? {}
  const pairs = { sent, fields, isBody: true, decode: String, parse }
  // Branches may give one name different types.
  const branches = outlineOf(root).parts.flatMap(({ anyOf = [], oneOf = [] }) => [
    ...anyOf,
    ...oneOf,
  ])
  return bestOf(
    root,
    [root, ...branches].map((branch) => readPairs(root, pairs, branch)),
  )
}

export async function readDocumentBody(
  route: DocumentRoute,
  request: Request,
  parsed: { body: unknown } | undefined,
  parse: Reader['parse'],
): Promise<Read> {
  const content = route.body ?? {}
  const types = Object.keys(content)
  const given = request.headers.get('content-type') ?? ''
  // Outside the `try`: a host's size limit fails the read, and the host must hear of it.
  const bytes = parsed ? undefined : await request.arrayBuffer()
  // Express 4 leaves `{}` where no body came.
  const isEmpty = bytes
    ? bytes.byteLength === 0 && !isForm(given)
    : parsed?.body === undefined ||
      (request.headers.get('content-length') === '0' && !isForm(given))
  if (isEmpty) return { value: undefined }

  const fallback = given ? isJson(given) && types.find(isJson) : (types.find(isJson) ?? types[0])
  const key = mediaKey(content, given) ?? (fallback || '')
  if (!key && types.length > 0) throw new UnsupportedBody(`Send it as ${types.join(' or ')}`)
  const schema = content[key]
  const root = rootOf(schema)
  const label = given || (isJson(key) ? JSON_TYPE : key)

  let value = parsed?.body
  try {
    if (bytes && mayBeFile(root)) value = new Blob([bytes], { type: given })
    else if (bytes && isJson(label) && !otherCharset(label))
      value = parse(new TextDecoder().decode(bytes))
    else if (bytes) value = await parseBody(bytes, label)
  } catch (error) {
    if (error instanceof UnsupportedBody) throw error
    return { issues: [{ field: 'body', message: `It is not valid ${label.split(';')[0]}` }] }
  }
  if (hasFields(label) && isRecord(value)) {
    return { value: await readFields(route, root, value, { label, parse }), schema }
  }
  if (!isBytes(value) || mayBeFile(root)) return { value, schema }
  if (schema && isJson(key)) throw new UnsupportedBody(`Send it as ${JSON_TYPE}`)
  return { value }
}
