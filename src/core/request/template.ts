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
  const [start = '', ...pieces] = path.replace(/#.*/, '').split(/{([.;]?)([^{}]+?)(\*?)}/)
  const variables: Variable[] = []
  while (pieces.length > 0) {
    const [operator, name = '', star, after = ''] = pieces.splice(0, 4)
    const style = operator === '.' ? 'label' : operator === ';' ? 'matrix' : 'simple'
    const bare = name.replace(/^\+|\+$/, '')
    variables.push({
      name,
      bare,
      after,
      style: { style, explode: !!star, multiSegment: bare !== name },
    })
  }
  return { start, variables }
}

/** The spelling that `values` has for a variable. */
export const nameIn = ({ name, bare }: Variable, values: unknown): string =>
  name in Object(values) ? name : bare

export const namesIn = ({ variables }: Template, values: unknown): string[] =>
  variables.map((variable) => nameIn(variable, values))
