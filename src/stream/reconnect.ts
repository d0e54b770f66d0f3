import { isStream } from '../core/request/body'
import { ApiError, RequestError, type WrapperInit } from '../index'
import { isTransient } from '../shared/transient'

const LONGEST_BACK_OFF = 30_000

/** A connection that lasts this long was healthy, even with no event: proxies close quiet ones. */
export const HEALTHY_AFTER = 30_000

/** As in a browser, a bad status of the stream's own ends it. Outlasting one is for `retry`. */
export const mayReconnect = (error: unknown): boolean =>
  !(error instanceof ApiError) && isTransient(error)

/** Doubles with each attempt in a row, and is never less than the delay that was asked for. */
export const backOff = (delay: number, attempt: number): number =>
  Math.max(delay, Math.min(delay * 2 ** Math.min(attempt, 32), LONGEST_BACK_OFF))

/** Makes a request resume after the event with this id. */
export function resume(label: string, init: WrapperInit, id: string | undefined): void {
  if (isStream(init.body)) {
    throw new RequestError(`${label} cannot reconnect: a stream body can be sent only once`)
  }
  if (id === '') init.headers.delete('last-event-id')
  else if (id) {
    // The standard sends the id as UTF-8, and `Headers` takes one character for each byte.
    const bytes = Array.from(new TextEncoder().encode(id), (byte) => String.fromCharCode(byte))
    init.headers.set('last-event-id', bytes.join(''))
  }
}
