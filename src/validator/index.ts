export type { DocumentContract, LazyRoute } from '../contract/document'
export { formats, withFormats } from './formats'
export { forRequests, type ModelSchema, readSchema } from './model-schema'
export type { Formats } from './run'
