import type { ParameterStyle } from '../types/serializers'

interface Variable {
  name: string
  /** The name without the plus of `{+name}` or `{name+}`. Documents declare either spelling. */
  bare: string
  /** What `{.id}`, `{;id}`, `{id*}` or a plus asks for. */
  style: ParameterStyle
  /** The literal text up to the next variable. */
  after: string
}

export interface Template {
  start: string
  variables: Variable[]
}

export function parseTemplate(path: string): Template {
  // Documents add a fragment to tell operations on one path apart. It is never sent.
  const [start, ...pieces] = path.replace(/#.*/, '').split(/{([.;]?)([^{}]+?)(\*?)}/)
  const variables: Variable[] = []
  while (pieces.length) {
    const [operator, name, star, after] = pieces.splice(0, 4) as [string, string, string, string]
    const bare = name.replace(/^\+|\+$/, '')
    variables.push({
      name,
      bare,
      after,
      style: {
        style: operator === '.' ? 'label' : operator ? 'matrix' : 'simple',
        explode: !!star,
        multiSegment: bare !== name,
      },
    })
  }
  return { start: start as string, variables }
}

/** The names of a template's variables, each as `values` spells it. */
export const namesIn = ({ variables }: Template, values: unknown): string[] =>
  variables.map(({ name, bare }) => (name in Object(values) ? name : bare))
