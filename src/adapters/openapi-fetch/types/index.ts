// A declaration that spreads a client or its options must be able to name these from this entry.
export type { Client as FetcherClient, Hints } from '../../../index'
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
