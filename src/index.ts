export { Fetcher } from './core/client/fetcher'
export { arrayRequestBody } from './core/client/flat'
export { ApiError, ParseError, RequestError } from './core/errors'
export { readHints } from './core/hints/read'
export type { Bytes, Multipart, RequestBody } from './core/types/body'
export type { Client, Endpoint, GroupedOperation, PathItem, Styles } from './core/types/client'
export type {
  FetchArgType,
  FetchErrorType,
  FetchReturnType,
  OpArgType,
  OpDefaultReturnType,
  OpReturnType,
  TypedFetch,
} from './core/types/compat'
export type {
  CallOptions,
  ClientInit,
  FetcherConfig,
  HeadersInput,
  Transport,
} from './core/types/config'
export type { Method, PathsWithMethod } from './core/types/document'
export type { GroupedArgs } from './core/types/grouped'
export type { Hints, SecurityRequirements, SecurityScheme } from './core/types/hints'
export type { Dropping, Readable, ResolveMarkers, Writable } from './core/types/markers'
export type {
  ApiResponse,
  CallContext,
  HookContext,
  Hooks,
  Middleware,
  Next,
  ResolvedOptions,
  Wrapper,
  WrapperInit,
} from './core/types/middleware'
export type {
  Operation,
  OperationErrorClass,
  OperationSettings,
  SafeCall,
} from './core/types/operation'
export type { ParseAs } from './core/types/parse-as'
export type { Problem } from './core/types/problem'
export type {
  Failure,
  NoReply,
  OpErrorType,
  OperationError,
  ResponseBody,
  ResponseHeaders,
  Result,
  Success,
  SuccessResult,
} from './core/types/result'
export type { Sendable, SendableParts } from './core/types/sendable'
export type {
  BodySerializer,
  JsonCodec,
  ParameterStyle,
  Params,
  PathSerializer,
  QueryDefaults,
  QuerySerializer,
} from './core/types/serializers'
