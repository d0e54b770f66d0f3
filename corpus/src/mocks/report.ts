import type { MockCheck } from './check'

const RESULTS = ['valid', 'valid by rule', 'not for Ajv', 'no verdict', 'unmeetable', 'faulty']

export function printMocks(outcomes: { name: string; mocks: MockCheck }[]): void {
  const sum = (tally: 'counts' | 'rules', name: string): number =>
    outcomes.reduce((total, { mocks }) => total + (mocks[tally][name] ?? 0), 0)
  const rowOf = (kind: string): Record<string, number> =>
    Object.fromEntries(RESULTS.map((result) => [result, sum('counts', `${kind} ${result}`)]))
  for (const { name, mocks } of outcomes)
    for (const line of mocks.unmeetable) console.log(`No value can meet ${name}: ${line}`)
  console.table({ 'mock replies': rowOf('replies'), 'mock models': rowOf('models') })
  const rules = new Set(outcomes.flatMap(({ mocks }) => Object.keys(mocks.rules)))
  console.table(Object.fromEntries([...rules].sort().map((rule) => [rule, sum('rules', rule)])))
}
