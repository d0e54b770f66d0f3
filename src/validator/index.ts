export type { DocumentContract, LazyRoute } from '../contract/document'
export { formats, withFormats } from './formats'
export { forRequests, type ModelSchema, readPlainSchema, readSchema } from './model-schema'
export type { Formats } from './run'
