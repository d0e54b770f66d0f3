import { parseTemplate } from '../core/request/template'

/** One segment of a template: `literals` has one more item than `names`, which stand between. */
export interface Segment {
  literals: string[]
  names: string[]
}

/** Spells literal text as a URL parser does. The dashes keep spaces and dots from being trimmed. */
const asInUrl = (text: string): string =>
  /^[\w.~-]*$/.test(text) ? text : new URL(`http://host/-${text}-`).pathname.slice(2, -1)

export function parseSegments(template: string): Segment[] {
  const path = template.replace(/#.*/, '')
  if (path === '/') return []
  return path
    .split('/')
    .slice(1)
    .map((text) => {
      const { start, variables } = parseTemplate(text)
      const literals = [start, ...variables.map(({ after }) => after)].map((literal, index) => {
        const next = variables[index]
        if (next?.style?.style === 'label') return `${literal}.`
        return next?.style?.style === 'matrix' ? `${literal};${next.name}=` : literal
      })
      return { literals: literals.map(asInUrl), names: variables.map(({ name }) => name) }
    })
}

/** Routers differ on `:`, `*`, brackets and names, so they are shown none of the template's. */
export const hostPattern = (segments: Segment[]): string =>
  `/${segments
    .map(({ literals: [text = ''], names }, index) =>
      names.length === 0 && /^[\w.~-]*$/.test(text) ? text : `:p${index}`,
    )
    .join('/')}`

export const ANY_SEGMENT: Segment = { literals: ['', ''], names: [''] }

const LONGEST_LITERAL = 999

/** Sorts literal segments first, and the others by how much literal text they have. */
export const rankOf = (segments: Segment[]): string =>
  segments
    .map(({ literals, names }) => {
      const rank = names.length ? Math.max(1, LONGEST_LITERAL - literals.join('').length) : 0
      return String(rank).padStart(3, '0')
    })
    .join('')

// From the right, so that `{name}.{ext}` leaves dots in the name, and with no backtracking.
function matchSegment({ literals, names }: Segment, text: string): [string, string][] | undefined {
  const last = literals.at(-1) ?? ''
  if (!text.endsWith(last)) return undefined
  let rest = text.slice(0, text.length - last.length)
  const pairs: [string, string][] = []
  for (const [index, name] of [...names.entries()].reverse()) {
    const before = literals[index] ?? ''
    const at = index === 0 ? 0 : rest.lastIndexOf(before, rest.length - before.length - 1)
    const value = rest.slice(at + before.length)
    if (at < 0 || !rest.startsWith(before, at) || !value) return undefined
    pairs.unshift([name, value])
    rest = rest.slice(0, at)
  }
  return rest ? undefined : pairs
}

/** The variables, still escaped. Only the path's end is read: the host may mount under a prefix. */
export function matchPath(segments: Segment[], pathname: string): [string, string][] | undefined {
  const texts = pathname.split('/').slice(1)
  const offset = texts.length - segments.length
  if (offset < 0) return undefined
  const found: [string, string][] = []
  for (const [index, segment] of segments.entries()) {
    const pairs = matchSegment(segment, texts[offset + index] ?? '')
    if (!pairs) return undefined
    found.push(...pairs)
  }
  return found
}
