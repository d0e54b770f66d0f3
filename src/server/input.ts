import type { Route as Schemas } from '../contract/define'
import { clipField } from '../contract/limits'
import { type Issue, type Outcome, runBodySchema, runSchema, type Schema } from '../contract/schema'
import { nestBrackets } from './brackets'
import { checkBytes } from './bytes'
import { anyCase, hasFields, parseBody, refuseJsonAsForm, toFields, UnsupportedBody } from './read'

type Part = 'path' | 'query' | 'header' | 'body'

const check = async (schema: Schema | undefined, value: unknown, part: Part): Promise<Outcome> =>
  schema
    ? part === 'body'
      ? runBodySchema(schema, value)
      : runSchema(schema, value, part)
    : { value }

/** `tag=a` may be a string or an array of one. Only the schema knows, so it is offered both. */
async function checkFields(
  schema: Schema | undefined,
  value: unknown,
  part: Part,
): Promise<Outcome> {
  if (!schema) return { value }
  const fields = Object.entries(value ?? {})
  const first = await check(schema, nestBrackets(fields), part)
  if (!first.issues) return first
  const refused = (issues: Issue[] = []): Set<string> => {
    const named = new Set(issues.map(({ field }) => field))
    return new Set(
      fields.map(([name]) => name).filter((name) => named.has(clipField(`${part}.${name}`))),
    )
  }
  const withArrays = (names: Set<string>): Promise<Outcome> => {
    const wrapped = fields.map(([name, item]): [string, unknown] => [
      name,
      names.has(name) ? [item].flat() : item,
    ])
    return check(schema, nestBrackets(wrapped), part)
  }
  const names = refused(first.issues)
  if (names.size === 0) return first
  const second = await withArrays(names)
  const refusedTwice = refused(second.issues)
  if (refusedTwice.size === 0) return second
  // Where an array did not help, the issue should speak of the value as it was sent.
  return withArrays(new Set([...names].filter((name) => !refusedTwice.has(name))))
}

async function readPath(schema: Schema | undefined, pairs: [string, string][]): Promise<Outcome> {
  const decoded: [string, string][] = []
  for (const [name, text] of pairs) {
    try {
      decoded.push([name, decodeURIComponent(text)])
    } catch {
      return { issues: [{ field: `path.${name}`, message: 'Its percent-encoding is broken' }] }
    }
  }
  return check(schema, Object.fromEntries(decoded), 'path')
}

async function readBody(
  schema: Schema | undefined,
  request: Request,
  parsed: { body: unknown } | undefined,
): Promise<Outcome> {
  const mediaType = request.headers.get('content-type') ?? ''
  let body = parsed?.body
  if (!parsed && request.body) {
    // Outside the `try`: a host's size limit fails the read, and the host must hear of it.
    const bytes = await request.arrayBuffer()
    try {
      body = await parseBody(bytes, mediaType)
    } catch (error) {
      if (error instanceof UnsupportedBody) throw error
      const message = `It is not valid ${mediaType.split(';')[0]}`
      return { issues: [{ field: 'body', message }] }
    }
    // By its tag, since `Blob` may be another class than the one that `Response` makes.
    const isBytes = Object.prototype.toString.call(body) === '[object Blob]'
    if (schema && isBytes) return checkBytes(schema, body as Blob, mediaType)
  }
  if (schema) refuseJsonAsForm(body, mediaType)
  return (hasFields(mediaType) ? checkFields : check)(schema, body, 'body')
}

/** What a handler is given, or everything that is wrong with the request. */
export interface Input {
  input: Record<string, unknown>
  issues: Issue[]
}

export async function readInput(
  schemas: Schemas,
  request: Request,
  variables: [string, string][],
  parsed: { body: unknown } | undefined,
): Promise<Input> {
  const outcomes: Record<Part, Outcome> = {
    path: await readPath(schemas.path, variables),
    query: await checkFields(schemas.query, toFields(new URL(request.url).searchParams), 'query'),
    header: await check(schemas.header, anyCase(Object.fromEntries(request.headers)), 'header'),
    body: await readBody(schemas.body, request, parsed),
  }
  const input: Record<string, unknown> = { request }
  for (const [part, outcome] of Object.entries(outcomes)) {
    if (!outcome.issues) input[part] = outcome.value
  }
  return { input, issues: Object.values(outcomes).flatMap(({ issues = [] }) => issues) }
}
