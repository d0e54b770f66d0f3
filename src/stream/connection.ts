import {
  type ApiResponse,
  type CallOptions,
  type HeadersInput,
  type JsonCodec,
  ParseError,
  type Wrapper,
  type WrapperInit,
} from '../index'
import { onAbort, throwIfAborted, untilAborted } from '../shared/abort'
import { ITEM_CHECK, type ItemCheck } from '../shared/item-check'
import { labelOf } from '../shared/label'
import { blame, watchTransport } from '../shared/transient'
import { type Lifetime, link } from './lifetime'
import { requireStreaming } from './platform'
import type { Source } from './source'

/** A successful reply whose body is still to be read. */
export interface Connection {
  readonly status: number
  readonly contentType: string
  /** The `Accept` that the call itself gave, if it gave one. */
  readonly ownAccept: string | undefined
  /** The next bytes, or `undefined` at a clean end. */
  read(): Promise<Uint8Array | undefined>
  /** Parses with the client's codec. `name` names the text in an error. */
  parse(text: string, name: string, advice?: string): unknown
  /** Makes the dates of an item that was parsed from `text`, and has `validate()` check it. */
  finish<Item>(item: Item, text: string, name: string): Promise<Item>
  /** An error that says what the server answered with. */
  refusal(problem: string, text?: string): ParseError
  close(): void
}

type StreamCall = (args: unknown, options: CallOptions<'stream'>) => Promise<ApiResponse>

function namesAccept(headers: HeadersInput | Record<string, unknown> = {}): boolean {
  const pairs =
    Symbol.iterator in headers ? [...(headers as Iterable<string[]>)] : Object.entries(headers)
  return pairs.some(([name, value]) => name?.toLowerCase() === 'accept' && value !== undefined)
}

/** Makes the call. `prepare` may edit the request, inside the client's and endpoint's middleware. */
export async function connect(
  { op, args, options, format }: Source,
  lifetime: Lifetime,
  prepare?: (init: WrapperInit) => void,
): Promise<Connection> {
  lifetime.follow(options.signal)
  throwIfAborted(lifetime.signal)
  const controller = new AbortController()
  const { signal } = controller
  link(controller, lifetime.signal)

  let json: JsonCodec = JSON
  let ownAccept: string | undefined
  const check: ItemCheck = {}
  // A signal given to the call would replace the client's, which only middleware can see.
  const usesClientSignal = options.signal === undefined

  const streaming: Wrapper = (url, init, next, context) => {
    json = context.options.json
    watchTransport(context)
    requireStreaming(context)
    if (usesClientSignal) {
      lifetime.follow(context.encode({ ...context.params, body: undefined }).init.signal)
    }
    // Its own controller, since a time-out further out may end one attempt and not the call.
    const attempt = new AbortController()
    link(attempt, signal)
    link(attempt, init.signal)
    throwIfAborted(attempt.signal)

    const outgoing = { ...init, headers: new Headers(init.headers), signal: attempt.signal }
    const accept = init.headers.get('accept') ?? ''
    if (namesAccept(options.headers) || namesAccept(context.params.header)) ownAccept = accept
    else if (!format.pattern.test(accept)) outgoing.headers.set('accept', format.accept)
    prepare?.(outgoing)
    return next(url, outgoing)
  }

  async function open(): Promise<Connection> {
    const reply = await (op as unknown as StreamCall)(args, {
      ...options,
      ...(!usesClientSignal && { signal }),
      use: [streaming, ...(options.use ?? [])],
      meta: { ...options.meta, [ITEM_CHECK]: check },
      parseAs: 'stream',
    })
    const { readItem } = op.settings()
    const response = reply.response as Response
    const refusal = (problem: string, text = ''): ParseError =>
      new ParseError(`${labelOf(op)} answered ${reply.status} with ${problem}`, response, text)

    const body: ReadableStream<Uint8Array> | undefined = reply.data
    if (body !== undefined && !body?.getReader) throw refusal('data that is not a stream')
    const reader = body?.getReader()
    // For a transport that ignores the signal. It rejects when the body has already failed.
    onAbort(signal, () => reader?.cancel().catch(() => {}))

    return {
      status: reply.status,
      contentType: reply.headers.get('content-type') ?? '',
      ownAccept,
      async read() {
        const chunk = await reader
          ?.read()
          .catch((error: unknown) => blame('connection', error))
          .finally(() => throwIfAborted(signal))
        return chunk?.value
      },
      parse(text, name, advice = '') {
        try {
          return json.parse(text)
        } catch {
          // The parser's own message is dropped, since it quotes the text.
          throw refusal(`broken JSON in ${name}${advice}`, text)
        }
      },
      async finish(parsed, text, name) {
        const refuse = (problem: string): ParseError =>
          refusal(`${name}, in which ${problem}`, text)
        const item = readItem ? (readItem(format.reader, parsed, refuse) as typeof parsed) : parsed
        if (check.run) await check.run(item)
        return item
      },
      refusal,
      close: () => controller.abort(),
    }
  }

  try {
    return await untilAborted(open(), signal)
  } catch (error) {
    controller.abort()
    throw error
  }
}
