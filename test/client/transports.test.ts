import { Agent } from 'undici'
import { describe, expect, test, vi } from 'vitest'
import { importRecipe } from '../support/recipe'
import { formOf, json, raw, startServer } from '../support/server'

const recipe = (heading: string) => importRecipe('reference/transports.md', heading)
const upload = { body: { text: 'blue', file: new File(['png'], 'dot.png') } }

describe.each(["undici's dispatcher", 'axios'])('%s', (heading) => {
  test('carries bodies, statuses and aborts', async () => {
    const controller = new AbortController()
    const server = await startServer(json('ok'), raw(204), json('no', 404), () =>
      controller.abort(),
    )
    const { fetcher } = await recipe(heading)
    fetcher.configure({ baseUrl: server.origin })
    const { send } = fetcher.path('/bodies/json').method('post')
    expect(await send({ body: { r: 100 } })).toMatchObject({ status: 200, data: 'ok' })
    expect(server.last).toMatchObject({
      text: '{"r":100}',
      headers: { 'content-type': 'application/json' },
    })
    expect(await send()).toMatchObject({ status: 204, data: undefined })
    expect(await send()).toMatchObject({ status: 404, data: 'no' })
    expect((await send(undefined, { signal: controller.signal })).status).toBe(0)
  })
})

test("a dispatcher in init reaches Node's own fetch, and so does a form", async () => {
  const server = await startServer()
  const dispatcher = new Agent()
  const dispatch = vi.spyOn(dispatcher, 'dispatch')
  const { fetcher } = await recipe("undici's dispatcher")
  fetcher.configure({ baseUrl: server.origin, fetch, init: { dispatcher } })
  await fetcher.path('/bodies/multipart').method('post').send(upload)
  expect(dispatch).toHaveBeenCalledOnce()
  expect((await formOf(server.last)).get('file')).toMatchObject({ name: 'dot.png' })
})

test('axios sends a form, through its interceptors', async () => {
  const server = await startServer()
  const { fetcher, instance } = await recipe('axios')
  instance.interceptors.request.use((config) => ({
    ...config,
    auth: { username: 'a', password: '' },
  }))
  await fetcher.path('/bodies/multipart').method('post').send(upload, { baseUrl: server.origin })
  expect(server.last.headers.authorization).toBe(`Basic ${btoa('a:')}`)
  expect((await formOf(server.last)).get('file')).toMatchObject({ name: 'dot.png' })
})

test('a Hono app answers in process', async () => {
  const { fetcher } = await recipe('A Hono app, in process')
  const { data } = await fetcher.path('/pets/{id}').method('get').create()({ id: 7 })
  expect(data).toEqual({ name: 'Pet 7' })
})
