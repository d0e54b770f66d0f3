import { type Call, groupedArguments } from './call'
import type { Node } from './openapi'
import { referenceRequest } from './reference'
import { RULES, type Rule } from './rules/index'
import { differences, toWire, type Wire } from './wire'

export type GeneratedOperation = (args: Node) => Promise<unknown>

/** With neither rules nor faults, the two clients agree. */
export interface Verdict {
  rules: string[]
  faults: string[]
}

let captured: [url: string, init: RequestInit] | undefined

// For the whole process, so that neither a client nor the generator can reach a server.
globalThis.fetch = async (url, init = {}) => {
  captured = [String(url), init]
  return new Response(null, { status: 204 })
}

async function send(operation: GeneratedOperation, call: Call): Promise<Wire> {
  captured = undefined
  await operation(groupedArguments(call))
  if (!captured) throw new Error('nothing was sent')
  return toWire(...(captured as [string, RequestInit]))
}

async function expectedRequest(call: Call, sent: Wire, rules: Rule[]): Promise<Wire> {
  const [rule, ...others] = rules
  if (!rule) return referenceRequest(call)
  return rule.expect(call, (changed = call) => expectedRequest(changed, sent, others), sent)
}

async function settle(call: Call, sent: Wire): Promise<Verdict> {
  const rules = RULES.filter((rule) => rule.applies(call))
  const faults = differences(sent, await expectedRequest(call, sent, rules))
  if (faults.length > 0) return { rules: [], faults }

  const matchesWith = (some: Rule[]): Promise<boolean> =>
    expectedRequest(call, sent, some).then(
      (expected) => differences(sent, expected).length === 0,
      () => false,
    )
  if (await matchesWith([])) return { rules: [], faults }
  let needed = rules
  for (const rule of rules) {
    const fewer = needed.filter((other) => other !== rule)
    if (await matchesWith(fewer)) needed = fewer
  }
  return { rules: needed.map(({ name }) => name), faults }
}

/** `fetch` cannot send a body on GET, so it must be refused. The rest is compared without it. */
async function compareWithoutBody(operation: GeneratedOperation, call: Call): Promise<Verdict> {
  const outcome = await send(operation, call).catch((error: Error) => error.message)
  if (!String(outcome).endsWith('cannot send body: its method allows no body')) {
    return { rules: [], faults: ['its body was not refused'] }
  }
  const parameters = call.parameters.filter(({ name }) => !/^content-type$/i.test(name))
  const bare = { ...call, parameters, mediaType: undefined, body: undefined }
  const { rules, faults } = await compare(operation, bare)
  return { rules: ['body-on-get', ...rules], faults }
}

export async function compare(operation: GeneratedOperation, call: Call): Promise<Verdict> {
  if (call.body !== undefined && ['get', 'head'].includes(call.method)) {
    return compareWithoutBody(operation, call)
  }
  try {
    return await settle(call, await send(operation, call))
  } catch (error) {
    return { rules: [], faults: [String(error)] }
  }
}
