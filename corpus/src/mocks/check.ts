import { judgeOf } from '../ajv/judge'
import { refereeOf } from '../ajv/referee'
import type { Node } from '../openapi'
import { importGenerated, type Setup } from '../project'
import { modelsOf, repliesOf, type Sample } from './samples'
import { strayIn } from './sides'
import { misfitsOf, type Typed } from './types'
import { whyUnmeetable } from './unmeetable'

export interface MockCheck {
  /** By kind and result, such as `replies valid`. */
  counts: Record<string, number>
  /** How many mocks each amendment settled. */
  rules: Record<string, number>
  /** Each schema that no value can meet, with the reason. */
  unmeetable: string[]
  faults: string[]
}

export const noMocks = (): MockCheck => ({ counts: {}, rules: {}, unmeetable: [], faults: [] })

/** Ajv knows a file as a string. */
const asJson = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_, member) => (member instanceof Blob ? 'file' : member)))

export async function checkMocks(document: Node, output: string, setup: Setup): Promise<MockCheck> {
  const mocks = await importGenerated(output, 'mocks.ts')
  const validators = await importGenerated(output, 'validators.ts')
  const referee = refereeOf(document, true)
  const accepts = judgeOf(document, { checksFormats: true })
  const hasSides = /"(read|write)Only":true/.test(JSON.stringify(document))
  const result = noMocks()
  const typed: Typed[] = []
  // Many operations repeat a schema, and Ajv compiles each object anew.
  const schemas = new Map<string, Node>()

  function fault({ label }: Sample, problem: string): string {
    result.faults.push(`${label}: ${problem}`)
    return 'faulty'
  }

  async function judge(sample: Sample): Promise<string> {
    const { label, side, type } = sample
    const text = JSON.stringify(sample.schema)
    const schema = schemas.get(text) ?? sample.schema
    if (schema) schemas.set(text, schema)
    const excuse = (problem: string): string => {
      const reason = schema && whyUnmeetable(document, schema, side, accepts)
      if (!reason) return fault(sample, problem)
      result.unmeetable.push(`${label}: ${reason}`)
      return 'unmeetable'
    }
    let value: unknown
    try {
      value = await sample.make()
    } catch (error) {
      return /Cannot mock/.test(String(error))
        ? excuse(String(error))
        : fault(sample, String(error))
    }
    if (type) typed.push({ label, type, value })
    const [issue] = sample.issuesOf(value) ?? []
    if (issue) return fault(sample, `our validator says ${issue.path?.join('/')} ${issue.message}`)
    if (!schema) return 'not for Ajv'
    const stray = hasSides && strayIn(document, [schema], value, side)
    if (stray) return fault(sample, `holds ${stray}, which is the other side's`)
    const ruling = referee(schema, side, asJson(value), true)
    if (ruling.kind === 'unexplained') return excuse('Ajv refuses it')
    if (ruling.kind !== 'settled') return ruling.kind === 'agreed' ? 'valid' : ruling.kind
    for (const rule of ruling.rules) result.rules[rule] = (result.rules[rule] ?? 0) + 1
    return 'valid by rule'
  }

  for (const sample of [
    ...repliesOf(document, mocks, validators.contract, setup.seed),
    ...modelsOf(document, mocks, validators, setup.seed),
  ]) {
    const name = `${sample.kind} ${await judge(sample)}`
    result.counts[name] = (result.counts[name] ?? 0) + 1
  }
  if (setup.compiles) result.faults.push(...misfitsOf(typed, output))
  return result
}
