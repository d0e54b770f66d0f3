export type {
  Client,
  ClientForPath,
  ClientMethod,
  ClientPathsWithMethod,
  ClientRequestMethod,
  ClientWithFetcher,
  MethodResponse,
  PathBasedClient,
} from './client'
export type {
  MergedOptions,
  Middleware,
  MiddlewareCallbackParams,
  MiddlewareRequestParams,
} from './middleware'
export type {
  ClientOptions,
  DefaultParamsOption,
  FetchOptions,
  HeadersOptions,
  MaybeOptionalInit,
  ParamsOption,
  RequestBodyOption,
  RequestOptions,
} from './options'
export type { FetchResponse, ParseAs, ParseAsResponse } from './result'
export type {
  BodySerializer,
  PathSerializer,
  QuerySerializer,
  QuerySerializerOptions,
} from './serializers'
