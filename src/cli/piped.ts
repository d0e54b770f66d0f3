import { once } from 'node:events'
import { fstatSync } from 'node:fs'

/** A program that starts this one gives it a socket, which it may neither write to nor close. */
const SOCKET_WAIT_MILLISECONDS = 3000

/** Whether anything is piped in. It takes nothing from the stream. */
export async function hasPipedInput(): Promise<boolean> {
  const { stdin } = process
  if (stdin.isTTY) return false
  try {
    const signal = fstatSync(0).isSocket()
      ? AbortSignal.timeout(SOCKET_WAIT_MILLISECONDS)
      : undefined
    await once(stdin, 'readable', { signal })
  } catch {
    stdin.destroy()
  }
  return stdin.readableLength > 0
}
