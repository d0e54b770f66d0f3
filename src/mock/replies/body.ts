// Makes the bytes of one body, in the way of its media type.
import { isSequence } from '../../core/hints/sequences'
import { asUtf8, isForm, isJson, isText, JSON_TYPE, otherCharset } from '../../core/media-types'
import { encodeBody } from '../../core/request/body'
import { stringifyJson } from '../../core/request/json'
import { isBytes, isRecord } from '../../core/request/kinds'
import { toTexts } from '../../dates/convert'
import { mayBeFile, outlineOf } from '../../server/outline'
import { EVENTS } from '../../stream/media'
import { makeValue } from '../values'
import type { Offer } from './accept'
import { type Asked, type Recipe, recipeOf } from './asked'
import { echoPath } from './echo'
import { asFailure } from './failure'
import { sampleFile } from './files'
import { endPaging } from './paging'
import { eventsText, linesText } from './streams'
import { toCsv, toXml } from './texts'

type Content = NonNullable<RequestInit['body']>

const BOUNDARY = 'specfetch-mock-boundary'
const CODEC = { parse: JSON.parse, stringify: stringifyJson }

function concreteType(type: string, isFile: boolean): string {
  if (!type.includes('*')) return otherCharset(type) ? asUtf8(type) : type
  if (type.startsWith('text/')) return 'text/plain'
  if (type.startsWith('image/')) return 'image/png'
  if (/^(\*|application)\//.test(type)) return isFile ? 'application/octet-stream' : JSON_TYPE
  return type.replace('*', 'octet-stream')
}

function dataOf(recipe: Recipe, asked: Asked, status: number): unknown {
  const { schema } = recipe
  const made = makeValue(schema, { ...recipe, side: 'reply' })
  const value =
    status < 400
      ? endPaging(schema, echoPath(recipe, made, asked), asked.query)
      : asFailure(recipe, made, status)
  return toTexts(schema, value, 'reply')
}

function written(value: unknown, label: string): Content {
  if (isBytes(value)) return value as Blob
  if (isJson(label)) return stringifyJson(value) ?? 'null'
  if (typeof value !== 'object' || value === null) return String(value)
  if (/[/+]xml\b/i.test(label)) return toXml(value)
  if (/\/(csv|tab-separated-values)\b/i.test(label))
    return toCsv(value, /csv/i.test(label) ? ',' : '\t')
  const hasFields = isForm(label) || /^multipart\/form-data/i.test(label)
  // JSON is YAML too, and the most readable guess for any other type.
  return hasFields && isRecord(value)
    ? encodeBody(value, label, CODEC)
    : (stringifyJson(value) ?? '')
}

function contentOf(
  { body }: Offer,
  label: string,
  recipe: Recipe,
  data: (recipe: Recipe) => unknown,
): Content {
  if (EVENTS.pattern.test(label)) return eventsText(recipe, body.form)
  if (body.form === 'items' || isSequence(label)) return linesText(recipe, label)
  const { schema, examples } = recipe
  if (isJson(label) && !mayBeFile(schema)) return written(data(recipe), label)

  // An example of XML or CSV is the text itself, whatever structure the schema gives it.
  const { kinds, parts } = outlineOf(schema)
  const isFree = kinds.size === 0 || mayBeFile(schema)
  const text = examples.find((one) => typeof one === 'string')
  const isStructure = kinds.has('object') || kinds.has('array')
  if (text !== undefined && (isStructure || (isFree && isText(label)))) return text
  const isAnyText =
    kinds.has('string') &&
    parts.every((part) => Object.keys(part).every((key) => /^(type|\$ref)$/.test(key)))
  if (!isFree && (!isAnyText || text !== undefined)) return written(data(recipe), label)
  return sampleFile(label, String(data({ ...recipe, schema: { type: 'string' } })))
}

export async function mockBody(
  offer: Offer,
  asked: Asked,
  status: number,
): Promise<{ label: string; bytes: ArrayBuffer }> {
  const recipe = recipeOf(offer.body, asked)
  const label = concreteType(offer.type, mayBeFile(recipe.schema))
  const content = new Response(contentOf(offer, label, recipe, (one) => dataOf(one, asked, status)))
  const [, boundary] = content.headers.get('content-type')?.split('boundary=') ?? []
  if (!boundary) return { label, bytes: await content.arrayBuffer() }
  // The platform gives each form a random boundary.
  const form = new Response((await content.text()).replaceAll(boundary, BOUNDARY))
  return { label: `multipart/form-data; boundary=${BOUNDARY}`, bytes: await form.arrayBuffer() }
}
