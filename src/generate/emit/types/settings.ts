import type { JsonObject } from '../../document/openapi/json'
import { escapeKey } from '../../document/openapi/pointer'
import type { Model } from '../../model/model'
import { compare } from '../../model/names'
import { createRenderer, type Renderer, renderEnum } from '../openapi-typescript/render'
import type { EmitOptions } from '../options'
import { TYPE_SWITCHES } from '../switches'
import { Enums } from './enums'
import { printNamed } from './printer'
import { type TypeFile, type TypeSettings, valueScope } from './scope'

/** Names the enums of the named schemas before all others, in an order that is not the document's. */
function declareEnums({ named, tagValues }: Model, settings: TypeSettings): void {
  const same = (name: string): string => name
  const file: TypeFile = {
    ...settings,
    hooks: {},
    model: () => '',
    outerName: same,
    globalName: same,
  }
  const isExact = (key: string): number => Number(/^[A-Z][A-Za-z\d]*$/.test(key))
  const sorted = [...named].sort((a, b) => isExact(b.key) - isExact(a.key) || compare(a.key, b.key))

  for (const { schema } of sorted) settings.enums.declare(schema, schema.place)
  for (const one of sorted)
    printNamed(one, valueScope({ file, view: 'both', path: one.schema.place }))
  for (const one of sorted) {
    for (const [name, values] of tagValues.get(one) ?? []) {
      const own = [one.schema, ...(one.schema.allOf ?? [])].map(({ properties }) =>
        properties?.get(name),
      )
      if (own.some((property) => property?.source.enum)) continue
      settings.enums.declare({ source: { enum: values } }, `${one.schema.place}/${escapeKey(name)}`)
    }
  }
}

/** What the writers of `schema.ts` and `models.ts` share. */
export function prepareTypes(
  document: JsonObject,
  model: Model,
  options: EmitOptions,
): { renderer: Renderer; settings: TypeSettings } {
  const { openapiTypescript = {} } = options
  const switches = { ...TYPE_SWITCHES }
  for (const name of Object.keys(switches) as (keyof typeof switches)[]) {
    switches[name] = openapiTypescript[name] ?? switches[name]
  }
  switches.readWriteMarkers &&= model.hasSides

  const renderer = createRenderer(document, switches, openapiTypescript)
  const settings: TypeSettings = {
    switches,
    formats: { binary: 'Blob', ...options.formats },
    hasBigints: options.int64 === 'bigint',
    hooks: renderer.hooks,
    enums: new Enums(switches, renderEnum),
  }
  if (settings.enums.isOn) declareEnums(model, settings)
  return { renderer, settings }
}
