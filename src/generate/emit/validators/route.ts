/** Writes what `validate()` and `implement()` need to know of one operation. */
import type { JsonObject } from '../../document/openapi/json'
import { itemChecks, replyChecks } from '../../model/checks'
import type { Operation, Reply } from '../../model/operations'
import {
  blockCode,
  contentCode,
  objectCode,
  requestMembers,
  type SchemaCode,
  statusKeyOf,
} from '../stored/route'

export function routeCode(document: JsonObject, operation: Operation, code: SchemaCode): string {
  const byStatus = (codeOf: (reply: Reply) => string | undefined): string | undefined =>
    objectCode(operation.replies.map((reply) => [statusKeyOf(reply), codeOf(reply)]))

  return blockCode([
    ...requestMembers(document, operation, code),
    [
      'replies',
      byStatus((reply) => contentCode(replyChecks(reply), 'reply', code) ?? '{}') ?? '{}',
    ],
    ['items', byStatus((reply) => contentCode(itemChecks(reply), 'reply', code))],
  ])
}
