/** Writes `models.ts`: a plain type for each named schema, and a value for each enum of texts. */
import { conjunctsOf } from '../model/composition'
import { domainOf } from '../model/domain'
import type { ModelNames } from '../model/names'
import type { NamedSchema } from '../model/schema'
import type { Export, WrittenFile } from './exports'
import { literal } from './literal'
import type { Declaration } from './openapi-typescript/render'
import { commentOf } from './types/comments'
import { printNamed } from './types/printer'
import { type TypeFile, type TypeSettings, valueScope } from './types/scope'

export interface ModelsInput {
  names: ModelNames
  settings: TypeSettings
  /** What `schema.ts` declares, which a user's hook may name. */
  declarations(): ReadonlyMap<string, Declaration>
  importExtension: string
}

export interface Models extends WrittenFile {
  /** The names that `schema.ts` has to export, behind a `$`, for this file. */
  borrowed: Set<string>
}

/** The texts that a schema lists, if it admits nothing else but null. */
function textsOf({ schema }: NamedSchema): string[] | undefined {
  const values = domainOf(schema).values?.filter((value) => value !== null)
  return values?.length && values.every((value) => typeof value === 'string') ? values : undefined
}

export function emitModels({
  names,
  settings,
  declarations,
  importExtension,
}: ModelsInput): Models {
  const own = new Set([...names.values()].flatMap(({ reply, request }) => [reply, request]))
  const exports = new Map<string, Export>([...own].map((name) => [name, { isValue: false }]))
  const borrowed = new Set<string>()
  let schemaUse: 'none' | 'types' | 'values' = 'none'

  const file: TypeFile = {
    ...settings,
    model: (named, view) => names.get(named)?.[view === 'request' ? 'request' : 'reply'] ?? 'never',
    globalName: (name) => (own.has(name) ? `globalThis.${name}` : name),
    outerName(name) {
      const isExported = settings.enums.has(name) || declarations().get(name)?.isExported
      if (isExported === undefined) return file.globalName(name)
      if (schemaUse === 'none') schemaUse = 'types'
      if (!isExported) borrowed.add(name)
      return `$schema.${isExported ? '' : '$'}${name}`
    },
  }

  const valueFor = (named: NamedSchema, name: string): string => {
    const texts = textsOf(named)
    if (!texts) return ''
    exports.set(name, { isValue: true })
    const declared = conjunctsOf(named.schema)
      .map((part) => settings.enums.find(part))
      .find(Boolean)
    const members = Object.fromEntries(texts.map((text) => [text, text]))
    if (!declared) return `export const ${name} = ${literal(members, 1)} as const;\n`
    schemaUse = 'values'
    return `export const ${name}: typeof $schema.${declared.name} = $schema.${declared.name};\n`
  }

  const hasMarkers = settings.switches.readWriteMarkers
  const sorted = [...names].sort(([, a], [, b]) => (a.reply < b.reply ? -1 : 1))
  const blocks = sorted.flatMap(([named, { reply, request }]) => {
    const { source, place: path } = named.schema
    const declare = (name: string, view: 'request' | 'reply'): string => {
      const scope = valueScope({ file, view: hasMarkers ? view : 'both', path })
      return `${commentOf(source)}export type ${name} = ${printNamed(named, scope).text};\n`
    }
    const replyBlock = declare(reply, 'reply') + valueFor(named, reply)
    return request === reply ? [replyBlock] : [replyBlock, declare(request, 'request')]
  })

  const imports = { none: '', types: 'import type', values: 'import' }[schemaUse]
  if (imports) blocks.unshift(`${imports} * as $schema from './schema${importExtension}';\n`)
  return { source: blocks.join('\n') || 'export {}\n', exports, borrowed }
}
