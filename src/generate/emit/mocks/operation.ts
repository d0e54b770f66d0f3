/** Writes what the mocks need to know of one operation. */
import { isJson } from '../../../core/media-types'
import type { JsonObject } from '../../document/openapi/json'
import { usualFirst } from '../../model/checks'
import { keepsSlashes } from '../../model/fields'
import { givenExamples } from '../../model/given-examples'
import { chooseReplyMedia, wellFormed } from '../../model/media'
import type { Media, Operation, Parameter, Reply } from '../../model/operations'
import { rulesOf, type Schema } from '../../model/schema'
import { literal } from '../literal'
import { quoted } from '../stored/code'
import {
  blockCode,
  type Members,
  objectCode,
  requestMembers,
  type SchemaCode,
  statusKeyOf,
} from '../stored/route'

export interface OperationWriter {
  document: JsonObject
  code: SchemaCode
  multiSegment: readonly string[]
}

const listCode = (items: (string | undefined)[]): string | undefined =>
  items.length > 0 ? `[${items.join(', ')}]` : undefined

function replyCode(reply: Reply, { document, code }: OperationWriter): string {
  const described = (schema: Schema, source: JsonObject): Members => {
    const examples = givenExamples(document, source)
    return [
      ['schema', rulesOf(schema).length > 0 ? code(schema, 'reply') : undefined],
      ['examples', examples.length > 0 ? quoted(examples) : undefined],
    ]
  }
  const headerCode = ({ name, schema, mediaType, source }: Parameter): string | undefined =>
    objectCode([
      ['name', literal(name)],
      ['explode', source.explode === true ? 'true' : undefined],
      ['json', mediaType && isJson(mediaType) ? 'true' : undefined],
      ...described(schema, source),
    ])
  const bodyCode = ({ type, schema, form, source }: Media): string | undefined =>
    objectCode([
      ['type', literal(type)],
      ['form', form === 'value' ? undefined : literal(form)],
      ...described(schema, source),
    ])

  const media = usualFirst(wellFormed(reply.media), chooseReplyMedia(reply))
  const members: Members = [
    ['headers', listCode(reply.headers.map(headerCode))],
    ['bodies', listCode(media.map(bodyCode))],
  ]
  return objectCode(members) ?? '{}'
}

export function operationCode(operation: Operation, writer: OperationWriter): string {
  const { document, code } = writer
  const replies: Members = operation.replies.map((one) => [
    statusKeyOf(one),
    replyCode(one, writer),
  ])
  return blockCode([
    ...requestMembers(document, operation, code).filter(([key]) => key !== 'required'),
    ['replies', objectCode(replies) ?? '{}'],
  ])
}

/** The path parameters whose values may hold slashes, though the template does not say so. */
export const slashedNames = ({ parameters }: Operation, writer: OperationWriter): string[] =>
  parameters.filter((one) => keepsSlashes(one, writer.multiSegment)).map(({ name }) => name)
