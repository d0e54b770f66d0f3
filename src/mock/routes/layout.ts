// The routes of an API before any has a seed or a handler. Tests ask for routes again and again.
import { inRoutingOrder } from '../../server/order'
import { hostPattern } from '../../server/template'
import type { StoredApi } from '../format'
import { barePath, type Shape, shapesOf } from './shapes'

export interface Candidate extends Shape {
  /** Such as `GET /pets/{id}`. */
  key: string
  template: string
}

/** The place of all the operations whose requests a router cannot tell apart. */
export interface Slot extends Shape {
  method: string
  path: string
  pattern: string
  candidates: Candidate[]
}

export interface Layout {
  api: StoredApi
  /** In the order in which a host should try them. */
  slots: Slot[]
}

function draw(api: StoredApi): Layout {
  if (api.format !== 1) throw new TypeError(`Mocks of format ${api.format} need a newer specfetch`)
  const slots = new Map<string, Slot>()
  for (const key of Object.keys(api.operations)) {
    const [method = ''] = key.split(' ', 1)
    const template = key.slice(method.length + 1)
    for (const shape of shapesOf(template, api.multiSegment?.[key])) {
      const { segments } = shape
      const id = JSON.stringify([method, segments.map(({ literals }) => literals)])
      const earlier = slots.get(id)
      const candidates = [...(earlier?.candidates ?? []), { ...shape, key, template }]
      const own = { ...shape, method, path: barePath(template), pattern: hostPattern(segments) }
      slots.set(id, { ...(earlier && !earlier.isWidened ? earlier : own), candidates })
    }
  }
  return { api, slots: inRoutingOrder([...slots.values()], ({ segments }) => segments) }
}

const layouts = /* @__PURE__ */ new WeakMap<() => StoredApi, Layout>()

export function layoutOf(load: () => StoredApi): Layout {
  if (!layouts.has(load)) layouts.set(load, draw(load()))
  return layouts.get(load) as Layout
}
