import type { ApiResponse } from '../core/types/middleware'
import { clipField } from './limits'
import { capIssues, type Issue } from './schema'

const MOST_FIELDS = 5

function listFields(issues: readonly Issue[]): string {
  // A field's name may come from the data, and must not break a log line.
  const fields = [
    ...new Set(issues.map(({ field }) => clipField(JSON.stringify(field).slice(1, -1)))),
  ]
  const more = fields.length - MOST_FIELDS
  return fields.slice(0, MOST_FIELDS).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

/** A request or a reply that does not fit its contract. When it is thrown, such a request was not sent. */
export class ValidationError extends Error {
  override name = 'ValidationError'
  /** Which of the two failed. */
  declare readonly side: 'request' | 'response'
  /** The reply's status, or `undefined` for a request. */
  declare readonly status: number | undefined
  declare readonly headers: Headers | undefined
  /** The reply's body, before any schema. */
  declare readonly data: unknown
  /** The first 50 faults. Their messages may quote values, so loggers do not see this. */
  declare readonly issues: readonly Issue[]

  /**
   * @param operation Names the call in the message, such as `GET /users/{id}`.
   * @param isReport The fault is only reported, so the message must not say that it stopped a request.
   */
  constructor(
    operation: string,
    issues: readonly Issue[],
    reply?: Pick<ApiResponse, 'status' | 'headers' | 'data'>,
    isReport = false,
  ) {
    const request = isReport ? 'has a request that' : 'was not sent, since it'
    const event = reply ? `answered ${reply.status}, which` : request
    super(`${operation} ${event} breaks the contract at ${listFields(issues)}`)
    Object.assign(this, { side: reply ? 'response' : 'request', status: reply?.status })
    Object.defineProperties(this, {
      issues: { value: capIssues(issues) },
      headers: { value: reply?.headers },
      data: { value: reply?.data },
    })
  }
}
