/** Writes `validators.ts`: a schema for each model, a route for each operation, and the contract. */
import type { JsonObject } from '../../document/openapi/json'
import { compare, type ModelNames, type NamedOperation } from '../../model/names'
import { labelOf } from '../../model/operations'
import { isBareReference, type NamedSchema, type Schema } from '../../model/schema'
import { routeName, type WrittenFile } from '../exports'
import { literal } from '../literal'
import type { EmitOptions } from '../options'
import { quoted } from '../stored/code'
import { pack } from '../stored/pack'
import type { SchemaCode } from '../stored/route'
import { toStored } from '../stored/stored'
import { UNCHECKED } from '../unchecked'
import { routeCode } from './route'

export interface ValidatorsInput {
  document: JsonObject
  names: ModelNames
  operations: NamedOperation[]
}

function importsOf(body: string, { importExtension = '.js', int64 }: EmitOptions): string {
  // Only what is used, for `noUnusedLocals`. Behind a `$`, since a model may be called `Model`.
  const used = (names: string[], prefix: string): string[] =>
    names.filter((name) => body.includes(`$${name}`)).map((name) => `${prefix}${name} as $${name}`)
  const members = [
    ...used(['DocumentContract', 'LazyRoute', 'ModelSchema'], 'type '),
    ...used(['checkBody', 'checkHeaders', 'forRequests', 'readPlainSchema', 'readSchema'], ''),
  ]
  return [
    int64 === 'bigint' && `import { bigintJson as $bigintJson } from 'specfetch/json'`,
    `import { ${members.join(', ')} } from 'specfetch/validator'`,
    body.includes('<$models.') && `import type * as $models from './models${importExtension}'`,
    `import type { paths as $paths } from './schema${importExtension}'`,
  ]
    .map((line) => (line ? `${line}\n` : ''))
    .join('')
}

export function emitValidators(
  { document, names, operations }: ValidatorsInput,
  options: EmitOptions,
): WrittenFile {
  const nameOf = (named: NamedSchema): string => `${names.get(named)?.reply}Schema`

  const read = (schema: Schema, isParameter = false): string => {
    const { stored, references } = toStored(schema, { ...options, isParameter })
    const targets = references.length > 0 ? `, () => [${references.map(nameOf).join(', ')}]` : ''
    const { packed, reader } = pack(stored)
    return `$${reader}(1, ${quoted(packed)}${targets})`
  }
  const code: SchemaCode = (schema, use) => {
    const validator = isBareReference(schema)
      ? nameOf(schema.ref)
      : read(schema, use === 'parameter')
    return use === 'reply' ? validator : `$forRequests(${validator})`
  }

  const exports = new Map([['contract', { isValue: true }]])
  const declare = (type: string, value: string): string => {
    exports.set(`${type}Schema`, { isValue: true })
    return `export const ${type}Schema: $ModelSchema<$models.${type}> =\n  /* @__PURE__ */ ${value}\n`
  }
  const models = [...names]
    .sort(([, a], [, b]) => compare(a.reply, b.reply))
    .flatMap(([named, { reply, request }]) => [
      declare(reply, read(named.schema)),
      ...(request === reply ? [] : [declare(request, `$forRequests(${nameOf(named)})`)]),
    ])

  const routes = operations.map(
    (one) =>
      `export const ${routeName(one)}: $LazyRoute = () => (${routeCode(document, one, code)})\n`,
  )
  const rows = operations.map((one) => `    ${literal(labelOf(one))}: ${routeName(one)},\n`)
  const contract = `/** Every operation's schemas, for \`validate(contract)\` and \`implement(contract, …)\`. */
export const contract: $DocumentContract<$paths> = {
${options.int64 === 'bigint' ? "  '~json': $bigintJson,\n" : ''}  '~routes': {
${rows.join('')}  },
}
`
  const body = [...models, ...routes, contract].join('\n')
  return { source: `${UNCHECKED}${importsOf(body, options)}\n${body}`, exports }
}
