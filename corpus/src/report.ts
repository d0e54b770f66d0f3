import { AMENDMENTS } from './ajv/amendments'
import type { Comparison, Outcome } from './check'
import { GITHUB } from './documents'
import { isFaultOfDocument } from './types/known-faults'

const GITHUB_HINTS_BUDGET = 5000
const SHOWN = 4
const LINE_LENGTH = 240

const isUnexplained = ({ faults }: Comparison): boolean => faults.length > 0

function excerpt(lines: string[]): string[] {
  const shown = lines.slice(0, SHOWN).map((line) => `    ${line.slice(0, LINE_LENGTH)}`)
  return lines.length > SHOWN ? [...shown, `    and ${lines.length - SHOWN} more`] : shown
}

const untrueTypes = ({ name, types }: Outcome): string[] =>
  types.faults.filter((fault) => !isFaultOfDocument(name, fault))

/** Everything about one document that fails the run. */
export function failuresOf(outcome: Outcome): string[] {
  const { name, hintsBytes, comparisons } = outcome
  const errors = [
    ...outcome.errors,
    ...untrueTypes(outcome),
    ...outcome.verdicts.faults,
    ...outcome.mocks.faults,
  ]
  const failures = comparisons
    .filter(isUnexplained)
    .map(({ label, faults }) => [`${name}: ${label}`, ...excerpt(faults)].join('\n'))
  if (errors.length > 0) failures.unshift([`${name}:`, ...excerpt(errors)].join('\n'))
  if (name === GITHUB && hintsBytes > GITHUB_HINTS_BUDGET) {
    failures.push(`${name}: hints are ${hintsBytes} bytes gzipped, over ${GITHUB_HINTS_BUDGET}`)
  }
  return failures
}

function count(comparisons: Comparison[]): Record<string, number> {
  const explained = comparisons.filter((one) => !isUnexplained(one))
  const agreed = explained.filter(({ rules }) => rules.length === 0).length
  return {
    compared: comparisons.length,
    agreed,
    'settled by rule': explained.length - agreed,
    unexplained: comparisons.length - explained.length,
  }
}

function printVerdicts(outcomes: Outcome[]): void {
  const sums = (tally: 'counts' | 'rules', names: string[]): Record<string, number> =>
    Object.fromEntries(
      names.map((name) => [
        name,
        outcomes.reduce((sum, { verdicts }) => sum + (verdicts[tally][name] ?? 0), 0),
      ]),
    )
  console.table({
    values: sums('counts', ['examples', 'assembled', 'changes', 'accepted', 'refused']),
  })
  console.table({ verdicts: sums('counts', ['agreed', 'settled', 'no verdict', 'unexplained']) })
  console.table(sums('rules', Object.keys(AMENDMENTS)))
}

export function printSummary(outcomes: Outcome[]): void {
  const all = outcomes.flatMap(({ comparisons }) => comparisons)
  const subset = all.filter((one) => one.hasArrayQueryOrForm)
  const needing = (rule: string, some: Comparison[]): number =>
    some.filter(({ rules }) => rules.includes(rule)).length
  const generated = outcomes.filter((one) => one.generated).length
  const compiled = outcomes.filter((one) => one.compiled).length

  console.log(`\n${outcomes.length} documents: ${generated} generated, ${compiled} compiled`)
  const total = (size: (outcome: Outcome) => number): number =>
    outcomes.reduce((sum, outcome) => sum + size(outcome), 0)
  const untrue = total((one) => untrueTypes(one).length)
  console.table({
    types: {
      bodies: total(({ types }) => types.bodies),
      examples: total(({ types }) => types.examples),
      'faults of documents': total(({ types }) => types.faults.length) - untrue,
      unexplained: untrue,
    },
  })
  printVerdicts(outcomes)
  console.table({ 'all operations': count(all), 'array query or form body': count(subset) })
  const rules = [...new Set(all.flatMap((one) => one.rules))].sort()
  console.table(
    Object.fromEntries(
      rules.map((rule) => [rule, { all: needing(rule, all), subset: needing(rule, subset) }]),
    ),
  )
  const sizes = outcomes
    .toSorted((a, b) => b.hintsBytes - a.hintsBytes)
    .filter(({ name }, rank) => rank < 3 || name === GITHUB)
    .map(({ name, hintsBytes }) => `${name} ${hintsBytes}`)
  console.log(`Hints, in bytes gzipped: ${sizes.join(', ')}`)
}
