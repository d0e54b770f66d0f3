/** Writes `index.ts`, and settles the names that two of the files export. */
import type { ModelNames } from '../model/names'

export interface Exports {
  /** Each export of `schema.ts`, with the model that it is the same as, if there is one. */
  schema: Map<string, { isValue: boolean; sameAs: string | undefined }>
  client: string[]
  operations: string[]
  models: ModelNames
  /** The models that are values too. */
  modelValues: ReadonlySet<string>
}

/** A model gives way, since the other files had their names first. It is then also `Name_`. */
export function emitIndex(exports: Exports, extension: string): string {
  const { schema, client, operations, models, modelValues } = exports
  const from = (file: string, what: string, isValue: boolean): string =>
    `export ${isValue ? '' : 'type '}${what} from './${file}${extension}'\n`
  const lines = [
    from('client', '*', true),
    from('models', '*', true),
    from('operations', '*', true),
    from(
      'schema',
      '*',
      [...schema.values()].some(({ isValue }) => isValue),
    ),
  ]

  const modelNames = new Set([...models.values()].flatMap(({ reply, request }) => [reply, request]))
  const owners = new Map([
    ...operations.map((name) => [name, 'operations'] as const),
    ...client.map((name) => [name, 'client'] as const),
  ])
  for (const name of [...new Set([...modelNames, ...client])].sort()) {
    const owner = owners.get(name)
    const declared = schema.get(name)
    const isModel = modelNames.has(name)
    if ([owner, declared, isModel].filter(Boolean).length < 2) continue

    const isSame = !owner && declared?.sameAs === name
    const winner = owner ?? (isSame && !declared.isValue ? 'models' : 'schema')
    const isValue = {
      client: /^[a-z]/.test(name),
      operations: true,
      models: modelValues.has(name),
      schema: declared?.isValue === true,
    }[winner]
    lines.push(from(winner, `{ ${name} }`, isValue))
    if (isModel && !isSame)
      lines.push(from('models', `{ ${name} as ${name}_ }`, modelValues.has(name)))
  }
  return lines.join('')
}
