import { findIssues } from './check'
import type { Linked } from './format'
import { addFurtherRules } from './further/rules'
import { link } from './link'
import { linkedOf, type Sided } from './linked'
import type { Extension } from './node'
import type { Formats, SchemaIssue } from './run'

export type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] }

/** A synchronous [Standard Schema](https://standardschema.dev). A value that fits comes back as it is. */
export interface ModelSchema<out T> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (
      value: unknown,
      options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
    ) => SchemaResult<T>
    readonly types?: { readonly input: T; readonly output: T } | undefined
  }
}

interface Source extends Sided {
  formats?: Formats | undefined
}

function createSchema<T>(load: () => Source): ModelSchema<T> {
  let source: Source | undefined
  const linked = (): Source => (source ??= load())
  const standard: ModelSchema<T>['~standard'] = {
    version: 1,
    vendor: 'specfetch',
    validate(value, options) {
      const { root, side, formats } = linked()
      const asked = options?.libraryOptions?.formats as Formats | undefined
      const issues = findIssues(root, value, side, asked ?? formats)
      return issues ? { issues } : { value: value as T }
    },
  }
  return { '~standard': standard, '~linked': linked } as ModelSchema<T>
}

const sourceOf = (schema: unknown): Source => linkedOf(schema) as Source

type References = () => readonly ModelSchema<unknown>[]

function read<T>(
  format: 1,
  json: string,
  references?: References,
  extension?: Extension,
): ModelSchema<T> {
  if (format !== 1) throw new TypeError(`Validators of format ${format} need a newer specfetch`)
  const target = (index: number): Linked => sourceOf(references?.()[index]).root
  return createSchema(() => ({ root: link(JSON.parse(json), target, extension), side: 'reply' }))
}

/** For generated code: a schema from its stored form, for replies. It is read on first use. */
export const readSchema = <T>(format: 1, json: string, references?: References): ModelSchema<T> =>
  read(format, json, references, addFurtherRules)

/** For generated code: `readSchema` for a schema with only common keywords, which bundles smaller. */
export const readPlainSchema: <T>(
  format: 1,
  json: string,
  references?: References,
) => ModelSchema<T> = read

/** The same schema for requests: `writeOnly` properties may be required, and `readOnly` ones are not. */
export const forRequests = <T>(schema: ModelSchema<unknown>): ModelSchema<T> =>
  createSchema(() => ({ ...sourceOf(schema), side: 'request' }))

/** The same schema, which also checks each format that `formats` has a test for. */
export function checkingFormats<T>(schema: ModelSchema<T>, formats: Formats): ModelSchema<T> {
  if (!('~linked' in Object(schema)))
    throw new TypeError('withFormats() takes a schema from validators.ts')
  return createSchema(() => ({ ...sourceOf(schema), formats }))
}
