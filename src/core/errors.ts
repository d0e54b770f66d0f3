import type { ApiResponse } from './types/middleware'

// Loggers print an error's enumerable fields, and URLs and headers can hold credentials.
function attachUnlogged(error: Error, fields: object): void {
  for (const [name, value] of Object.entries(fields)) {
    Object.defineProperty(error, name, { value, writable: true })
  }
}

/** A reply whose status is outside 2xx. Each operation throws its own subclass, `op.Error`. */
export class ApiError extends Error {
  override name = 'ApiError'
  declare readonly status: number
  declare readonly statusText: string
  // biome-ignore lint/suspicious/noExplicitAny: as in openapi-typescript-fetch
  declare readonly data: any
  declare readonly headers: Headers
  declare readonly url: string
  declare readonly response: Response | undefined

  /** @param operation Names the call in the message, such as `GET /pet/{petId}`. */
  constructor(reply: Omit<ApiResponse, 'ok'>, operation = 'The request') {
    const { status, statusText, data, headers, url, response } = reply
    super(`${operation} failed with status ${status}`)
    Object.assign(this, { status, statusText, data })
    attachUnlogged(this, { headers, url, response })
  }
}

/** Arguments that cannot be sent. Nothing went on the wire. */
export class RequestError extends Error {
  override name = 'RequestError'
}

/** A 2xx reply whose body is not the JSON that was asked for. */
export class ParseError extends Error {
  override name = 'ParseError'
  declare readonly status: number
  /** The body as it arrived. */
  declare readonly text: string
  declare readonly response: Response

  constructor(message: string, response: Response, text: string) {
    super(message)
    this.status = response.status
    attachUnlogged(this, { text, response })
  }
}
