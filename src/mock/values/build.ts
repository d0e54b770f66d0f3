/** A candidate for one reading of a schema. The caller judges it. */
import type { JsonType } from '../../validator/format'
import { listedIn } from '../../validator/parts'
import { makeArray } from './arrays'
import { tidy } from './examples'
import type { Job, Place } from './job'
import { makeNumber } from './numbers'
import { makeObject } from './objects'
import { type Parts, typesOf } from './parts'
import { makeString } from './strings'

function typeFor(parts: Parts, { random }: Job, { attempt, room }: Place): JsonType | undefined {
  const { meant, possible } = typesOf(parts)
  const isNullable = possible.includes('null') && parts.some((part) => part.type)
  const isDeep = meant.every((type) => type === 'object' || type === 'array')
  if (isNullable && isDeep && room < 1 && attempt === 0) return 'null'
  return attempt < 8 || attempt % 2 ? random.pick(meant) : possible[(attempt / 2) % possible.length]
}

/** The members of an `enum` to try, in order, or `undefined` if no part has one. */
export function listedFor(parts: Parts, job: Job): unknown[] | undefined {
  const [listed] = parts
    .map(listedIn)
    .filter((values) => values !== undefined)
    .sort((a, b) => a.length - b.length)
  if (!listed) return undefined
  const isWide = parts.some((part) => part.$bigint)
  const values = job.random.shuffle(listed).map((one) => {
    if (typeof one === 'bigint') return isWide ? one : Number(one)
    return typeof one === 'object' ? tidy(parts, one, job) : one
  })
  const isBlank = (one: unknown): boolean => one === null || one === ''
  return [...values.filter((one) => !isBlank(one)), ...values.filter(isBlank)]
}

export function build(parts: Parts, job: Job, place: Place): unknown {
  const type = typeFor(parts, job, place)
  const inside = { ...place, ancestors: [...place.ancestors, ...parts] }
  switch (type) {
    case 'null':
      return null
    case 'boolean':
      return job.random.chance(0.5)
    case 'integer':
    case 'number':
      return makeNumber(parts, type === 'integer', job, place)
    case 'string':
      return makeString(parts, job, place)
    case 'array':
      return makeArray(parts, job, inside)
    case 'object':
      return makeObject(parts, job, inside)
  }
}
