import { onTestFinished } from 'vitest'
import { run } from '../../src/cli/run'

/** Starts a command, which ends with the test at the latest. Every time is printed as 0.0 s. */
export function start(args: string[], { isTTY = false } = {}) {
  const printed = { stdout: '', stderr: '' }
  const stream = (name: keyof typeof printed) => ({
    isTTY,
    write: (text: string) => (printed[name] += text.replace(/[\d.]+ s\)/, '0.0 s)')),
  })
  const stop = new AbortController()
  const code = run(args, { stdout: stream('stdout'), stderr: stream('stderr') }, stop.signal)
  onTestFinished(async () => {
    stop.abort()
    await code
  })
  return { printed, code }
}

export async function specfetch(...args: string[]) {
  const { printed, code } = start(args)
  return { code: await code, ...printed }
}
