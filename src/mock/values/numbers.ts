import type { Job, Place } from './job'
import { usualRange } from './meanings'
import { type Parts, valuesOf } from './parts'

const WIDTH = /^(u?)int(8|16|32|64)$/

function boundsOf(parts: Parts): [number, number] {
  const lows = [...valuesOf(parts, 'minimum'), ...valuesOf(parts, 'exclusiveMinimum')]
  const highs = [...valuesOf(parts, 'maximum'), ...valuesOf(parts, 'exclusiveMaximum')]
  for (const format of valuesOf(parts, 'format')) {
    const [, unsigned, bits] = WIDTH.exec(format) ?? []
    if (!bits) continue
    const limit = 2 ** (Number(bits) - (unsigned ? 0 : 1))
    lows.push(unsigned ? 0 : -limit)
    highs.push(limit - 1)
  }
  return [Math.max(...lows), Math.min(...highs)]
}

/** The usual range where the bounds allow it, or else the nearest stretch within them. */
function narrow([low, high]: [number, number], [from, to]: [number, number]): [number, number] {
  if (low < to && high > from) return [Math.max(low, from), Math.min(high, to)]
  const span = (edge: number): number => Math.max(100, Math.abs(edge) / 1e6)
  if (low >= to) return [low, Math.min(high, low + span(low))]
  return [Math.max(low, high > 0 ? 0 : high - span(high)), high]
}

/** Removes the noise of binary arithmetic. */
const rounded = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(15))

/** The least step that is a multiple of all of `steps`. */
function commonStep(steps: number[]): number {
  return steps.reduce((common, step) => {
    for (let times = 1; times <= 1000; times++)
      if (Number.isInteger(rounded((common * times) / step))) return rounded(common * times)
    return rounded(common * step)
  })
}

export function makeNumber(parts: Parts, isInteger: boolean, job: Job, place: Place): unknown {
  const { random, judge } = job
  const [from, to] = usualRange(place)
  const reach = place.attempt < 4 ? 0 : place.attempt ** 3
  const bounds = boundsOf(parts)
  const multiples = valuesOf(parts, 'multipleOf').filter((step) => step > 0)
  const isWhole = isInteger || valuesOf(parts, 'format').some((format) => WIDTH.test(format))
  const given = isWhole ? [...multiples, 1] : multiples
  const usual = narrow(bounds, [place.attempt < 12 ? from : from - reach, to + reach])
  const fine = [0.01, 0.001, 1e-6, (usual[1] - usual[0]) / 4 || 1]
  const steps = given.length > 0 ? [commonStep(given)] : to - from > 999 ? [1, ...fine] : fine

  const isValid = (value: unknown): boolean => parts.every((part) => judge.fits(part, value))
  const candidates: number[] = []
  for (const step of steps) {
    const [first, last] = [
      Math.ceil(rounded(usual[0] / step)),
      Math.floor(rounded(usual[1] / step)),
    ]
    const counts = Array.from({ length: given.length > 0 ? 12 : 2 }, () =>
      random.integer(first, Math.max(first, last)),
    )
    for (const count of [...counts, first + 1, last, last - 1])
      candidates.push(rounded(count * step) || 0)
  }
  // Many validators divide in binary, where 19.99 is no multiple of 0.01.
  const dividesExactly = (value: number): boolean =>
    multiples.every((step) => Number.isInteger(value / step))
  const all = [...candidates, ...bounds.filter(Number.isFinite), 0]
  const value =
    all.find((one) => dividesExactly(one) && isValid(one)) ?? all.find(isValid) ?? all[0]
  const isWide = Number.isInteger(value) && !Number.isSafeInteger(value)
  return isWide && parts.some((part) => part.$bigint) ? BigInt(value as number) : value
}
