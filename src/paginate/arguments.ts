import type { Values } from '../core/types/serializers'
import type { Name } from './types'

const stepsOf = (name: Name): readonly string[] => (typeof name === 'string' ? [name] : name)

export const argumentAt = (args: unknown, name: Name): unknown =>
  stepsOf(name).reduce<unknown>(
    (holder, step) => (Object.hasOwn(Object(holder), step) ? (holder as Values)[step] : undefined),
    args,
  )

/** A copy of the arguments with one value replaced. */
export function withArgument(args: unknown, name: Name, value: unknown): unknown {
  const [step, ...rest] = stepsOf(name)
  if (step === undefined) return value
  const change = { [step]: withArgument(argumentAt(args, step), rest, value) }
  // `arrayRequestBody` keeps its parameters on the array.
  if (Array.isArray(args)) return Object.assign([], args, change)
  // A spread would empty a FormData or a Blob.
  if (args != null && Object.prototype.toString.call(args) !== '[object Object]') {
    throw new TypeError(`Paging cannot set "${step}": what should hold it is not a plain object`)
  }
  return { ...(args as Values), ...change }
}
