/** A recursive function as a generator, which yields each call of its own and gets back the result. */
export type Task<Result> = Generator<Task<Result>, Result, Result>

/** Runs a task on a stack of its own, since data may nest deeper than calls can. */
export function run<Result>(task: Task<Result>): Result {
  const stack = [task]
  let result: Result | undefined
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next(result as Result)
    if (step.done) {
      stack.pop()
      result = step.value
    } else stack.push(step.value)
  }
  return result as Result
}
