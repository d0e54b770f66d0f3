// Has the compiler read each mock as a literal, so that a key which its type lacks is an error too.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { typeErrors } from '../compile'

export interface Typed {
  label: string
  type: string
  value: unknown
}

const FILE = '\0file'
const HEAD = [
  `import type * as models from './models.js'`,
  `import type { paths } from './schema.js'`,
  'export type Used = [paths, typeof models]',
]

const literalOf = (value: unknown): string =>
  JSON.stringify(value, (_, member) => (member instanceof Blob ? FILE : member))
    .replaceAll(JSON.stringify(FILE), 'new Blob()')
    .replace(/[\u2028\u2029]/g, ' ')

function errorsOf(values: Typed[], output: string, write: (value: unknown) => string) {
  const file = join(output, 'mocked.ts')
  const lines = values.map(
    ({ type, value }, index) => `export const mock${index}: ${type} = ${write(value)}`,
  )
  writeFileSync(file, [...HEAD, ...lines].join('\n'))
  return typeErrors([file]).map((error) => {
    const line = Number(/:(\d+) /.exec(error)?.[1])
    return { typed: values[line - HEAD.length - 1], error }
  })
}

export function misfitsOf(values: Typed[], output: string): string[] {
  const errors = errorsOf(values, output, literalOf)
  // Where open branches overlap, a mock rules one out by a `null` for one of that branch's
  // properties. It fits its own branch, but the compiler holds a literal against every branch.
  const nulls = errors.filter(({ typed, error }) => {
    const unknownKey = /TS2353 .* and '(".*")' does not exist/.exec(error)?.[1]
    if (unknownKey && literalOf(typed?.value).includes(`${unknownKey}:null`)) return true
    return error.includes(`Type 'null' is not assignable`)
  })
  const retried = [...new Set(nulls.flatMap(({ typed }) => typed ?? []))]
  const asValue = (value: unknown): string => `{} as unknown as ${JSON.stringify(value)}`
  return [
    ...errors.filter(({ typed }) => !typed || !retried.includes(typed)),
    ...(retried.length > 0 ? errorsOf(retried, output, asValue) : []),
  ].map(({ typed, error }) => `${typed?.label}: does not fit its type: ${error}`)
}
