import { isRecord } from '../openapi'
import { escaped, type Field, fieldRule, pair, type Rule } from './rule'

const isStyledQuery = (field: Field): boolean => field.in === 'query' && !field.content

const isNested = (value: unknown): boolean =>
  typeof value === 'object' && Object.values(value ?? {}).some((one) => typeof one === 'object')

const bracketed = (name: string, value: unknown): string[] =>
  typeof value === 'object'
    ? Object.entries(value ?? {}).flatMap(([key, member]) => bracketed(`${name}[${key}]`, member))
    : [pair(name, value)]

const isExplodedForm = ({ style = 'form', explode = true }: Field): boolean =>
  style === 'form' && explode

function queryPairs(field: Field): string[] {
  if (!isRecord(field.value) || !isExplodedForm(field)) return bracketed(field.name, field.value)
  return Object.entries(field.value).flatMap(([name, member]) =>
    Array.isArray(member) && !isNested(member)
      ? member.map((item) => pair(name, item))
      : bracketed(name, member),
  )
}

const membersOf = (field: Field): string[] =>
  isStyledQuery(field) && isExplodedForm(field) && isRecord(field.value)
    ? Object.keys(field.value)
    : []

// The URL parser escapes an apostrophe in a query, whoever wrote it.
const withReserved = (text: unknown): string => String(text).replace(/[^:/?@!$()*,;=]/gu, escaped)

const keepsSlashes = (field: Field): boolean =>
  field.in === 'path' &&
  (field['x-multi-segment'] || field['x-ms-skip-url-encoding'] || /^\+|\+$/.test(field.name))

export const URL_RULES: Rule[] = [
  {
    name: 'server-without-scheme',
    applies: ({ servers }) => servers?.[0]?.url.startsWith('//'),
    expect: (call, reference) =>
      reference({
        ...call,
        servers: call.servers?.map((server) => ({ ...server, url: `https:${server.url}` })),
      }),
  },
  {
    name: 'path-fragment',
    applies: ({ path }) => path.includes('#'),
    expect: (call, reference) => reference({ ...call, path: call.path.replace(/#.*/, '') }),
  },
  {
    name: 'multi-segment',
    applies: ({ parameters }) => parameters.some(keepsSlashes),
    expect: (call, reference) =>
      reference({
        ...call,
        path: call.parameters
          .filter(keepsSlashes)
          .reduce(
            (path, { name, value }) =>
              path.replaceAll(`{${name}}`, escaped(value).replaceAll('%2F', '/')),
            call.path,
          ),
        parameters: call.parameters.filter((parameter) => !keepsSlashes(parameter)),
      }),
  },
  {
    name: 'irregular-template',
    applies: ({ path }) => path.includes('{') && /[?"]|\/\//.test(path),
    expect(call, reference) {
      const inPath = call.parameters.filter((parameter) => parameter.in === 'path')
      return reference({
        ...call,
        path: inPath.reduce(
          (path, { name, value }) => path.replaceAll(`{${name}}`, escaped(value)),
          call.path,
        ),
        parameters: call.parameters.filter((parameter) => !inPath.includes(parameter)),
      })
    },
  },
  fieldRule(
    'unnamed-parameter',
    (field) => isStyledQuery(field) && field.name === '',
    ({ value }) => [pair('', value)],
  ),
  fieldRule('nested-query', (field) => isStyledQuery(field) && isNested(field.value), queryPairs),
  fieldRule(
    'shared-member-names',
    (field, { parameters }) =>
      parameters.some(
        (other) =>
          other !== field && membersOf(other).some((key) => membersOf(field).includes(key)),
      ),
    queryPairs,
  ),
  fieldRule(
    'escaped-pipe',
    (field) =>
      isStyledQuery(field) &&
      field.style === 'pipeDelimited' &&
      !field.explode &&
      Array.isArray(field.value),
    ({ name, value }) => [pair(name, value.join('|'))],
  ),
  fieldRule(
    'allow-reserved',
    (field) =>
      isStyledQuery(field) &&
      field.allowReserved &&
      isExplodedForm(field) &&
      !isRecord(field.value),
    ({ name, value }) => [value].flat().map((item) => `${escaped(name)}=${withReserved(item)}`),
  ),
]
