// Runs unchanged in every runtime, so it uses web standards only. Each case gives what it saw, and
// expected.ts says what that must be.
import { ApiError, Fetcher, readHints } from 'specfetch'
import { bearer, limitResponse, progress, retry, timeout } from 'specfetch/middleware'
import { events, lines } from 'specfetch/stream'
import { entryCases } from './entries.mjs'
import { aborted, failureOf, take } from './helpers.mjs'

const CASE_DEADLINE = 8000
const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'
const BYTES = 'application/octet-stream'

const sent = ({ headers, body }) => [headers['content-type'] ?? null, body]
const bytes = () => new Uint8Array([0, 255, 128])

async function download(reply, parseAs) {
  const { data } = await reply({ type: BYTES, text: '\x01\xff' }, { parseAs })
  return [...new Uint8Array(await new Response(data).arrayBuffer())]
}

function toolsFor(baseUrl, { fetch, file }) {
  const client = Fetcher.for({ baseUrl, fetch }).with({ query: { key: Math.random() } })
  const get = (path) => client.path(path).method('get').grouped().create()
  const plain = Fetcher.for({ baseUrl, fetch })
  return {
    baseUrl,
    client,
    plain,
    get,
    fields: () => ({
      tags: ['a', 'b'],
      file: file ?? new File([bytes()], 'a.png', { type: 'image/png' }),
    }),
    reply: (query, options) => get('/reply')({ query }, options),
    async post(mediaType, body, ...use) {
      const operation = plain.path('/echo').method('post', mediaType).grouped().create()
      return (await operation({ body }, { use })).data
    },
    /** Settles only once the server has seen this case's connection close. */
    closed: async () => (await get('/closed')()).data,
  }
}

