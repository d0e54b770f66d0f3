import type { JsonObject } from '../../document/openapi/json'
import type { Model } from '../../model/model'
import { createRenderer, type Renderer, renderEnum } from '../openapi-typescript/render'
import type { EmitOptions } from '../options'
import { STANDALONE_SWITCHES, TYPE_SWITCHES } from '../switches'
import { Enums } from './enums'
import { declareNamedEnums } from './named-enums'
import type { TypeSettings } from './scope'

/** Given for the types alone. */
export interface Standalone {
  /** Whether they go to a declaration file. */
  isAmbient: boolean
}

/** What the writers of `schema.ts` and `models.ts` share. */
export function prepareTypes(
  document: JsonObject,
  model: Model,
  options: EmitOptions,
  standalone?: Standalone,
): { renderer: Renderer; settings: TypeSettings } {
  const { openapiTypescript = {} } = options
  const switches = { ...(standalone ? STANDALONE_SWITCHES : TYPE_SWITCHES) }
  for (const name of Object.keys(switches) as (keyof typeof switches)[]) {
    switches[name] = openapiTypescript[name] ?? switches[name]
  }
  if (!standalone) switches.readWriteMarkers &&= model.hasSides

  const renderer = createRenderer(document, switches, openapiTypescript, !!standalone)
  const settings: TypeSettings = {
    switches,
    isStandalone: !!standalone,
    formats: { ...(!standalone && { binary: 'Blob' }), ...options.formats },
    hasBigints: options.int64 === 'bigint',
    hooks: renderer.hooks,
    enums: new Enums(switches, renderEnum, standalone?.isAmbient),
    retyped: new Set(),
  }
  if (settings.enums.isOn) declareNamedEnums(model, settings)
  return { renderer, settings }
}
