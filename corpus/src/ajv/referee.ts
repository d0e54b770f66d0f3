import type { Node } from '../openapi'
import type { Side } from '../types/readings'
import { AMENDMENTS } from './amendments'
import { type Judge, judgeOf } from './judge'

export type Ruling =
  { kind: 'agreed' | 'no verdict' | 'unexplained' } | { kind: 'settled'; rules: string[] }

/** Rules on our claim that a value meets, or does not meet, a schema. */
export type Referee = (schema: Node, side: Side, value: unknown, claim: boolean) => Ruling

/** Where Ajv disagrees, it has to come round once the schemas are amended. */
export function refereeOf(document: Node, checksFormats = false): Referee {
  const names = Object.keys(AMENDMENTS).filter(
    (name) => !(checksFormats && name === 'overlap-by-format'),
  )
  const hasSides = /"(read|write)Only":true/.test(JSON.stringify(document))
  const judges = new Map<string, Judge>()
  const judgeWith = (rules: string[], side: Side): Judge => {
    const key = [hasSides && side, ...rules].join()
    const amendments = rules.flatMap((name) => AMENDMENTS[name] ?? [])
    if (!judges.has(key))
      judges.set(key, judgeOf(document, { amendments, checksFormats, ...(hasSides && { side }) }))
    return judges.get(key) as Judge
  }

  return (schema, side, value, claim) => {
    const verdict = (rules: string[]): boolean | undefined => judgeWith(rules, side)(schema, value)
    const plain = verdict([])
    if (plain === claim) return { kind: 'agreed' }
    let rules = names
    const single = rules.find((rule) => verdict([rule]) === claim)
    if (single) return { kind: 'settled', rules: [single] }
    const amended = verdict(rules)
    if (amended !== claim)
      return { kind: (plain ?? amended) === undefined ? 'no verdict' : 'unexplained' }
    for (const rule of rules) {
      const fewer = rules.filter((other) => other !== rule)
      if (verdict(fewer) === claim) rules = fewer
    }
    return { kind: 'settled', rules }
  }
}
