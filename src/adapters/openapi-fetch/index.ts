export { defaultBodySerializer } from './body'
export { createClient as default, createPathBasedClient, wrapAsPathBasedClient } from './client'
export { mergeHeaders } from './headers'
export { serializeArrayParam, serializeObjectParam, serializePrimitiveParam } from './parameters'
export { randomID } from './run'
export type * from './types'
export {
  createFinalURL,
  createQuerySerializer,
  defaultPathSerializer,
  removeTrailingSlash,
} from './url'
