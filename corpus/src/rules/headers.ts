import { type Call, isAnyType, isJson } from '../call'
import type { Node } from '../openapi'
import type { Wire } from '../wire'
import { type Rule, withHeader } from './rule'

const JSON_TYPE = 'application/json'

/** The media types of each response whose status matches, less the responses that have none. */
const offers = ({ responses }: Call, status: RegExp): string[][] =>
  Object.entries(responses)
    .filter(([key]) => status.test(key))
    .map(([, { content }]) => Object.keys(content ?? {}))
    .filter((types) => types.length > 0)

const isOpenToJson = (type: string): boolean => isAnyType(type) || type === 'application/*+json'

const covers = (declared: string, asked: string): boolean =>
  declared === asked || (isOpenToJson(declared) && asked === JSON_TYPE)

/** Whether all that is asked for is on offer, and each response can be given, as JSON if it can. */
function isSoundAccept(accept: string, responses: string[][]): boolean {
  const asked = accept.split(', ')
  const isAsked = (type: string): boolean => asked.some((one) => covers(type, one))
  return (
    asked.every((one) => responses.flat().some((type) => covers(type, one))) &&
    responses.every((types) => (types.some(isJson) ? types.filter(isJson) : types).some(isAsked))
  )
}

const FALLBACK = ', */*;q=0.1'

/** A request that names neither JSON nor a stream has to accept anything as its last choice. */
const hasNeededFallback = (accept: string): boolean =>
  accept.endsWith(FALLBACK) ||
  isJson(accept.split(',')[0]) ||
  /\*\/\*|event-stream|ndjson|jsonl|json-(lines|seq)/.test(accept)

const acceptRule = (
  name: string,
  applies: Rule['applies'],
  isAllowed: (accept: string, call: Call) => boolean,
): Rule => ({
  name,
  applies,
  async expect(call, reference, { headers: { accept = '' } }) {
    const wire = await reference()
    const isRight = hasNeededFallback(accept) && isAllowed(accept.replace(FALLBACK, ''), call)
    return isRight ? withHeader(wire, 'accept', accept) : wire
  },
})

const isReserved = ({ in: place, name, value }: Node): boolean =>
  place === 'header' && /^(accept|authorization)$/i.test(name) && value !== undefined

export const HEADER_RULES: Rule[] = [
  {
    name: 'reserved-header',
    applies: (call) => call.parameters.some(isReserved),
    expect: async (call, reference) =>
      call.parameters
        .filter(isReserved)
        .reduce<Wire>(
          (wire, { name, value }) => withHeader(wire, name.toLowerCase(), String(value)),
          await reference(),
        ),
  },
  acceptRule(
    'accept-best',
    (call) => offers(call, /^2/).length > 0,
    (accept, call) => isSoundAccept(accept, offers(call, /^2/)),
  ),
  acceptRule(
    'accept-no-success-body',
    (call) => offers(call, /^2/).length === 0,
    (accept, call) => {
      const others = offers(call, /^(\d|default)/).flat()
      return others.length > 0 ? others.some((type) => covers(type, accept)) : accept === JSON_TYPE
    },
  ),
]
