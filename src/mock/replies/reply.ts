import { stringifyJson } from '../../core/request/json'
import { hasNoBody } from '../../core/response/parse'
import { rootOf } from '../../server/document-body'
import { outlineOf } from '../../server/outline'
import { negotiate } from './accept'
import type { Asked } from './asked'
import { mockBody } from './body'
import { mockHeaders, REDIRECTED } from './headers'
import { checkStatus, usualReply } from './status'

/** The base URL and an undeclared parameter, such as an API key, do not change the data. */
function seedOf({ seed, key, path, query, operation }: Asked): string {
  const declared = [...outlineOf(rootOf(operation.parameters?.query)).properties.keys()]
  return stringifyJson([seed, key, path, declared.map((name) => query[name])]) as string
}

/** The reply with a declared status, or else the operation's usual one. */
export async function mockReply(given: Asked, wanted: number | undefined): Promise<Response> {
  const { key, operation, request } = given
  const isTarget = new URL(request.url).searchParams.has(REDIRECTED)
  const { status, reply } =
    wanted === undefined || isTarget
      ? usualReply(operation, !isTarget)
      : checkStatus(key, operation, wanted)
  const asked = { ...given, seed: `${seedOf(given)} ${status}` }

  const offer = hasNoBody(status)
    ? undefined
    : negotiate(reply.bodies ?? [], request.headers.get('accept'))
  const body = offer && (await mockBody(offer, asked, status))
  const headers = mockHeaders(reply.headers ?? [], asked, {
    status,
    size: body?.bytes.byteLength ?? 0,
  })
  if (body) headers.set('content-type', body.label)
  return new Response(body?.bytes ?? null, { status, headers })
}
