import { sleep } from '../shared/abort'
import { checkAmounts } from '../shared/amounts'
import { labelOf } from '../shared/label'
import type { AnyOperation } from '../shared/operation'
import { retryAfter } from '../shared/transient'
import { type Connection, connect } from './connection'
import { createEventDecoder, type Resumption } from './event-decoder'
import { iterate, type Lifetime } from './lifetime'
import { createLineSplitter } from './line-splitter'
import { EVENTS } from './media'
import type { EventsOptions, TextChoice } from './options'
import { backOff, HEALTHY_AFTER, mayReconnect, resume } from './reconnect'
import { type Source, toSource } from './source'
import type { EventOf, EventsArgs, ServerEvent } from './types'

interface EventsSource extends Source {
  text: TextChoice
  sentinel: string | undefined
  reconnect: { attempts: number; delay: number } | undefined
}

const TEXT_ADVICE = '. If its data is plain text, set the option "text"'

function parseEvent(
  connection: Connection,
  event: ServerEvent<string>,
  name: string,
): Promise<ServerEvent> {
  const data = connection.parse(event.data, name, TEXT_ADVICE)
  return connection.finish({ ...event, data }, event.data, name)
}

/** Yields the events of one connection, and tells whether the server has declared the end. */
async function* readConnection(
  source: EventsSource,
  connection: Connection,
  resumption: Resumption,
  onEvent?: () => void,
): AsyncGenerator<ServerEvent, boolean> {
  const { text, sentinel, reconnect } = source
  const splitter = createLineSplitter(source)
  const decode = createEventDecoder(source, connection, resumption)
  let number = 0

  for (let isOpen = true; isOpen; ) {
    const chunk = await connection.read()
    isOpen = chunk !== undefined
    // Many servers leave out the last blank line, so a clean end stands for it.
    for (const line of chunk ? splitter.split(chunk) : [splitter.rest(), new Uint8Array(0)]) {
      const { id } = resumption
      const event = decode(line)
      // Unless the event can be asked for again: it may have been cut short.
      const isDropped = !isOpen && reconnect
      if (isDropped) resumption.id = id
      if (!event) continue

      number++
      const isText = typeof text === 'boolean' ? text : text.includes(event.event)
      if (event.data === (sentinel ?? (isText ? undefined : '[DONE]'))) return true
      // Where JSON is expected, empty data is a keep-alive.
      if (isDropped || !(isText || event.data.trim())) continue
      onEvent?.()
      yield isText ? event : parseEvent(connection, event, `event ${number}`)
    }
  }
  return connection.status === 204
}

async function* readEvents(source: EventsSource, lifetime: Lifetime): AsyncIterable<ServerEvent> {
  const { op, reconnect } = source
  const resumption: Resumption = {}
  if (!reconnect) {
    yield* readConnection(source, await connect(source, lifetime), resumption)
    return
  }

  let attempt = 0
  const onEvent = (): void => {
    attempt = 0
  }
  for (; ; attempt++) {
    let connection: Connection | undefined
    let openedAt = Number.POSITIVE_INFINITY
    let failure: unknown
    try {
      connection = await connect(source, lifetime, (init) =>
        resume(labelOf(op), init, resumption.id),
      )
      openedAt = Date.now()
      if (yield* readConnection(source, connection, resumption, onEvent)) return
    } catch (error) {
      if (lifetime.signal.aborted || !mayReconnect(error)) throw error
      failure = error
    } finally {
      connection?.close()
    }

    if (Date.now() - openedAt >= HEALTHY_AFTER) attempt = 0
    if (attempt >= reconnect.attempts) {
      throw failure ?? new Error(`${labelOf(op)} sent no event in ${attempt} attempts to reconnect`)
    }
    const wait = backOff(resumption.retry ?? reconnect.delay, attempt)
    await sleep(Math.max(wait, retryAfter(failure) ?? 0), lifetime.signal)
  }
}

/**
 * Calls an operation, and yields its server-sent events with `data` parsed as JSON. Nothing is
 * sent until iteration starts, and leaving the loop closes the connection.
 */
export function events<Operation extends AnyOperation, const Text extends TextChoice = false>(
  op: Operation,
  ...rest: EventsArgs<Operation, Text>
): AsyncGenerator<EventOf<Operation, Text>, void, undefined>
export function events(
  op: AnyOperation,
  args?: unknown,
  { text = false, sentinel, reconnect, ...options }: EventsOptions<TextChoice> = {},
): AsyncGenerator<unknown, void, undefined> {
  const { attempts = 5, delay = 1000 } = typeof reconnect === 'object' ? reconnect : {}
  checkAmounts('events', { attempts, delay })
  const source: EventsSource = {
    ...toSource(EVENTS, op, args, options),
    text,
    sentinel,
    reconnect: reconnect && attempts > 0 ? { attempts, delay } : undefined,
  }
  return iterate((lifetime) => readEvents(source, lifetime))
}
