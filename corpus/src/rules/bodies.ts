import { isAnyType, isForm, isJson } from '../call'
import { bytesOf } from '../wire'
import { escaped, type Field, fieldRule, pair, type Rule } from './rule'

const hasStyle = (field: Field): boolean =>
  [field.style, field.explode, field.allowReserved].some((one) => one !== undefined)

const textOf = (item: unknown): string =>
  typeof item === 'object' ? JSON.stringify(item) : String(item)

function part(name: string, item: unknown): string {
  const type = typeof item === 'object' ? 'Content-Type: application/json\r\n' : ''
  return bytesOf(`Content-Disposition: form-data; name="${name}"\r\n${type}\r\n${textOf(item)}`)
}

const isData = (value: unknown): boolean =>
  typeof value === 'object' && !([value].flat()[0] instanceof Blob)

export const BODY_RULES: Rule[] = [
  {
    name: 'wildcard-media-type',
    applies: ({ mediaType }) => isAnyType(mediaType) || mediaType === 'application/*+json',
    async expect(call, reference) {
      const mediaType = call.body instanceof Blob ? call.body.type : 'application/json'
      return reference({ ...call, mediaType, content: { [mediaType]: {} } })
    },
  },
  {
    name: 'json-string',
    applies: ({ mediaType, body }) =>
      (isJson(mediaType) || isAnyType(mediaType)) && typeof body === 'string',
    expect: (call, reference) => reference({ ...call, body: JSON.stringify(call.body) }),
  },
  fieldRule(
    'form-array',
    (field) => field.in === 'form' && !hasStyle(field) && Array.isArray(field.value),
    ({ name, value }) => value.map((item: unknown) => pair(name, textOf(item))),
  ),
  fieldRule(
    'multipart-by-type',
    (field) => field.in === 'multipart' && !hasStyle(field) && isData(field.value),
    ({ name, value }) => [value].flat().map((item) => part(name, item)),
  ),
  {
    name: 'form-sub-delimiters',
    applies: ({ mediaType, body }) => isForm(mediaType) && typeof body === 'object',
    async expect(_, reference) {
      const wire = await reference()
      return { ...wire, body: wire.body.map((text) => text.replace(/[!'()*]/g, escaped)) }
    },
  },
]
