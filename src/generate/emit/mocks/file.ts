/** Writes `mocks.ts`: a function for each model, `mockRoutes` and `mockFetch`. */
import type { JsonObject } from '../../document/openapi/json'
import { compare, type ModelNames, type NamedOperation } from '../../model/names'
import { labelOf } from '../../model/operations'
import { isBareReference, type NamedSchema, type Schema } from '../../model/schema'
import { baseUrlsOf } from '../guide'
import { literal } from '../literal'
import type { EmitOptions } from '../options'
import { quoted } from '../stored/code'
import { pack } from '../stored/pack'
import type { SchemaCode } from '../stored/route'
import { toStored } from '../stored/stored'
import { UNCHECKED } from '../unchecked'
import { nameMocks } from './names'
import { type OperationWriter, operationCode, slashedNames } from './operation'

export interface MocksInput {
  document: JsonObject
  url: URL
  names: ModelNames
  operations: NamedOperation[]
}

function importsOf(hasModels: boolean, { importExtension = '.js', int64 }: EmitOptions): string {
  // Behind a `$`, since no name from a document holds one.
  return [
    int64 === 'bigint' && `import { bigintJson as $bigintJson } from 'specfetch/json'`,
    `import * as $mock from 'specfetch/mock'`,
    hasModels && `import type * as $models from './models${importExtension}'`,
    `import type { paths as $paths } from './schema${importExtension}'`,
  ]
    .map((line) => (line ? `${line}\n` : ''))
    .join('')
}

function apiCode(
  { url, operations }: MocksInput,
  writer: OperationWriter,
  options: EmitOptions,
): string {
  const slashed = operations
    .map((one) => [labelOf(one), slashedNames(one, writer)] as const)
    .filter(([, names]) => names.length > 0)
  const rows = operations.map(
    (one) => `${literal(labelOf(one))}: () => (${operationCode(one, writer)}),\n`,
  )
  const members = [
    'format: 1,\n',
    `servers: ${literal(baseUrlsOf(operations, url))},\n`,
    options.int64 === 'bigint' ? 'json: $bigintJson,\n' : '',
    slashed.length > 0 ? `multiSegment: ${literal(Object.fromEntries(slashed), 1)},\n` : '',
    `operations: {\n${indent(rows.join(''))}},\n`,
  ]
  return `const $api = (): $mock.StoredApi => ({\n${indent(members.join(''))}})\n`
}

// Not `^` with the `m` flag, which also sees a line break inside a string from the document.
const indent = (lines: string): string => lines.replace(/[^\n]+/g, '  $&')

// Inferring the type arguments would take the compiler seconds.
const FUNCTIONS = `/** Routes that answer every operation, for msw, Hono or Express. */
export const mockRoutes: $mock.MockRoutes<$paths> = /* @__PURE__ */ $mock.routesFor<$paths>($api)

/** A \`fetch\` that answers every operation, under any base URL. */
export const mockFetch: $mock.MockFetch<$paths> = /* @__PURE__ */ $mock.fetchFor<$paths>($api)
`

export function emitMocks(input: MocksInput, options: EmitOptions): string {
  const { document, names } = input
  const nameOf = (named: NamedSchema): string => `$${names.get(named)?.reply}$schema`

  const read = (schema: Schema, use: Parameters<SchemaCode>[1]): string => {
    const { stored, references } = toStored(schema, {
      ...options,
      isParameter: use === 'parameter',
      withExamples: use === 'reply',
    })
    const targets = references.length > 0 ? `, () => [${references.map(nameOf).join(', ')}]` : ''
    return `$mock.readSchema(1, ${quoted(pack(stored).packed)}${targets})`
  }
  const code: SchemaCode = (schema, use) =>
    isBareReference(schema) ? nameOf(schema.ref) : read(schema, use)

  const sorted = [...names].sort(([, a], [, b]) => compare(a.reply, b.reply))
  const functions = nameMocks(sorted.flatMap(([, { reply, request }]) => [reply, request]))
  const models = sorted.map(([named, { reply, request }]) => {
    const declare = (type: string, side: string): string =>
      `export const ${functions.get(type)}: $mock.ModelMock<$models.${type}> =\n  /* @__PURE__ */ $mock.modelFor(${nameOf(named)}, ${literal(reply)}, '${side}')\n`
    return [
      // Annotated, since a schema that refers to itself has no inferred type.
      `const ${nameOf(named)}: ReturnType<typeof $mock.readSchema<unknown>> = /* @__PURE__ */ ${read(named.schema, 'reply')}\n`,
      declare(reply, 'reply'),
      request === reply ? '' : declare(request, 'request'),
    ].join('')
  })

  const writer = { document, code, multiSegment: options.multiSegment ?? [] }
  const body = [...models, apiCode(input, writer, options), FUNCTIONS].join('\n')
  return `${UNCHECKED}${importsOf(models.length > 0, options)}\n${body}`
}
