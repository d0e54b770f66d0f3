import { expect, test } from 'vitest'
import { stubbed } from '../support/client'

const answering = (body, headers) =>
  stubbed({ fetch: () => new Response(body, { headers }) })
    .client.path('/x')
    .method('get')

test.each([{}, { 'content-type': 'application/pdf' }])(
  'an empty download with %j is a Blob',
  async (headers) => {
    const { data } = await answering(null, headers).accept('application/pdf').send()
    expect(data).toBeInstanceOf(Blob)
    expect(data.size).toBe(0)
  },
)

test.each([
  ['3', 3],
  ['', undefined],
])("parseAs: 'json' reads %j under any label", async (body, data) => {
  const endpoint = answering(body, { 'content-type': 'text/html' })
  expect(await endpoint.send({}, { parseAs: 'json' })).toMatchObject({ ok: true, data })
})
