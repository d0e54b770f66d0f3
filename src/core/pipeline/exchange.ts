import type { Outgoing } from '../request/encode'
import { type Call, type Plan, unsendable } from '../request/plan'
import { readData } from '../response/parse'
import { rebuildResponse } from '../response/rebuild'
import type { ApiResponse } from '../types/middleware'

/**
 * Replaces the platform's refusal of a URL, which quotes it with its keys and password. URLs are not
 * checked beforehand, since only a transport knows which it can take.
 */
export const withoutUrl = (plan: Plan, error: unknown): unknown =>
  (error as Error | undefined)?.name === 'TypeError' && / (URL|credentials)/.test(`${error}`)
    ? unsendable(plan, 'its URL', 'a valid absolute baseUrl is needed, with no credentials')
    : error

export async function transport(call: Call, { url, init }: Outgoing): Promise<Response> {
  // Detached, because browsers refuse a `fetch` that is called as another object's method.
  const { fetch } = call.options
  try {
    return await fetch(url, init)
  } catch (error) {
    throw withoutUrl(call.plan, error)
  }
}

/** Gives a 2xx as a result, and throws the operation's error for any other status. */
export function settle(
  call: Call,
  reply: Partial<ApiResponse> & Omit<ApiResponse, 'ok'>,
): ApiResponse {
  const complete = reply.response ? reply : { ...reply, response: rebuildResponse(call, reply) }
  if (reply.ok) return complete as ApiResponse
  throw reply instanceof call.plan.Error() ? reply : new (call.plan.Error())(complete)
}

export const dataOf = (call: Call, response: Response): Promise<unknown> =>
  (call.plan.hints.parse ?? readData)(call.plan, response, call.parseAs)

export function toResult(call: Call, response: Response, data: unknown, url: string): ApiResponse {
  const { ok, status, statusText, headers } = response
  // A Response that was made by hand has no URL.
  return settle(call, { ok, status, statusText, headers, url: response.url || url, data, response })
}
