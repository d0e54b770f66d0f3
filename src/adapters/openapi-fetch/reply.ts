import { JSON_TYPE } from '../../core/media-types'
import { kindOf } from '../../core/request/kinds'
import { readData } from '../../core/response/parse'
import type { SettledCall } from './call'

const isEmpty = (method: string, { status, headers }: Response): boolean =>
  status === 204 ||
  method === 'HEAD' ||
  (headers.get('content-length') === '0' && !headers.get('transfer-encoding')?.includes('chunked'))

async function readHinted({ plan, parseAs }: SettledCall, response: Response): Promise<unknown> {
  const read = plan.hints.parse ?? readData
  const data = await read(plan, response, parseAs)
  const wantsJson = !response.ok || (!parseAs && plan.parseAs === 'json')
  if (!wantsJson || kindOf(data) !== 'Blob') return data
  // The core trusts a label such as `application/octet-stream`. Here JSON counts under any.
  const blob = data as Blob
  if (!/^\s*[[{]/.test(await blob.slice(0, 64).text())) return data
  const relabelled = { status: response.status, headers: { 'content-type': JSON_TYPE } }
  return read(plan, new Response(blob, relabelled), parseAs)
}

/** Gives what a result holds as `data`, or as `error`. */
export async function readBody(
  call: SettledCall,
  method: string,
  response: Response,
): Promise<unknown> {
  const { client, json } = call.plan
  if (client.hints) return method === 'HEAD' ? undefined : readHinted(call, response)
  if (isEmpty(method, response)) return undefined

  if (!response.ok) {
    const text = await response.text()
    try {
      return json.parse(text)
    } catch {
      return text
    }
  }
  const { parseAs } = call.options
  if (parseAs === 'stream') return response.body
  // Only a length promises that there is something to parse.
  if (parseAs !== 'json' || (response.headers.get('content-length') && !client.json))
    return response[parseAs]()
  const text = await response.text()
  return text ? json.parse(text) : undefined
}
