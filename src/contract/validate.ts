import { ApiError } from '../core/errors'
import { hasNoBody } from '../core/response/parse'
import type { ApiResponse, CallContext, Wrapper } from '../core/types/middleware'
import type { Params, Values } from '../core/types/serializers'
import { labelOf } from '../shared/label'
import { type Contract, declaresSuccess, type Route, responseSchema, responsesOf } from './define'
import { ValidationError } from './error'
import { rebase } from './rebase'
import { type Issue, isSchema, runBodySchema, runSchema } from './schema'

const GROUPS = ['path', 'query', 'header'] as const
const MEMBERS: readonly string[] = [...GROUPS, 'body', 'response', 'responses']

// Without the compiler, these mistakes would turn the checks off in silence.
function checkRoute(key: string, route: Route): void {
  const refuse = (reason: string): never => {
    throw new TypeError(`validate: '${key}' ${reason}`)
  }
  if (!/^[A-Z]+ \//.test(key)) refuse("is not of the form 'METHOD /path'")
  if (key.includes('/:')) refuse('must write a path parameter as {name}, not :name')
  const { response, responses, ...request } = route
  for (const name of Object.keys(request)) {
    if (!MEMBERS.includes(name)) refuse(`has the unknown member '${name}'`)
  }
  for (const [name, schema] of Object.entries({ ...request, ...responsesOf(route) })) {
    if (schema != null && !isSchema(schema)) refuse(`needs a Standard Schema for ${name}`)
  }
}

async function checkRequest(route: Route, context: CallContext): Promise<Params> {
  const params = { ...context.params }
  // Not spread into one list as they come: a call cannot take that many arguments.
  const issues: Issue[][] = []
  for (const group of GROUPS) {
    const schema = route[group]
    if (!schema) continue
    // A copy, since a schema may change its input and other layers share `context.params`.
    const outcome = await runSchema(schema, { ...params[group] }, group)
    if (outcome.issues) issues.push(outcome.issues)
    // Schemas drop what they do not declare, which includes the values from `with()`.
    else params[group] = { ...params[group], ...(outcome.value as Values) }
  }
  if (route.body) {
    const outcome = await runBodySchema(route.body, params.body)
    if (outcome.issues) issues.push(outcome.issues)
    else params.body = outcome.value
  }
  if (issues.length > 0) throw new ValidationError(labelOf(context), issues.flat())
  return params
}

/** Gives the reply's `data` as its schema leaves it. */
async function checkReply(
  route: Route,
  context: CallContext,
  reply: Omit<ApiResponse, 'ok'>,
): Promise<unknown> {
  const { status, data } = reply
  const isSuccess = status >= 200 && status < 300
  // An error's body is parsed whatever `parseAs` says.
  if (isSuccess && context.options.parseAs !== 'json') return data
  const schema = responseSchema(route, status)
  if (schema === undefined && isSuccess && declaresSuccess(route)) {
    const issue = { field: 'status', message: `The contract does not declare status ${status}` }
    throw new ValidationError(labelOf(context), [issue], reply)
  }
  if (schema === null && isSuccess) return undefined
  if (!schema || context.method === 'head' || hasNoBody(status)) return data
  const outcome = await runSchema(schema, data, 'body')
  if (outcome.issues) throw new ValidationError(labelOf(context), outcome.issues, reply)
  return outcome.value
}

// An inner layer may throw another operation's error, say from a token refresh.
const isOwnError = (error: unknown, context: CallContext): error is ApiError =>
  error instanceof ApiError && error.message.startsWith(`${labelOf(context)} `)

/**
 * Checks and transforms the requests and replies of the operations that a contract names.
 * What does not fit is a `ValidationError`, and a bad request is not sent.
 */
export function validate(contract: Contract): Wrapper {
  const routes = new Map(Object.entries(contract))
  for (const [key, route] of routes) checkRoute(key, route)

  return async (url, init, next, context) => {
    const route = routes.get(labelOf(context))
    if (!route) return next(url, init)
    const request = rebase({ url, init }, context, await checkRequest(route, context))

    let result: ApiResponse
    try {
      result = await next(request.url, request.init)
    } catch (error) {
      if (!isOwnError(error, context)) throw error
      const data = await checkReply(route, context, error)
      if (data === error.data) throw error
      // A new error, since a cache may hold the old one. The chain makes it an `op.Error`.
      const { status, statusText, headers, url, response } = error
      throw new ApiError({ status, statusText, headers, url, response, data })
    }
    return { ...result, data: await checkReply(route, context, result) }
  }
}
