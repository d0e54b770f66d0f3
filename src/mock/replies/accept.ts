import { mediaKey, normalMediaType } from '../../contract/document'
import type { StoredBody } from '../format'

export interface Offer {
  body: StoredBody
  /** Narrower than the body's own type, if that has a `*` and the request names one. */
  type: string
}

function rangesOf(accept: string): { range: string; weight: number }[] {
  const ranges = accept.split(',').map((item) => {
    const [range = '', weight = '1'] = normalMediaType(item).split(';q=')
    return { range, weight: Number.parseFloat(weight) }
  })
  const stars = (range: string): number => range.split('*').length
  return ranges.sort((a, b) => b.weight - a.weight || stars(a.range) - stars(b.range))
}

/** The body that `Accept` prefers. A request that accepts none still gets the usual one. */
export function negotiate(bodies: StoredBody[], accept: string | null): Offer | undefined {
  const ranges = rangesOf(accept ?? '')
  const refused = ranges.filter(({ weight }) => weight === 0).map(({ range }) => range)
  const offered = new Map(bodies.map((body) => [normalMediaType(body.type), body]))
  const types = [...offered.keys()].filter((type) => !refused.includes(type))
  const content = Object.fromEntries(types.map((type) => [type, null]))

  for (const { range } of ranges.filter(({ weight }) => weight > 0)) {
    if (!/^[\w.+*-]+\//.test(range)) continue
    const isOpen = range.includes('*')
    const start = range.replace(/\*.*/, '')
    const key = isOpen ? types.find((type) => type.startsWith(start)) : mediaKey(content, range)
    const body = offered.get(key ?? '')
    if (body) return { body, type: body.type.includes('*') && !isOpen ? range : body.type }
  }
  return bodies[0] && { body: bodies[0], type: bodies[0].type }
}
