import type { ParameterStyle } from '../types/serializers'

interface Variable {
  name: string
  /** What `{.id}`, `{;id}` or `{id*}` asks for. */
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
    variables.push({ name, after, style: { style, explode: !!star } })
  }
  return { start, variables }
}
