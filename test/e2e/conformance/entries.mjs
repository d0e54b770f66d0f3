// The cases that lean most on a platform's signals, URLs and forms.
import { validate } from 'specfetch/contract'
import {
  apiKey,
  basic,
  bearer,
  clientCredentials,
  limitResponse,
  logger,
  progress,
  retry,
  timeout,
} from 'specfetch/middleware'
import { items } from 'specfetch/paginate'
import { queryKey, queryOptions } from 'specfetch/query'
import { events } from 'specfetch/stream'
import { aborted, failureOf, take } from './helpers.mjs'

const schema = (check) => ({ '~standard': { version: 1, validate: check } })

function listed(plain, link, query, options) {
  const list = plain.path('/list/a').method('get').grouped().create()
  return items(list, { query }, { link, items: ({ data }) => data.items }, options)
}

function formOf(value) {
  const form = new FormData()
  form.append('a', value)
  return form
}

export const entryCases = {
  async 'events stop on abort'({ get, closed }) {
    const controller = new AbortController()
    const query = { type: 'text/event-stream', text: 'data: 1\n\n' }
    const stream = events(get('/endless'), { query }, { signal: controller.signal })
    await stream.next()
    const waiting = failureOf(stream.next())
    controller.abort()
    return [await waiting, await closed()]
  },
  async 'events pass through other layers'({ client }) {
    const seen = []
    client.use(
      { onResponse: ({ response }) => void seen.push(response.status) },
      bearer({ token: 't' }),
      timeout(5000),
      limitResponse(1000),
      progress({ onDownload: ({ loaded }) => seen.push(loaded) }),
    )
    const query = { type: 'text/event-stream', text: 'data: 1\n\n' }
    const all = await take(events(client.path('/reply').method('get').create(), query))
    return [all.map(({ data }) => data), seen.includes(200), seen.at(-1)]
  },
  async 'timeout with a signal'({ get, closed }) {
    const call = (limit, signal) =>
      failureOf(get('/endless')({}, { use: [timeout(limit)], signal }))
    return [
      await call(200, new AbortController().signal),
      await call(5000, aborted(50)),
      await call(5000, aborted()),
      await closed(),
    ]
  },
  'retry after a timeout': async ({ get }) =>
    (await get('/slow')({}, { use: [retry({ delay: 1 }), timeout(1000)] })).data,
  'abort during a back-off': ({ get }) =>
    failureOf(get('/flaky')({}, { use: [retry({ delay: 5000 })], signal: aborted(100) })),
  async 'a hook outside bearer'({ post }) {
    let seen
    const onResponse = async ({ response }) => {
      seen = await response.clone().json()
    }
    const { headers } = await post(undefined, {}, { onResponse }, bearer({ token: 't' }))
    return [seen.headers.authorization, headers.authorization]
  },
  async 'apiKey and basic'({ plain }) {
    const key = apiKey({ in: 'query', name: 'api key', key: 'k&=' })
    const echo = plain.path('/echo').method('get').create()
    const { data } = await echo({ a: 1 }, { use: [key, basic({ username: 'é', password: 'p' })] })
    return [data.url, data.headers.authorization]
  },
  async clientCredentials({ baseUrl, post }) {
    const client = { clientId: 'id', clientSecret: 'a b&', scopes: ['r', 'w'] }
    const auth = clientCredentials({ tokenUrl: `${baseUrl}/token`, ...client })
    return (await post(undefined, {}, auth)).headers.authorization
  },
  async logger({ get }) {
    const entries = []
    const log = ({ status, query }) => entries.push([status, query])
    const querySerializer = () => 'a=%C3%A9=1&a=%&secret=s'
    const use = [logger({ log, show: { query: ['a'] } })]
    await get('/echo')({}, { use, querySerializer })
    return entries
  },
  async 'limitResponse of a whole reply'({ get }) {
    const use = [limitResponse(1000), progress({ onDownload() {} })]
    return [
      await failureOf(get('/large')({}, { use })),
      await failureOf(get('/compressed')({}, { use, parseAs: 'blob' })),
    ]
  },
  async 'upload progress of bytes'({ post }) {
    const reports = []
    const onUpload = ({ loaded }) => reports.push(loaded)
    await post('application/octet-stream', new Uint8Array(3), progress({ onUpload }))
    return reports
  },

  'pages by Link header': ({ plain }) =>
    take(listed(plain, 'header', {}, { signal: new AbortController().signal })),
  'pages by a link in the body': ({ plain }) => take(listed(plain, ({ data }) => data.next)),
  'pages refuse another origin'({ plain, baseUrl }) {
    // The test's own server, under another name.
    const other = baseUrl.replace('http://127.0.0.1', 'localhost')
    const links = [`http://${other}/list`, `//${other}/list`, `${baseUrl}@${other}/list`]
    return Promise.all(links.map((text) => failureOf(take(listed(plain, 'header', { text })))))
  },
  async 'pages stop on abort'({ plain }) {
    const controller = new AbortController()
    let calls = 0
    const use = [{ onRequest: () => void calls++ }]
    const walk = listed(plain, 'header', {}, { signal: controller.signal, use })
    await walk.next()
    controller.abort()
    return [await failureOf(walk.next()), calls]
  },

  'cache keys'({ plain }) {
    const search = plain.path('/echo').method('post').grouped().create()
    const keyOf = (body) => JSON.stringify(queryKey(search, { body }))
    return [
      [formOf('1'), formOf('1')],
      [formOf('1'), formOf('2')],
      [new URLSearchParams('a=1'), new URLSearchParams('a=1')],
      [new URLSearchParams('a=1'), new URLSearchParams('a=2')],
      [new Blob(['a']), new Blob(['b'])],
    ].map(([one, other]) => keyOf(one) === keyOf(other))
  },
  async 'queries keep their arguments'({ plain }) {
    const search = plain.path('/echo').method('post').grouped().create()
    const send = (body) => {
      const { queryFn } = queryOptions(search, { body })
      body.append('late', '2')
      return queryFn({ signal: new AbortController().signal })
    }
    return [(await send(new URLSearchParams('a=1'))).body, (await send(formOf('1'))).parts]
  },
  async validate({ plain }) {
    const query = schema(({ n }) => (n ? { value: { n: n * 2 } } : { issues: [{ message: 'no' }] }))
    const use = [apiKey({ in: 'query', name: 'k', key: '1' }), validate({ 'GET /echo': { query } })]
    const echo = plain.path('/echo').method('get').create()
    return [(await echo({ n: 1 }, { use })).data.url, await failureOf(echo({}, { use }))]
  },
}
