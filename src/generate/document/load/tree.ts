import { GenerateError } from '../../error'
import type { JsonObject } from '../openapi/json'
import { LIMITS, MAX_BYTES } from './limits'

const tooDeep = (name: string): GenerateError =>
  new GenerateError(
    `${name} is nested more than ${LIMITS.depth} levels deep, or has a YAML alias that contains itself.`,
  )

/** For a value with no aliases, which is a tree already. */
export function checkDepth(value: unknown, name: string, depth = 1): void {
  if (typeof value !== 'object' || value === null) return
  if (depth > LIMITS.depth) throw tooDeep(name)
  for (const key in value) checkDepth((value as JsonObject)[key], name, depth + 1)
}

/**
 * Gives each YAML alias its own copy, so that a change in one place never shows in another.
 * After this, any recursion over the value is bounded in depth and in size.
 */
export function toTree(root: unknown, name: string): unknown {
  const seen = new Set<object>()
  let repeatedValues = 0
  let characters = 0

  const expand = (value: unknown, depth: number): unknown => {
    if (typeof value === 'string') characters += value.length
    if (repeatedValues > LIMITS.repeatedValues || characters > MAX_BYTES) {
      throw new GenerateError(
        `${name}: its YAML aliases expand to more than ${LIMITS.repeatedValues} values or ${LIMITS.mebibytes} MiB.`,
      )
    }
    if (typeof value !== 'object' || value === null) return value
    if (depth > LIMITS.depth) throw tooDeep(name)

    const isRepeat = seen.has(value)
    seen.add(value)
    const node = (isRepeat ? shallowCopy(value) : value) as JsonObject
    for (const key of Object.keys(node)) {
      if (isRepeat) repeatedValues++
      node[key] = expand(node[key], depth + 1)
    }
    return node
  }
  return expand(root, 1)
}

function shallowCopy(value: object): object {
  return Array.isArray(value) ? [...value] : { ...value }
}
