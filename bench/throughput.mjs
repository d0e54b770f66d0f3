// Calls a second over real sockets, against a loopback server.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import ky from 'ky'
import { ofetch } from 'ofetch'
import createClient from 'openapi-fetch'
import { Fetcher as PeerFetcher } from 'openapi-typescript-fetch'
import { Fetcher } from '../dist/index.js'
import { figure, median, printTable, ratio } from './support/figures.mjs'

const AT_ONCE = [1, 50]
const WARM_UP_ROUNDS = 20
const ROUNDS = 61
const TURN_MS = 60

const server = fork(new URL('support/pet-server.mjs', import.meta.url))
const baseUrl = `http://127.0.0.1:${(await once(server, 'message'))[0]}`
const headers = { 'x-key': 'bench' }

function chained(factory) {
  const fetcher = factory.for()
  fetcher.configure({ baseUrl, init: { headers } })
  const getPet = fetcher.path('/pets/{id}').method('get').create()
  return async () => (await getPet({ id: 7, limit: 10 })).data
}

/** The same request by hand. The check below holds it to the same bytes. */
async function bare({ id, limit }) {
  const url = `${baseUrl}/pets/${encodeURIComponent(id)}?limit=${encodeURIComponent(limit)}`
  const response = await fetch(url, { headers: { accept: 'application/json', ...headers } })
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}

const openapiClient = createClient({ baseUrl, headers })
const kyClient = ky.create({ prefixUrl: baseUrl, headers })
const ofetchClient = ofetch.create({ baseURL: baseUrl, headers })

const clients = Object.entries({
  'bare `fetch`': () => bare({ id: 7, limit: 10 }),
  specfetch: chained(Fetcher),
  'openapi-typescript-fetch': chained(PeerFetcher),
  'openapi-fetch': async () => {
    const params = { path: { id: 7 }, query: { limit: 10 } }
    return (await openapiClient.GET('/pets/{id}', { params })).data
  },
  ofetch: () => ofetchClient('/pets/7', { query: { limit: 10 } }),
  ky: () => kyClient.get('pets/7', { searchParams: { limit: 10 } }).json(),
})

async function headersSentBy(call) {
  await call()
  server.send('last headers')
  return (await once(server, 'message'))[0]
}
assert.deepEqual(await headersSentBy(clients[0][1]), await headersSentBy(clients[1][1]))

async function callsPerSecond(call, atOnce) {
  let calls = 0
  const start = performance.now()
  async function keepCalling() {
    for (; performance.now() - start < TURN_MS; calls++) assert.equal((await call()).id, 7)
  }
  await Promise.all(Array.from({ length: atOnce }, keepCalling))
  return (calls * 1000) / (performance.now() - start)
}

async function measure(atOnce) {
  const rates = clients.map(() => [])
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    // A new order each round, or one client would always collect the same neighbour's garbage.
    const waiting = [...clients.keys()]
    while (waiting.length > 0) {
      const [at] = waiting.splice(Math.floor(Math.random() * waiting.length), 1)
      rates[at].push(await callsPerSecond(clients[at][1], atOnce))
    }
  }
  return rates.map((samples) => samples.slice(WARM_UP_ROUNDS))
}

/** Each turn is compared with the bare one of its round, since the machine's speed drifts. */
const against = (base, samples) => median(samples.map((rate, round) => rate / base[round]))

const columns = []
for (const atOnce of AT_ONCE) columns.push(await measure(atOnce))
server.disconnect()

printTable(
  ['Calls a second', ...AT_ONCE.flatMap((atOnce) => [`${atOnce} at once`, 'Against bare'])],
  clients.map(([name], at) => [
    name,
    ...columns.flatMap((rates) => [
      figure(median(rates[at])),
      ratio(against(rates[0], rates[at]), 1),
    ]),
  ]),
)
