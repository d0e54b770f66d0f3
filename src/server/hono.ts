import { fitsAsRouted } from './routed'
import type { Route } from './types'

interface HonoContext {
  req: { raw: Request; arrayBuffer(): Promise<ArrayBuffer>; param?(name: string): unknown }
  newResponse(body: ReadableStream | null, init: Response): Response
}

/** The part of a Hono app that `mountHono` uses. */
export interface HonoHost {
  all(
    path: string,
    handler: (context: HonoContext, next: () => Promise<void>) => Promise<Response | undefined>,
  ): unknown
}

/** Adds routes to a Hono app. What a handler throws goes to the app's `onError`. */
export function mountHono(app: HonoHost, routes: readonly Route[]): void {
  for (const route of routes) {
    // `all`, because Hono never routes to a handler registered for HEAD.
    app.all(route.pattern, async (context, next) => {
      const { raw } = context.req
      const { url, method, headers, signal } = raw
      const hostValue = context.req.param?.bind(context.req)
      if (!fitsAsRouted(route, method, new URL(url), hostValue)) return void (await next())
      // Hono keeps a body that its middleware has read.
      const request = raw.bodyUsed
        ? new Request(url, { method, headers, signal, body: await context.req.arrayBuffer() })
        : raw
      const response = await route.handle(request)
      return context.newResponse(response.body, response)
    })
  }
}
