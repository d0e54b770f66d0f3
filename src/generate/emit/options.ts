/** A type that needs no import. */
export type BuiltInType = 'string' | 'number' | 'bigint' | 'boolean' | 'unknown' | 'Date' | 'Blob'

/** A type that one of your modules exports. */
export interface ImportedType {
  /** The name of the export, such as `Uuid`. */
  type: string
  /** The module, as a file in the output folder would import it, such as `../ids.js`. */
  from: string
}

// biome-ignore lint/suspicious/noExplicitAny: callbacks typed for openapi-typescript must fit, and its types are not a dependency
type Foreign = any

/** The options of openapi-typescript that shape types. Its own manual describes them. */
export interface OpenapiTypescriptOptions {
  additionalProperties?: boolean | undefined
  alphabetize?: boolean | undefined
  arrayLength?: boolean | undefined
  conditionalEnums?: boolean | undefined
  dedupeEnums?: boolean | undefined
  /** Off by default in a client, so that a request may leave out a property that has a default. */
  defaultNonNullable?: boolean | undefined
  /** On by default in a client, so that a free-form object takes any property. */
  emptyObjectsUnknown?: boolean | undefined
  enum?: boolean | undefined
  enumValues?: boolean | undefined
  /** Also leaves deprecated operations out of `operations.ts`. */
  excludeDeprecated?: boolean | undefined
  exportType?: boolean | undefined
  generatePathParams?: boolean | undefined
  immutable?: boolean | undefined
  makePathsEnum?: boolean | undefined
  /** Only for the types alone: a client finds a path by its template. */
  pathParamsAsTypes?: boolean | undefined
  propertiesRequiredByDefault?: boolean | undefined
  /** On by default in a client, so that `readOnly` and `writeOnly` are honoured. */
  readWriteMarkers?: boolean | undefined
  rootTypes?: boolean | undefined
  rootTypesKeepCasing?: boolean | undefined
  rootTypesNoSchemaPrefix?: boolean | undefined
  /** Code for the top of `schema.ts`. */
  inject?: string | undefined
  /** Gives a schema's type, as text or as a node of TypeScript 5.9. It wins over `formats`. */
  transform?: ((schema: Foreign, options: Foreign) => object | string | undefined) | undefined
  postTransform?: ((type: Foreign, options: Foreign) => object | undefined) | undefined
  transformProperty?:
    | ((property: Foreign, schema: Foreign, options: Foreign) => object | undefined)
    | undefined
}

/** What `operationName` is told of an operation. */
export interface OperationInfo {
  /** Its `operationId`, if it has one of its own. */
  id: string | undefined
  /** In lower case. */
  method: string
  /** As the document writes it, such as `/pets/{id}`. */
  path: string
  tags: string[]
  /** Empty if it has none. */
  summary: string
  /** The name that it gets otherwise, which follows `names`. */
  defaultName: string
}

/** What shapes the text of the generated files. */
export interface EmitOptions {
  /** The extension of relative imports. The default, `.js`, suits `bundler` and `nodenext`. */
  importExtension?: '.js' | '.ts' | '' | undefined
  /** With `short`, names lose what FastAPI, NestJS or Fastify added: `readItem`, `catsFindAll`. */
  names?: 'full' | 'short' | undefined
  /** Gives an operation's exported name, or `undefined` to keep the default. */
  operationName?: ((operation: OperationInfo) => string | undefined) | undefined
  /** A type for each `format`: `{ uuid: { type: 'Uuid', from: '../ids.js' } }`. With `'Date'` for `date` or `date-time`, the client converts the values too. */
  formats?: Record<string, BuiltInType | ImportedType> | undefined
  /** With `bigint`, the client reads unsafe integers exactly, and types them `number | bigint`. */
  int64?: 'number' | 'bigint' | undefined
  /** Names of further path parameters whose values keep their slashes, such as a file's path. */
  multiSegment?: readonly string[] | undefined
  /** Options for the bundled openapi-typescript, which writes `schema.ts`. */
  openapiTypescript?: OpenapiTypescriptOptions | undefined
  /** Also writes `validators.ts`: a Standard Schema for each model, and what `validate()` checks. */
  validators?: boolean | undefined
  /** Also writes `mocks.ts`: data for each model, and replies for each operation. */
  mocks?: boolean | undefined
  /** Also writes SvelteKit remote functions, for annotated operations and those of `remoteInclude`. */
  sveltekit?: boolean | undefined
  /** The module with `getClient`, as a file in the output folder would import it. The default is `../server/api.js`. */
  remoteClient?: string | undefined
  /** Makes public endpoints of the operations with one of these names or tags, or at or below one of these paths. */
  remoteInclude?: readonly string[] | undefined
  /** A remote file for each first tag (the default), a `single` one, or one for each path to this depth. */
  remoteGroup?: 'tag' | 'single' | number | undefined
  /** Makes a form, where Kit allows one, of each write that has no `x-remote-type`. */
  remoteForms?: boolean | undefined
}
