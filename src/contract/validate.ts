import { ApiError } from '../core/errors'
import type { ApiResponse, CallContext, Wrapper } from '../core/types/middleware'
import { labelOf } from '../shared/label'
import type { Formats } from '../validator/run'
import type { Call, Checker } from './checker'
import type { Contract } from './define'
import { build, type DocumentContract, isDocumentContract, type LazyRoute } from './document'
import { checkDocumentReply } from './document-reply'
import { checkDocumentRequest } from './document-request'
import { ValidationError } from './error'
import { checkRoute, writtenChecker } from './written'

/** The options of `validate()`. */
export interface ValidateOptions {
  /** Gets each `ValidationError` in place of the caller, and the call goes on unless this throws. */
  onMismatch?: ((error: ValidationError, context: CallContext) => unknown) | undefined
  /** Runs for a call that has no generated schemas. The default warns once for each operation. */
  onUnchecked?: ((context: CallContext) => unknown) | undefined
  /** Tests of generated schemas' formats, by name, such as `formats` from `specfetch/validator`. */
  formats?: Formats | undefined
}

type FindChecker = (call: Call) => Checker | undefined | Promise<Checker | undefined>

// An inner layer may throw another operation's error, say from a token refresh.
const isOwnError = (error: unknown, context: CallContext): error is ApiError =>
  error instanceof ApiError && error.message.startsWith(`${labelOf(context)} `)

const isOptions = (given: object): given is ValidateOptions =>
  Object.keys(given).every((key) => /^(onMismatch|onUnchecked|formats)$/.test(key))

function inWritten(contract: Contract): FindChecker {
  const routes = new Map(Object.entries(contract))
  for (const [key, route] of routes) checkRoute(key, route)
  return (call) => {
    const route = routes.get(labelOf(call.context))
    return route && writtenChecker(route, call)
  }
}

function warnOnce(): (context: CallContext) => void {
  const warned = new Set<string>()
  return (context) => {
    const label = labelOf(context)
    if (warned.has(label)) return
    warned.add(label)
    console.warn(
      `validate: ${label} is not checked. Generate with --validators, and call a named operation or use validate(contract).`,
    )
  }
}

function inDocument(
  contract: DocumentContract | undefined,
  { onUnchecked = warnOnce() }: ValidateOptions,
): FindChecker {
  return async (call) => {
    const { context } = call
    const own = context.meta[`~route ${context.method} ${context.schemaPath}`] as
      | LazyRoute
      | undefined
    const lazy = own ?? contract?.['~routes'][labelOf(context)]
    if (!lazy) return void (await onUnchecked(context))
    return {
      request: (request) => checkDocumentRequest(build(lazy), call, request),
      reply: (reply) => checkDocumentReply(build(lazy), call, reply),
    }
  }
}

/**
 * Checks the requests and replies of named operations that were generated with `--validators`.
 * What does not fit is a `ValidationError`, and a bad request is not sent.
 */
export function validate(options?: ValidateOptions): Wrapper
/**
 * Checks the requests and replies of the operations that a contract names, however they are called.
 * The schemas of a hand-written contract also transform them.
 */
export function validate(contract: Contract | DocumentContract, options?: ValidateOptions): Wrapper
export function validate(
  first: Contract | DocumentContract | ValidateOptions = {},
  second: ValidateOptions = {},
): Wrapper {
  const options = isOptions(first) ? { ...first, ...second } : second
  const { onMismatch, formats } = options
  const find = isOptions(first)
    ? inDocument(undefined, options)
    : isDocumentContract(first)
      ? inDocument(first, options)
      : inWritten(first)

  return async (url, init, next, context) => {
    const checker = await find({
      context,
      libraryOptions: { formats },
      async refuse(issues, reply) {
        const error = new ValidationError(labelOf(context), issues, reply, !!onMismatch)
        if (!onMismatch) throw error
        await onMismatch(error, context)
      },
    })
    if (!checker) return next(url, init)
    const request = await checker.request({ url, init })

    let result: ApiResponse
    try {
      result = await next(request.url, request.init)
    } catch (error) {
      if (!isOwnError(error, context)) throw error
      const data = await checker.reply(error)
      if (data === error.data) throw error
      // A new error, since a cache may hold the old one. The chain makes it an `op.Error`.
      const { status, statusText, headers, url, response } = error
      throw new ApiError({ status, statusText, headers, url, response, data })
    }
    return { ...result, data: await checker.reply(result) }
  }
}
