// Plays a scenario on one client, and writes down all that its user could see.

const OFFLINE = new TypeError('fetch failed')

function responseFor({ status, text, label, length }) {
  const bytes = new TextEncoder().encode(text)
  const headers = new Headers(label && { 'content-type': label })
  if (length !== 'none') headers.set('content-length', length === 'true' ? `${bytes.length}` : '0')
  if (length === 'zero, chunked') headers.set('transfer-encoding', 'chunked')
  return new Response([204, 205, 304].includes(status) ? null : bytes, { status, headers })
}

const ACTIONS = {
  pass: () => undefined,
  same: ({ request, response }) => response ?? request,
  edit: ({ request }) => request.headers.append('x-hook', 'edited'),
  tag: ({ request }) => void Object.assign(request, { tag: 'tagged' }),
  replace: ({ request, response }) =>
    response
      ? Response.json({ was: response.status }, { status: response.ok ? 400 : 200 })
      : new Request(request, { headers: { 'x-hook': 'replaced' } }),
  move: ({ request }) => new Request('http://moved.test/', { method: request.method }),
  answer: () => Response.json({ from: 'hook' }),
  error: () => new RangeError('replaced'),
  junk: () => 'junk',
  peek: async ({ response }, trace) => void trace.push(await response.clone().text()),
  consume: async ({ response }, trace) => void trace.push(await response.text()),
  throw() {
    throw new RangeError('thrown')
  },
}

const describeRequest = (request) => ({
  url: request.url,
  method: request.method,
  headers: [...request.headers],
  settings: [request.credentials, request.redirect, request.cache],
  tag: request.tag,
})

const describeResponse = (response) => [response.status, [...response.headers]]

// The clients word their own complaints differently.
const describeError = (error) =>
  error === OFFLINE ? 'the very error' : error.name === 'Error' ? 'Error' : `${error}`

async function describeBody(body) {
  if (body?.locked) return 'a locked stream'
  const isBytes = [Blob, ArrayBuffer, ReadableStream].some((kind) => body instanceof kind)
  return isBytes ? [body.constructor.name, await new Response(body).text()] : body
}

function middlewareFor(script, place, trace, ids) {
  const hook = (name, action) => (context) => {
    const { request, response, error, options, schemaPath, params, id } = context
    ids.add(id)
    trace.push({
      at: `${place} ${name}`,
      keys: Object.keys(context).sort(),
      request: { ...describeRequest(request), next: request.next },
      response: response && describeResponse(response),
      error: error && describeError(error),
      options: [
        Object.keys(options).sort(),
        Object.isFrozen(options),
        options.baseUrl,
        options.parseAs,
      ],
      schemaPath,
      params,
    })
    return ACTIONS[action](context, trace)
  }
  return Object.fromEntries(
    Object.entries(script).map(([name, action]) => [name, hook(name, action)]),
  )
}

export async function observe(library, scenario, prepare = (_client) => {}) {
  const { path, way, reply } = scenario
  const { method, body, label } = scenario.request
  const trace = []
  const ids = new Set()
  const layers = (scripts, owner) =>
    scripts.map((script, index) => middlewareFor(script, owner + index, trace, ids))

  const client = library.default({
    ...scenario.client,
    baseUrl: scenario.baseUrl,
    async fetch(request, extension) {
      const text = await request.text()
      trace.push({ at: 'fetch', ...describeRequest(request), text, extension })
      if (reply.fails) throw OFFLINE
      return responseFor(reply)
    },
  })
  client.use(...layers(scenario.clientHooks, 'client'))
  prepare(client)

  const init = {
    ...scenario.call,
    ...(label !== undefined && { headers: { 'Content-Type': label } }),
    params: { ...scenario.params, path: scenario.pathValues },
    body,
    middleware: layers(scenario.callHooks, 'call'),
  }
  const verb = method.toUpperCase()
  const ways = {
    verb: () => client[verb](path, init),
    request: () => client.request(method, path, init),
    path: () => library.wrapAsPathBasedClient(client)[path][verb](init),
  }
  const outcome = await ways[way]().then(
    async (result) => ({
      keys: Object.keys(result),
      data: await describeBody(result.data),
      error: result.error,
      response: describeResponse(result.response),
    }),
    (error) => ({ rejected: describeError(error) }),
  )
  return { trace, outcome, ids: ids.size }
}
