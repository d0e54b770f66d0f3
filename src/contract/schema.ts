import { clipField, clipMessage, MOST_ISSUES } from './limits'

// The part of Standard Schema (standardschema.dev) that we use, so that there is no dependency.

interface StandardIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type StandardResult =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] }

/** A schema from any library that implements Standard Schema, such as Zod, Valibot or ArkType. */
export interface Schema {
  readonly '~standard': {
    readonly version: 1
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined
  }
}

type Inferred<S, Side> = S extends Schema
  ? 'types' extends keyof S['~standard']
    ? NonNullable<S['~standard']['types']>[Side & ('input' | 'output')]
    : unknown
  : S

export type InputOf<S> = Inferred<S, 'input'>
export type OutputOf<S> = Inferred<S, 'output'>

/** One thing that a schema refused. */
export interface Issue {
  /** Where it is, with dots: `body.tags.0.name`. */
  readonly field: string
  /** The schema library's own words, which may quote the value. */
  readonly message: string
}

export type Outcome = { value: unknown; issues?: undefined } | { issues: Issue[] }

/** The first issues, with long texts cut short: what a reply or an error may hold. */
export const capIssues = (issues: readonly Issue[]): Issue[] =>
  issues.slice(0, MOST_ISSUES).map((issue) => ({
    ...issue,
    field: clipField(issue.field),
    message: clipMessage(String(issue.message)),
  }))

export const isSchema = (value: unknown): value is Schema =>
  typeof (value as Schema | undefined)?.['~standard']?.validate === 'function'

/** Runs one schema, sync or async. Each issue's field starts with `root`, such as `query`. */
export async function runSchema(
  schema: Schema,
  value: unknown,
  root: string,
  ...options: [{ libraryOptions: object }] | []
): Promise<Outcome> {
  const result = await schema['~standard'].validate(value, ...(options as []))
  if (!result.issues) return { value: result.value }
  // Not `map`, since some libraries give subclasses of Array.
  const issues = Array.from(result.issues, ({ path = [], message }) => {
    const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step))
    return { field: clipField([root, ...keys.map(clipField)].join('.')), message }
  })
  return { issues }
}

/** Runs the schema of a request body. A missing body counts as `{}` if the schema needs one. */
export async function runBodySchema(schema: Schema, body: unknown): Promise<Outcome> {
  const outcome = await runSchema(schema, body, 'body')
  if (body !== undefined || !outcome.issues) return outcome
  const asEmpty = await runSchema(schema, {}, 'body')
  return asEmpty.issues ? outcome : asEmpty
}
