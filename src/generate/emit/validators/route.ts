/** Writes what `validate()` and `implement()` need to know of one operation. */
import type { JsonObject } from '../../document/openapi/json'
import { bodyChecks, itemChecks, replyChecks, sentParameters } from '../../model/checks'
import type { Operation, Reply } from '../../model/operations'
import {
  blockCode,
  contentCode,
  objectCode,
  requestMembers,
  type SchemaCode,
  statusKeyOf,
} from '../stored/route'

/** The run-time code that only some requests need. */
function checksCode(operation: Operation): string | undefined {
  const hasHeaders = sentParameters(operation).some(({ location }) => location === 'header')
  const checks = [
    ...(bodyChecks(operation).length > 0 ? ['$checkBody'] : []),
    ...(hasHeaders ? ['$checkHeaders'] : []),
  ]
  return checks.length > 0 ? `[${checks.join(', ')}]` : undefined
}

export function routeCode(document: JsonObject, operation: Operation, code: SchemaCode): string {
  const byStatus = (codeOf: (reply: Reply) => string | undefined): string | undefined =>
    objectCode(operation.replies.map((reply) => [statusKeyOf(reply), codeOf(reply)]))

  return blockCode([
    ...requestMembers(document, operation, code),
    ['checks', checksCode(operation)],
    [
      'replies',
      byStatus((reply) => contentCode(replyChecks(reply), 'reply', code) ?? '{}') ?? '{}',
    ],
    ['items', byStatus((reply) => contentCode(itemChecks(reply), 'reply', code))],
  ])
}
