import type { StyleTable } from '../request/plan'
import type { CallOptions } from '../types/config'
import type { Middleware } from '../types/middleware'
import type { Params, Values } from '../types/serializers'
import { overlayParams } from './config'
import { flatGrouper } from './flat'
import { createOperation, runSafely } from './operation'
import type { EndpointSpec } from './plan'

export const createEndpoint = (spec: EndpointSpec): unknown => ({
  use: (...middleware: Middleware[]) =>
    createEndpoint({ ...spec, use: [...spec.use, ...middleware] }),
  accept: (accept: string) => createEndpoint({ ...spec, accept }),
  // Unlike an argument, a style that is `undefined` clears an earlier one.
  styles: (styles: StyleTable) =>
    createEndpoint({
      ...spec,
      styles: overlayParams(spec.styles, styles, (earlier, later) => ({
        ...earlier,
        ...later,
      })) as StyleTable,
    }),
  create: (queryNames?: Values) =>
    createOperation({ ...spec, group: flatGrouper(spec, Object.keys(queryNames ?? {})) }),
  grouped: () => ({ create: (meta?: Values) => createOperation({ ...spec, meta }) }),
  send: (args?: Params, options?: CallOptions) => runSafely({ ...spec }, args, options),
})
