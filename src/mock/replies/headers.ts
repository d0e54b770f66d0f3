import { stringifyJson } from '../../core/request/json'
import { serializeParameter } from '../../core/request/styles'
import { toTexts } from '../../dates/convert'
import { outlineOf } from '../../server/outline'
import type { StoredHeader } from '../format'
import { isValid } from '../valid'
import { makeValue } from '../values'
import { type Asked, type Recipe, recipeOf } from './asked'

/** Marks the target of a mock redirect, which the same route answers with a success. */
export const REDIRECTED = 'mock-redirected'

const NAME = /^[\w!#$%&'*+.^`|~-]+$/
/** These describe the bytes or the connection, so a made-up value would break the reply. */
const OWN_TO_HOST = /^(content-type|transfer-encoding|connection|keep-alive|trailer|upgrade)$/

const ATTEMPTS = 5

interface Sent {
  status: number
  size: number
}

/** A value that has to be true of the reply, or that keeps a client from leaving the mocks. */
function trueValue(name: string, { request }: Asked, { status, size }: Sent): string | undefined {
  const { origin, pathname } = new URL(request.url)
  if (name === 'content-length') return String(size)
  if (name === 'content-encoding') return 'identity'
  // With no `next`, paging ends.
  if (name === 'link') return `<${origin}${pathname}>; rel="first"`
  const isRedirect = status >= 300 && status < 400
  return name === 'location' && isRedirect ? `${origin}${pathname}?${REDIRECTED}` : undefined
}

const HTTP_DATE = 'Mon, 15 Jan 2024 09:30:00 GMT'

/** Standard headers have a syntax that their schemas do not state. */
const USUAL = new Map([
  ['cache-control', 'no-cache'],
  ['content-disposition', 'attachment; filename="download"'],
  ['date', HTTP_DATE],
  ['etag', '"33a64df5"'],
  ['expires', HTTP_DATE],
  ['last-modified', HTTP_DATE],
  ['retry-after', '1'],
  ['set-cookie', 'session=mock; Path=/'],
])

function textOf({ name, explode, json }: StoredHeader, recipe: Recipe): string {
  const { schema, seed } = recipe
  const { parts, kinds } = outlineOf(schema)
  const usual = USUAL.get(name.toLowerCase())
  const hasExamples = recipe.examples.length > 0 || parts.some((part) => '$examples' in part)
  if (usual && !hasExamples && (isValid(schema, usual) || isValid(schema, Number(usual) || usual)))
    return usual

  const wanted = kinds.size > 0 || json ? schema : { type: 'string' as const, allOf: [schema] }
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const examples = attempt === 0 ? recipe.examples : []
    const made = makeValue(wanted, {
      seed: `${seed} ${name} ${attempt}`,
      side: 'reply',
      examples,
      name,
    })
    const value = toTexts(schema, made, 'reply')
    try {
      const text = serializeParameter('header', name, json ? stringifyJson(value) : value, {
        explode: !!explode,
      })
      if (text !== undefined) return text
    } catch {
      // It nests, or has a character that a header cannot hold. Another value may not.
    }
  }
  return ''
}

export function mockHeaders(declared: StoredHeader[], asked: Asked, sent: Sent): Headers {
  const headers = new Headers()
  for (const header of declared) {
    const name = header.name.toLowerCase()
    if (!NAME.test(name) || OWN_TO_HOST.test(name)) continue
    const recipe = recipeOf(header, asked)
    const known = trueValue(name, asked, sent)
    const isKept =
      known !== undefined && (name.startsWith('content-') || isValid(recipe.schema, known))
    headers.set(name, isKept ? known : textOf(header, recipe))
  }
  return headers
}
