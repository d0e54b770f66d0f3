import { isMultipart } from '../core/media-types'
import { isRaw, kindOf } from '../core/request/kinds'
import { isFile } from '../core/request/parts'
import { missing } from './checker'
import { mediaKey, type RequestCheck } from './document'
import { argumentIssues } from './document-arguments'

/** For generated code: the check that a route with a request body brings. */
export const checkBody: RequestCheck = async (route, call, { init }) => {
  const { body } = call.context.params
  if (body === undefined) return route.required?.body && init.body == null ? [missing('body')] : []
  if (isRaw(body)) return []
  const content = route.body ?? {}
  const label =
    kindOf(init.body) === 'FormData' ? 'multipart/form-data' : init.headers.get('content-type')
  const key = mediaKey(content, label) ?? Object.keys(content)[0] ?? ''
  const issues = await argumentIssues(call, content[key], body, 'body')
  if (!isMultipart(key)) return issues
  // The types take a file for any text field, since documents often leave out `format: binary`.
  const files = Object.entries(body ?? {}).flatMap(([name, value]) =>
    Array.isArray(value)
      ? value.map((item, index) => isFile(item) && `body.${name}.${index}`)
      : isFile(value) && `body.${name}`,
  )
  return issues.filter(({ field }) => !files.includes(field))
}
