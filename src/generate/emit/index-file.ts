/** Writes `index.ts`, and settles the names that several files export. */
import type { Exports } from './exports'

/** The better claim to a name comes first. Models are last, so that a schema never takes an export away. */
const FILES = ['client', 'operations', 'schema', 'models'] as const

type FileName = (typeof FILES)[number]

/** A model whose name is taken by something else is exported as `Name_`. */
export function emitIndex(exports: Record<FileName, Exports>, extension: string): string {
  const holdersOf = (name: string): FileName[] => FILES.filter((file) => exports[file].has(name))
  const line = (file: FileName, what: string, isValue: boolean | undefined): string =>
    `export ${isValue ? '' : 'type '}${what} from './${file}${extension}'\n`
  const reexport = (file: FileName, name: string, alias?: string): string =>
    line(file, `{ ${name}${alias ? ` as ${alias}` : ''} }`, exports[file].get(name)?.isValue)
  const freeName = (name: string): string =>
    holdersOf(name).length > 0 ? freeName(`${name}_`) : name

  const settle = (name: string): string[] => {
    const [winner, ...others] = holdersOf(name)
    if (!winner || others.length === 0) return []
    const { isSameAsModel, isValue } = exports[winner].get(name) ?? {}
    // Where the two are one type, the model adds a description and perhaps a value.
    if (isSameAsModel) return [reexport(isValue ? winner : 'models', name)]
    const renamed = others.includes('models') ? [reexport('models', name, freeName(name))] : []
    return [reexport(winner, name), ...renamed]
  }

  const schemaHasValues = [...exports.schema.values()].some(({ isValue }) => isValue)
  const names = new Set(FILES.flatMap((file) => [...exports[file].keys()]))
  return [
    ...[...FILES].sort().map((file) => line(file, '*', file !== 'schema' || schemaHasValues)),
    ...[...names].sort().flatMap(settle),
  ].join('')
}
