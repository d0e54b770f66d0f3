import { join, resolve } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { WIRE_CALLS } from '../support/wire-calls'
import { createProject } from './support/project'
import { freePort, start, tool } from './support/start'

const document = resolve('fixtures/hints/wire.yaml')
let api: Record<
  string,
  { safe: (...args: unknown[]) => Promise<{ status: number; data: unknown }> }
>

beforeAll(async () => {
  const project = await createProject()
  await project.run(project.bin('specfetch'), 'generate', document, '-o', 'api')
  const port = await freePort()
  const client = await import(join(project.folder, 'api/index.ts'))
  client.fetcher.configure({
    baseUrl: `http://127.0.0.1:${port}`,
    init: { headers: { 'x-key': 'secret' } },
  })
  api = client
  return start([tool('prism'), 'mock', document, '-h', '127.0.0.1', '-p', `${port}`], /listening/)
})

// Prism crashes on a comma in a path value, splits an exploded label object at commas, and looks
// for the `%20` of spaceDelimited after it has decoded the query.
const { otherStyles: _, ...supported } = WIRE_CALLS

test.each(Object.entries(supported))('Prism accepts %s', async (name, args) => {
  const { status, data } = await api[name].safe(args)
  expect({ status, data }).toEqual(
    name === 'getReport' ? { status: 200, data: 'a,b' } : { status: 204, data: undefined },
  )
})

test('Prism refuses the same lists in the wrong style', async () => {
  const querySerializer = (query: Record<string, string>) => `${new URLSearchParams(query)}`
  expect((await api.queryLists.safe(WIRE_CALLS.queryLists, { querySerializer })).status).toBe(422)
})
