/** Checks data that nests deeper than calls can: one level at a time, on a stack of its own. */
import type { Node } from './node'
import { type Finding, MAYBE, type Run, startRun, type Verdict } from './run'
import { check, findingFor } from './visit'

/** Code that goes on to use a deeper value, such as `JSON.stringify`, would run out of stack. */
const MOST_LEVELS = 4000

interface Task {
  node: Node
  value: unknown
  level: number
  finding?: Finding
}

/** A run that gets the verdict of each list and record from the bottom up. It is several times slower. */
export function startDeepRun({ side, formats }: Run): Run {
  const settled = startRun(side)
  const runWith = (verdictOf: NonNullable<Run['verdictOf']>): Run =>
    Object.assign(startRun(side, formats), { verdictOf })

  return runWith((node, value) => {
    const tasks: Task[] = [{ node, value, level: 0 }]
    let verdict: Verdict = MAYBE
    for (let task = tasks.at(-1); task; task = tasks.at(-1)) {
      const level = task.level + 1
      if (level > MOST_LEVELS) throw new RangeError()
      task.finding ??= findingFor(task.node, task.value, settled)
      // A member with no verdict yet becomes a task, and this one is tried again after it.
      const run = runWith((node, value) => {
        const known = settled.findings?.get(node)?.get(value)?.verdict
        if (known === undefined) tasks.push({ node, value, level })
        return known ?? MAYBE
      })
      verdict = task.finding.verdict ?? check(task.node, task.value, run)
      if (tasks.at(-1) !== task) continue
      task.finding.verdict = verdict
      tasks.pop()
    }
    return verdict
  })
}
