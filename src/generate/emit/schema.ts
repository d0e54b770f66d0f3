/** Writes `schema.ts`: openapi-typescript's layout, with our type in the place of each schema. */
import { randomUUID } from 'node:crypto'
import type { JsonObject } from '../document/openapi/json'
import { nestedInThemselves } from '../model/cycles'
import type { Model } from '../model/model'
import type { ModelNames } from '../model/names'
import { withOwnTags } from '../model/own-tags'
import type { NamedSchema } from '../model/schema'
import type { Export, Exports, WrittenFile } from './exports'
import { literal } from './literal'
import type { Renderer } from './openapi-typescript/render'
import { DATE_TIME, DATE_TIME_SOURCE } from './types/date-times'
import { printNamed, printType } from './types/printer'
import { type TypeFile, type TypeSettings, type View, valueScope } from './types/scope'
import { fillIn, type PlacedUse, skeletonOf } from './types/skeleton'

export interface SchemaInput {
  document: JsonObject
  model: Model
  names: ModelNames
  renderer: Renderer
  settings: TypeSettings
  importExtension: string
}

function exportsOf({ names, renderer, settings: { enums } }: SchemaInput): Exports {
  // A schema with two sides has markers here, so it is the same as neither of its models.
  const plain = [...names].filter(([, { reply, request }]) => reply === request)
  const models = new Map(plain.map(([named, { reply }]) => [reply, named]))

  const exports = new Map<string, Export>()
  for (const [name, { isExported, isValue, schemaKey }] of renderer.declarations()) {
    const isSameAsModel = schemaKey !== undefined && models.get(name)?.key === schemaKey
    if (isExported) exports.set(name, { isValue, isSameAsModel })
  }
  for (const name of enums.names) {
    const model = models.get(name)
    const isSameAsModel = model !== undefined && enums.isNameOf(name, model.schema)
    exports.set(name, { isValue: true, isSameAsModel })
  }
  return exports
}

/**
 * Declares the file's types, and gives a function for its text. That comes later, since the hooks
 * that `models.ts` calls may add to it. The function takes the unexported names that `models.ts` uses.
 */
export function declareSchema(input: SchemaInput): (lent: Iterable<string>) => WrittenFile {
  const { document, model, names, renderer, settings, importExtension } = input
  const { switches, enums, isStandalone } = settings
  const hasMarkers = switches.readWriteMarkers
  const isInline = (named: NamedSchema): boolean =>
    isStandalone || (hasMarkers && model.sided.has(named))
  const inlineView: View = hasMarkers ? 'marked' : 'both'
  // These switches declare types under the document's names, and a schema may be called Blob.
  const mayShadow = switches.rootTypesNoSchemaPrefix || switches.enum
  let usesModels = false
  const file: TypeFile = {
    ...settings,
    model(named, view) {
      if (view === inlineView && isInline(named))
        return `components["schemas"][${literal(named.key)}]`
      usesModels = true
      return `$models.${names.get(named)?.[view === 'request' ? 'request' : 'reply']}`
    },
    outerName: (name) => name,
    globalName: (name) => (mayShadow ? `globalThis.${name}` : name),
  }

  const aliases: string[] = []
  const nested = hasMarkers || isStandalone ? nestedInThemselves(model.named) : new Set()
  const aliasOf = (named: NamedSchema): string =>
    `$${hasMarkers ? 'Marked' : 'Nested'}${names.get(named)?.reply}`
  // A list's items may be the type that is being defined only in an alias, and by that alias's name.
  const aliasFile: TypeFile = {
    ...file,
    model: (named, view) =>
      view === inlineView && isInline(named) && nested.has(named)
        ? aliasOf(named)
        : file.model(named, view),
  }
  const tagged = isStandalone ? withOwnTags(model) : undefined
  const typeOfNamed = (named: NamedSchema, path: string): string => {
    if (!isInline(named)) return file.model(named, 'reply')
    const schema = tagged?.get(named) ?? named.schema
    const isNested = nested.has(named)
    const scope = valueScope({ file: isNested ? aliasFile : file, view: inlineView, path })
    const { text } = printNamed({ ...named, schema }, scope)
    if (!isNested) return text
    aliases.push(`type ${aliasOf(named)} = ${text};\n`)
    return aliasOf(named)
  }
  let usesDateTime = false
  const dateTime = (): string => {
    usesDateTime = true
    return DATE_TIME
  }
  const parameterFile: TypeFile = { ...file, parameter: { dateTime, inlined: [] } }
  const typeOfUse = (
    { schema, side, isInWebhook, isParameter }: PlacedUse,
    path: string,
  ): string => {
    const isForCalls = !isInWebhook && !isStandalone
    const view: View = hasMarkers && isForCalls ? side : inlineView
    const place = { file: isParameter && isForCalls ? parameterFile : file, view, path }
    return printType(schema, valueScope(place)).text
  }

  // Random, so that no text of the document is taken for it.
  const token = `$${randomUUID().replaceAll('-', '')}$`
  const types: string[] = []
  const tokensOfNamed = new Map<NamedSchema, string>()
  const skeleton = skeletonOf(document, model)
  const tokenAt = (standIn: object, path: string): string | undefined => {
    const subject = skeleton.standsFor.get(standIn)
    if (!subject) return undefined
    const keep = (type: string): string => `${token}${types.push(type) - 1}`
    if ('side' in subject) return keep(typeOfUse(subject, path))
    // It is asked about each component twice.
    if (!tokensOfNamed.has(subject)) tokensOfNamed.set(subject, keep(typeOfNamed(subject, path)))
    return tokensOfNamed.get(subject)
  }
  renderer.declare(skeleton.document, tokenAt, (name) => enums.has(name))

  return (lent) => ({
    source: [
      usesModels ? `import type * as $models from './models${importExtension}';\n` : '',
      fillIn(renderer.print(), token, types),
      ...aliases,
      usesDateTime ? DATE_TIME_SOURCE : '',
      enums.source,
      ...Array.from(lent, (name) => `export type { ${name} as $${name} };\n`),
    ].join(''),
    exports: exportsOf(input),
  })
}
