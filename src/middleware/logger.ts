import { ApiError } from '../core/errors'
import type { CallContext, Wrapper } from '../index'
import { intercept, perCall } from '../shared/call'
import { detach } from '../shared/detach'
import { labelOf } from '../shared/label'
import { queryOf } from '../shared/query'

/** One attempt at a call. */
export interface LogEntry {
  /** The same for every attempt of a call. */
  id: string
  /** Counted from 1. */
  attempt: number
  /** In upper case. */
  method: string
  /** The path template, such as `/pets/{petId}`. */
  template: string
  /** 0 when there was no reply. */
  status: number
  /** In milliseconds. */
  duration: number
  /** The query's names. Each value is `[hidden]` unless `show` names it. */
  query?: Record<string, string>
  /** The request headers that `show` names. */
  headers?: Record<string, string>
  /** What was thrown, by name and code. Its message may quote the URL, so it is left out. */
  error?: string
}

/** What `console` and pino have in common. */
export interface LogTarget {
  info(entry: LogEntry, message: string): void
  warn(entry: LogEntry, message: string): void
}

/** The settings of `logger`. */
export interface LoggerOptions {
  /** A function, or a logger whose `warn` gets the failures. The default is `console`. */
  log?: ((entry: LogEntry) => void) | LogTarget | undefined
  /** The names whose values are safe to log. */
  show?: { query?: readonly string[]; headers?: readonly string[] } | undefined
}

interface Attempt {
  number: number
  start: number
  url: string
  init: RequestInit
  status: number
  isLogged?: boolean
}

function nameOf(thrown: unknown): string {
  const { name = 'Error', code, cause } = Object(thrown)
  const detail: unknown = cause?.code ?? code
  return typeof detail === 'string' ? `${name} (${detail})` : String(name)
}

function details({ url, init }: Attempt, show: LoggerOptions['show']): Partial<LogEntry> {
  const query = [...queryOf(url)].map(([name, values]) => [
    name,
    show?.query?.includes(name) ? values.join() : '[hidden]',
  ])
  const sent = show?.headers && new Headers(init.headers)
  const headers = show?.headers?.flatMap((name) =>
    sent?.has(name) ? [[name, sent.get(name)]] : [],
  )
  return {
    ...(query.length > 0 && { query: Object.fromEntries(query) }),
    ...(headers && { headers: Object.fromEntries(headers) }),
  }
}

/** Logs one entry for each attempt, wherever it stands in the chain. It logs no value unless told to. */
export function logger({ log = console, show }: LoggerOptions = {}): Wrapper {
  function write(context: CallContext, attempt: Attempt, error?: string): void {
    if (attempt.isLogged) return
    attempt.isLogged = true
    const { status } = attempt
    const entry: LogEntry = {
      id: context.id,
      attempt: attempt.number,
      method: context.method.toUpperCase(),
      template: context.schemaPath,
      status,
      duration: Math.round((performance.now() - attempt.start) * 10) / 10,
      ...details(attempt, show),
      ...(error && { error }),
    }
    const level = error || status >= 400 ? 'warn' : 'info'
    try {
      if (typeof log === 'function') detach(log(entry))
      else detach(log[level](entry, `${labelOf(context)} ${error ?? status}`))
    } catch {
      // The server has acted on the call, so a broken log must not make it look failed.
    }
  }

  // Attempts are counted at the transport, since a retry further in sends several for one `next`.
  const attemptsOf = perCall((context) => {
    const attempts: Attempt[] = []
    intercept(context, async (url, init, fetch) => {
      const previous = attempts.at(-1)
      if (previous) write(context, previous, 'Interrupted')
      const attempt = {
        number: attempts.length + 1,
        start: performance.now(),
        url,
        init,
        status: 0,
      }
      attempts.push(attempt)
      try {
        const response = await fetch(url, init)
        attempt.status = response.status
        // A success waits for its body, which may yet fail.
        if (!response.ok) write(context, attempt)
        return response
      } catch (error) {
        write(context, attempt, nameOf(error))
        throw error
      }
    })
    return attempts
  })

  return async (url, init, next, context) => {
    const attempts = attemptsOf(context)
    const number = attempts.length + 1
    const start = performance.now()
    const finish = (status: number, error?: string): void => {
      // Nothing reaches the transport when a layer further in answers or refuses.
      if (attempts.length < number) attempts.push({ number, start, url, init, status })
      write(context, attempts.at(-1) as Attempt, error)
    }
    try {
      const result = await next(url, init)
      finish(result.status)
      return result
    } catch (error) {
      if (error instanceof ApiError) finish(error.status)
      else finish(0, nameOf(error))
      throw error
    }
  }
}