const cases = {
  async 'path and query styles'({ plain }) {
    const { data } = await plain
      .path('/echo/{name}/{.label}/{;matrix*}')
      .method('get')
      .styles({ query: { csv: { explode: false }, pipes: { style: 'pipeDelimited' } } })
      .send({
        path: { name: 'a/b é', label: ['x', 'y'], matrix: { r: 1, g: 2 } },
        query: { ids: [1, 2], csv: ['a,', 'b'], pipes: [1, 2], deep: { r: 0 }, none: null },
      })
    return data.url
  },
  async 'header parameters'({ plain }) {
    const { data } = await plain
      .path('/echo')
      .method('get')
      .send({ header: { 'X-Ids': [1, 2] } })
    return [data.headers['x-ids'], data.headers.accept]
  },
  async 'cookie parameters'({ plain }) {
    const { data } = await plain
      .path('/echo')
      .method('get')
      .send({ cookie: { a: 1, b: 'c d' } })
    return data.headers.cookie ?? null
  },
  async 'flat arguments'({ plain }) {
    const update = plain.path('/echo/{id}').method('patch').create({ dryRun: 1 })
    const { data } = await update({ id: 7, dryRun: true, name: 'Rex' })
    return [data.method, data.url, data.body]
  },
  async hints({ baseUrl }) {
    const row = { mediaType: FORM, query: { ids: { explode: false } } }
    const hints = readHints({ format: 1, operations: { 'post /echo': row } })
    const { data } = await Fetcher.for({ baseUrl, hints })
      .path('/echo')
      .method('post')
      .send({ query: { ids: [1, 2] }, body: { name: 'Rex' } })
    return [data.url, ...sent(data)]
  },
  'refused arguments': ({ get }) =>
    Promise.all([
      failureOf(get('/echo/{id}')({ path: { id: '..' } })),
      failureOf(get('/echo')({ header: { note: 'a\nb' } })),
    ]),

  'JSON body': async ({ post }) => sent(await post(undefined, { id: 2n ** 64n, at: new Date(0) })),
  'form body': async ({ post }) => sent(await post(FORM, { name: 'a&é', tags: [1, 2] })),
  'multipart body': async ({ post, fields }) => (await post(MULTIPART, fields())).parts,
  'multipart JSON part': async ({ post }) => (await post(MULTIPART, { pet: { id: 7 } })).parts,
  'multipart unnamed bytes': async ({ post }) => (await post(MULTIPART, { file: bytes() })).parts,
  'bytes bodies': ({ post }) =>
    Promise.all([bytes(), bytes().buffer].map((body) => post(BYTES, body).then(sent))),
  async 'Blob body'({ post, reply }) {
    const { data } = await reply({ type: BYTES, text: '\x00\xff\x80' })
    return sent(await post(BYTES, data))
  },
  'platform forms': async ({ post }) => {
    const form = new FormData()
    form.append('a', '1')
    const pairs = await post(FORM, new URLSearchParams({ a: '1' }))
    return [sent(pairs), (await post(undefined, form)).parts]
  },
  'stream body': ({ post }) =>
    post(BYTES, new Blob([bytes()]).stream()).then(sent, (error) => error.name),
  'no body': async ({ post }) => sent(await post(undefined, undefined)),

  async parsing({ reply }) {
    const replies = await Promise.all([
      reply({ type: 'application/problem+json', text: '{"a":1}' }),
      reply({ type: 'text/plain', text: '[1]' }),
      reply({ type: 'text/plain; charset=iso-8859-1', text: 'café' }),
      reply({ type: 'application/json' }),
      reply({ status: 204 }),
    ])
    return replies.map(({ data }) => (data === undefined ? 'undefined' : data))
  },
  async 'binary replies'({ reply }) {
    return [await download(reply, undefined), await download(reply, 'arrayBuffer')]
  },
  'stream reply': ({ reply }) => download(reply, 'stream').catch((error) => error.name),
  'broken replies': ({ reply }) =>
    Promise.all([
      failureOf(reply({ type: 'application/json', text: '{"a":' })),
      failureOf(reply({ type: 'text/html', text: '<html>' })),
    ]),
  async 'error status'({ get }) {
    const operation = get('/reply')
    const query = { status: 404, type: 'application/json', text: '{"id":7}' }
    const { ok, status, data, error } = await operation.safe({ query })
    return [ok, status, data, error instanceof operation.Error, error instanceof ApiError]
  },

  async 'hooks and wrappers'({ post }) {
    const order = []
    const hooks = {
      onRequest({ request }) {
        order.push('onRequest')
        request.headers.set('x-hook', '1')
      },
      async onResponse({ response }) {
        order.push(`onResponse ${(await response.clone().json()).edited}`)
      },
    }
    const wrapper = async (url, init, next) => {
      order.push('wrapper')
      init.headers.set('x-wrapper', '2')
      const result = await next(url, init)
      return { ...result, data: { ...result.data, edited: true } }
    }
    const { headers, body } = await post(undefined, { a: 1 }, hooks, wrapper)
    return [order, headers['x-hook'], headers['x-wrapper'], body]
  },
  async 'a hook replaces the request'({ post }) {
    const onRequest = ({ request }) => new Request(request, { method: 'PUT' })
    const data = await post(undefined, { a: 1 }, { onRequest })
    return [data.method, ...sent(data)]
  },
  async 'a hook reads a multipart request'({ post, fields }) {
    const onRequest = ({ request }) => request.headers.set('x-hook', '1')
    return (await post(MULTIPART, fields(), { onRequest })).parts
  },
  async 'a hook recovers'({ post }) {
    const hooks = { onError: ({ error }) => new Response(JSON.stringify({ from: error.message })) }
    return post(undefined, {}, hooks, () => Promise.reject(new Error('inside')))
  },

  async 'bearer refresh'({ client }) {
    let refreshes = 0
    const refresh = async () => {
      refreshes++
      return 'new'
    }
    client.use(bearer({ token: 'old', refresh }))
    const save = client.path('/private').method('post').create()
    const results = await Promise.all([save({ n: 1 }), save({ n: 2 })])
    return [refreshes, ...results.map(({ data }) => data.body)]
  },
  async 'retry after a status'({ client }) {
    const save = client
      .path('/flaky')
      .method('put')
      .use(retry({ delay: 1 }))
      .create()
    return (await save({ a: 1 })).data
  },
  'retry after a cut body': async ({ get }) =>
    (await get('/cut')({}, { use: [retry({ delay: 1 })] })).data,
  timeout: ({ get }) => failureOf(get('/endless')({}, { use: [timeout(50)] })),
  async limitResponse({ get, closed }) {
    const query = { type: 'text/plain', text: 'x'.repeat(2000) }
    const failure = await failureOf(get('/endless')({ query }, { use: [limitResponse(1000)] }))
    return [failure, await closed()]
  },
  'limitResponse after decompression': async ({ get }) => [
    await failureOf(get('/compressed')({}, { use: [limitResponse(1000)] })),
    (await get('/compressed')({}, { use: [limitResponse(200_000)] })).data.length,
  ],
  async 'download progress'({ get }) {
    const reports = []
    const use = [progress({ onDownload: (report) => reports.push(report) })]
    const { data } = await get('/large')({}, { use })
    return [data.length, reports[0], reports.at(-1)]
  },
  async 'upload progress'({ post }) {
    const reports = []
    const onUpload = ({ loaded }) => reports.push(loaded)
    const { headers, body } = await post('text/plain', 'x'.repeat(100_000), progress({ onUpload }))
    return { reports, received: body.length, length: headers['content-length'] ?? null }
  },
  'upload progress of a form': async ({ post, fields }) =>
    (await post(MULTIPART, fields(), progress({ onUpload() {} }))).parts,

  'abort before sending': ({ get }) => failureOf(get('/echo')({}, { signal: aborted() })),
  async 'abort during the body'({ get, closed }) {
    const controller = new AbortController()
    const onResponse = () => void setTimeout(() => controller.abort(), 20)
    const options = { signal: controller.signal, use: [{ onResponse }] }
    const query = { type: 'application/json', text: '[' }
    return [await failureOf(get('/endless')({ query }, options)), await closed()]
  },
  async 'events close on break'({ get, closed }) {
    const text = ': hello\n\nevent: add\nid: 1\ndata: {"name":"é"}\n\ndata: 2\r\n\r\n'
    const query = { type: 'text/event-stream', text }
    const items = await take(events(get('/endless'), { query }), 2)
    return [items.map(({ event, id, data }) => [event, id, data]), await closed()]
  },
  async 'events reconnect'({ get }) {
    const items = await take(events(get('/resume'), {}, { reconnect: { delay: 1 } }))
    return items.map(({ data }) => data)
  },
  async 'lines close on break'({ get, closed }) {
    const query = { type: 'application/x-ndjson', text: '{"a":1}\r\n\n"é"\n' }
    return [await take(lines(get('/endless'), { query }), 2), await closed()]
  },
  ...entryCases,
}

async function outcomeOf(run, tools) {
  let timer
  const deadline = new Promise((resolve) => {
    timer = setTimeout(resolve, CASE_DEADLINE, { threw: 'the case never ended' })
  })
  try {
    return await Promise.race([run(tools), deadline])
  } catch (error) {
    return { threw: String(error) }
  } finally {
    clearTimeout(timer)
  }
}

/**
 * Runs the cases against the server at `origin`, and gives the outcomes by name. A platform may give
 * its own `fetch`, its own kind of `file`, and the `names` of the cases to run.
 */
export async function runSuite(origin, { names = Object.keys(cases), ...platform } = {}) {
  const outcomes = {}
  for (const name of names)
    outcomes[name] = await outcomeOf(cases[name], toolsFor(origin, platform))
  return outcomes
}
