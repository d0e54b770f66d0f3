// Checks calls against a contract that was written by hand, whose schemas may also transform.
import { hasNoBody } from '../core/response/parse'
import type { Params, Values } from '../core/types/serializers'
import { type Call, type Checker, type Reply, undeclared } from './checker'
import { declaresSuccess, type Route, responseSchema, responsesOf } from './define'
import { rebase } from './rebase'
import { type Issue, isSchema, runBodySchema, runSchema } from './schema'

const GROUPS = ['path', 'query', 'header'] as const
const MEMBERS: readonly string[] = [...GROUPS, 'body', 'response', 'responses']

// Without the compiler, these mistakes would turn the checks off in silence.
export function checkRoute(key: string, route: Route): void {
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

async function checkRequest(route: Route, { context, refuse }: Call): Promise<Params> {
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
  if (issues.length > 0) await refuse(issues.flat())
  return params
}

/** Gives the reply's `data` as its schema leaves it. */
async function checkReply(route: Route, { context, refuse }: Call, reply: Reply): Promise<unknown> {
  const { status, data } = reply
  const isSuccess = status >= 200 && status < 300
  // An error's body is parsed whatever `parseAs` says.
  if (isSuccess && context.options.parseAs !== 'json') return data
  const schema = responseSchema(route, status)
  if (schema === undefined && isSuccess && declaresSuccess(route)) {
    await refuse([undeclared(status)], reply)
  }
  if (schema === null && isSuccess) return undefined
  if (!schema || context.method === 'head' || hasNoBody(status)) return data
  const outcome = await runSchema(schema, data, 'body')
  if (!outcome.issues) return outcome.value
  await refuse(outcome.issues, reply)
  return data
}

export const writtenChecker = (route: Route, call: Call): Checker => ({
  request: async (request) => rebase(request, call.context, await checkRequest(route, call)),
  reply: (reply) => checkReply(route, call, reply),
})
