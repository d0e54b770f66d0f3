// Checks a reply against a generated route. It changes nothing.
import { isJson } from '../core/media-types'
import { isRaw } from '../core/request/kinds'
import { hasNoBody } from '../core/response/parse'
import { ITEM_CHECK, type ItemCheck } from '../shared/item-check'
import { type Call, issuesOf, type Reply, undeclared } from './checker'
import { type Content, type DocumentRoute, mediaKey, statusKey } from './document'
import type { Schema } from './schema'

function labelOf({ headers }: Reply): string | null {
  try {
    return headers.get('content-type')
  } catch {
    // The `fetch` of a SvelteKit `load` throws for a header that hydration will not have.
    return null
  }
}

const holdsJson = (key: string): boolean => isJson(key) || key === 'application/*'

/** The schema of `data`, which depends on how the client has read the body. */
function dataSchema(content: Content, reply: Reply, parseAs: string): Schema | null | undefined {
  const key = mediaKey(content, labelOf(reply))
  const isText = typeof reply.data === 'string'
  if (key && !holdsJson(key) && (isText || isRaw(reply.data))) return isText ? content[key] : null
  // Under a wrong label or none, `data` still has the type of JSON.
  if (parseAs === 'json') return content[[key ?? '', ...Object.keys(content)].find(holdsJson) ?? '']
  return null
}

export async function checkDocumentReply(
  route: DocumentRoute,
  call: Call,
  reply: Reply,
): Promise<unknown> {
  const { context, refuse } = call
  const { status, headers, data } = reply
  const isSuccess = status >= 200 && status < 300
  const key = statusKey(route, status) ?? ''
  const check = async (
    schema: Schema | null | undefined,
    value: unknown,
    root: string,
  ): Promise<void> => {
    const issues = await issuesOf(call, schema, value, root)
    if (issues.length > 0) await refuse(issues, { status, headers, data: value })
  }

  const content = route.replies[key]
  if (!content) {
    const declaresSuccess = Object.keys(route.replies).some((one) => one[0] === '2')
    if (isSuccess && declaresSuccess) await refuse([undeclared(status)], reply)
  } else if (context.method !== 'head' && !hasNoBody(status)) {
    // An error's body is parsed whatever `parseAs` says.
    await check(
      dataSchema(content, reply, isSuccess ? context.options.parseAs : 'json'),
      data,
      'body',
    )
  }

  const itemCheck = context.meta[ITEM_CHECK] as ItemCheck | undefined
  if (itemCheck) {
    const items = route.items?.[key] ?? {}
    const schema = items[mediaKey({ ...content }, labelOf(reply)) ?? Object.keys(items)[0] ?? '']
    itemCheck.run = (item) => check(schema, item, 'item')
  }
  return data
}
