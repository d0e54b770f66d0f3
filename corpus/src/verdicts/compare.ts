import { refereeOf } from '../ajv/referee'
import type { Node } from '../openapi'
import { examplesOf } from '../types/examples'
import { assemble } from './assemble'
import { type Change, changed } from './changes'
import { type Subject, subjectsOf } from './ours'
import { pickerOf } from './random'

const ASSEMBLED = 2
const CHANGES = 8

export interface VerdictCheck {
  /** How many values there are of each origin, and with each result. */
  counts: Record<string, number>
  /** How many values each amendment settled. */
  rules: Record<string, number>
  faults: string[]
}

type Trial = Change & { origin: string }

function trialsOf(document: Node, { label, media }: Subject): Trial[] {
  const pick = pickerOf(label)
  const assembled = Array.from({ length: ASSEMBLED }, () =>
    assemble(document, [media.schema], pick),
  )
  return Object.entries({ examples: examplesOf(document, media), assembled }).flatMap(
    ([origin, values]) =>
      values.flatMap((value, index) => [
        { origin, value, note: `${origin}[${index}]` },
        ...Array.from({ length: CHANGES }, () => changed(value, pick)).map((change) => ({
          origin: 'changes',
          value: change.value,
          note: `${origin}[${index}] with ${change.note}`,
        })),
      ]),
  )
}

/** Compares the generated validators' verdicts with Ajv's. */
export function compareVerdicts(document: Node, contract: Node): VerdictCheck {
  const referee = refereeOf(document)
  const { counts, rules, faults }: VerdictCheck = { counts: {}, rules: {}, faults: [] }
  const count = (tally: Record<string, number>, names: string[]): void => {
    for (const name of names) tally[name] = (tally[name] ?? 0) + 1
  }
  // Many operations repeat a schema, and Ajv compiles each object anew.
  const schemas = new Map<string, Node>()
  const seen = new Set<string>()

  for (const subject of subjectsOf(document, contract)) {
    const { label, media, side } = subject
    const text = JSON.stringify(media.schema)
    const key = JSON.stringify([side, media.in, text, examplesOf(document, media)])
    if (seen.has(key)) continue
    seen.add(key)
    const schema = schemas.get(text) ?? media.schema
    schemas.set(text, schema)

    for (const { origin, value, note } of trialsOf(document, subject)) {
      const [issue] = subject.issuesOf(value) ?? []
      const ruling = referee(schema, side, value, !issue)
      count(counts, [origin, issue ? 'refused' : 'accepted', ruling.kind])
      if (ruling.kind === 'settled') count(rules, ruling.rules)
      if (ruling.kind !== 'unexplained') continue
      const verdict = issue ? `refuses (${issue.path?.join('/')}: ${issue.message})` : 'accepts'
      faults.push(`${label}: unlike Ajv, ${verdict} ${note}`)
    }
  }
  return { counts, rules, faults }
}
