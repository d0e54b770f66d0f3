// The forms that the URLs of one path template can take.
import { parseTemplate } from '../../core/request/template'
import { parseSegments, type Segment } from '../../server/template'

/** Routers share no syntax for a value with slashes, so there is a route for each length. */
const MOST_SEGMENTS = 16

export interface Shape {
  /** A variable with slashes stands in several segments. */
  segments: Segment[]
  isWidened: boolean
}

function widen(segments: Segment[], name: string, extra: number): Segment[] {
  return segments.flatMap((segment) => {
    const { literals, names } = segment
    const at = names.indexOf(name)
    if (at < 0) return [segment]
    return [
      { literals: [...literals.slice(0, at + 1), ''], names: names.slice(0, at + 1) },
      ...Array.from({ length: extra - 1 }, () => ({ literals: ['', ''], names: [name] })),
      { literals: ['', ...literals.slice(at + 1)], names: names.slice(at) },
    ]
  })
}

/** The path alone, without the query or the fragment by which documents tell operations apart. */
export const barePath = (template: string): string =>
  template.replace(/\{[?&][^}]*\}|[?#].*/gs, '').replace(/^\/?/, '/')

export function shapesOf(template: string, multiSegment: string[] = []): Shape[] {
  const path = barePath(template)
  const segments = parseSegments(path)
  const widened = parseTemplate(path)
    .variables.filter(({ name, style }) => style.multiSegment || multiSegment.includes(name))
    .flatMap(({ name }) =>
      Array.from({ length: MOST_SEGMENTS - 1 }, (_, index) => widen(segments, name, index + 1)),
    )
  return [
    { segments, isWidened: false },
    ...widened.map((one) => ({ segments: one, isWidened: true })),
  ]
}

/** Puts the pieces of each value with slashes together again. */
export function joinPieces(pairs: [string, string][]): [string, string][] {
  const values = new Map<string, string>()
  for (const [name, text] of pairs) {
    values.set(name, values.has(name) ? `${values.get(name)}/${text}` : text)
  }
  return [...values]
}

/** How well a request bears out the `?name=value` or `#name=value` at the end of a template. */
export function likenessOf(template: string, request: Request): number {
  const { searchParams } = new URL(request.url)
  const headers = new Map(request.headers)
  const marks = new URLSearchParams(/[?#](.*)/s.exec(template)?.[1]?.replaceAll('#', '&'))
  let likeness = 0
  for (const [name, value] of marks) {
    const sent = searchParams.get(name) ?? headers.get(name.toLowerCase())
    const isMet = sent !== undefined && (!value || value.includes('{') || sent === value)
    likeness += isMet ? 1 : -1
  }
  return likeness
}
