import type { Schema } from '../contract/schema'
import { isRecord } from '../core/request/kinds'
import { isDate } from '../dates/text'
import { rootOf } from '../server/document-body'
import { fits } from '../validator/check'
import type { Linked, Side } from '../validator/format'
import { branchesFor } from './branches'
import { readSeed } from './options'
import type { ModelMock } from './types'
import { makeValue } from './values'

type Fields = Record<string, unknown>

/** Other properties may depend on an override, so a few values are tried for one that suits it. */
const ATTEMPTS = 8

const hasFields = (value: unknown): value is Fields => isRecord(value) && !isDate(value)

/** An override of `undefined` takes a property away, unless the model needs it. */
function overlay(base: Fields, overrides: Fields, isFit: (value: Fields) => boolean): Fields {
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined)
  let merged = { ...base, ...Object.fromEntries(given) }
  for (const name of Object.keys(overrides).filter((one) => overrides[one] === undefined)) {
    const { [name]: _, ...rest } = merged
    if (isFit(rest) || !isFit(merged)) merged = rest
  }
  return merged
}

/** For generated code: the function that mocks one model. */
export function modelFor<Model>(schema: Schema, name: string, side: Side): ModelMock<Model> {
  function withOverrides(root: Linked, overrides: Fields, seed: string): Fields {
    const narrowed: Linked = {
      type: 'object',
      allOf: [...branchesFor(root, overrides, side), root],
    }
    const isFit = (value: unknown): boolean => fits(narrowed, value, side)
    // The plain value comes first, so that an override changes nothing else where it need not.
    const plain = makeValue(root, { seed, side, name })
    let first: Fields | undefined
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const base =
        attempt === 0 && isFit(plain)
          ? plain
          : makeValue(narrowed, { seed: `${seed} ${attempt}`, side, name })
      const merged = overlay(base as Fields, overrides, isFit)
      if (isFit(merged)) return merged
      first ??= merged
    }
    // A test may want an invalid value.
    return first as Fields
  }

  return (overrides, options = {}) => {
    const seed = `${readSeed(`mock${name}`, options)} ${name}`
    const isEmpty = hasFields(overrides) && Object.keys(overrides).length === 0
    if (overrides === undefined || isEmpty)
      return makeValue(rootOf(schema), { seed, side, name }) as Model
    return (
      hasFields(overrides) ? withOverrides(rootOf(schema), overrides, seed) : overrides
    ) as Model
  }
}
