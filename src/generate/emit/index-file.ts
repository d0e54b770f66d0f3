/** Writes `index.ts`, and settles the names that several files export. */
import type { Exports } from './exports'

/** The better claim to a name comes first. Models are last, so that a schema never takes an export away. */
const FILES = ['client', 'operations', 'schema', 'models'] as const

type FileName = (typeof FILES)[number]

/** A model or a validator whose name is taken by something else is exported as `Name_`. */
export function emitIndex(
  exports: Record<FileName, Exports> & { validators?: Exports | undefined },
  extension: string,
): string {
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
  const shared = [...names].filter((name) => holdersOf(name).length > 1)
  const taken = new Set([...names, ...shared.map(freeName)])
  return [
    ...[...FILES].sort().map((file) => line(file, '*', file !== 'schema' || schemaHasValues)),
    ...shared.sort().flatMap(settle),
    exports.validators ? reexportValidators(exports.validators, taken, extension) : '',
  ].join('')
}

/** By name, since the file also exports a route for each operation. */
function reexportValidators(validators: Exports, taken: Set<string>, extension: string): string {
  const members = Array.from(validators.keys(), (name) => {
    let alias = name
    while (taken.has(alias)) alias += '_'
    return `  ${name}${alias === name ? '' : ` as ${alias}`},\n`
  })
  return `export {\n${members.join('')}} from './validators${extension}'\n`
}
