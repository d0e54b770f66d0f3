import type { EmitOptions } from './emit/options'

// biome-ignore lint/suspicious/noExplicitAny: a patch typed with any package's OpenAPI types must fit, as must a document that breaks them
type ParsedDocument = any

// biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` must fit
type Patched = object | undefined | void

/** How to generate the client of one API. */
export interface ApiConfig extends EmitOptions {
  /** A file path, an `http:`, `https:` or `file:` URL, `-` for standard input, or the document itself: an object, its text or its bytes. */
  input: string | URL | object
  /** The folder to write the client to. A `.ts` or `.d.ts` file gets the types alone, as does `-`, which is standard output. */
  output: string
  /** Headers for a private `input` URL. No other origin gets them. An unset value is an error. */
  headers?: Record<string, string | undefined> | undefined
  /** The seconds that each download may take. The default is 60. */
  timeout?: number | undefined
  /** Edits the parsed `input` before anything checks it. Change it in place, or return a new one. */
  patch?: ((document: ParsedDocument) => Patched | Promise<Patched>) | undefined
  /** Keeps only the operations with one of these tags, or at or below one of these paths. */
  include?: readonly string[] | undefined
  /** Leaves out the operations with one of these tags, or at or below one of these paths. */
  exclude?: readonly string[] | undefined
  /** Leaves out whatever is marked `x-internal: true`. Give a name for a mark other than `x-internal`. */
  excludeInternal?: boolean | string | undefined
}

/** What a config file holds: one API or several. Paths are relative to that file. */
export type Config = ApiConfig | readonly ApiConfig[]

/** The options of `generate()`. */
export interface GenerateOptions extends ApiConfig {
  /** Writes and removes nothing. The result tells what would change. */
  dryRun?: boolean | undefined
}

/** What `generate()` did. Every path is absolute. */
export interface GenerateResult {
  /** Each file of the client, or the one file of types. Standard output is none. */
  files: string[]
  /** Those of `files` that were missing or had other text. */
  changed: string[]
  /** Files of the earlier client that this one does not have. */
  removed: string[]
  /** How many operations the client has. */
  operationCount: number
  /** Faults in the document that the generator worked around. */
  warnings: string[]
}
