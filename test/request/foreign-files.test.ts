import { runInNewContext } from 'node:vm'
import { JSDOM } from 'jsdom'
import nodeFetch, { File as NodeFetchFile } from 'node-fetch3'
import { limitResponse, progress, ResponseTooLargeError } from 'specfetch/middleware'
import { expect, test } from 'vitest'
import { connect } from '../support/client'
import { formOf, raw } from '../support/server'

const { window } = new JSDOM()
const type = 'text/csv'

const files = [
  ["jsdom's File", () => new window.File(['abc'], 'a.csv', { type }), 'a.csv'],
  ["jsdom's Blob", () => new window.Blob(['abc'], { type }), 'blob'],
  ["node-fetch's File", () => new NodeFetchFile(['abc'], 'a.csv', { type }), 'a.csv'],
  ["a context's Uint8Array", () => runInNewContext('new Uint8Array([97, 98, 99])'), 'blob'],
  ["a context's ArrayBuffer", () => runInNewContext('new Uint8Array([97, 98, 99]).buffer'), 'blob'],
]

async function post(mediaType, body) {
  const { client, server } = await connect()
  await client.path('/x').method('post', mediaType).grouped().create()({ body })
  return server.last
}

test.each(files)('%s is a file part', async (_, make, name) => {
  const form = await formOf(await post('multipart/form-data', { one: make(), many: [make()] }))
  for (const part of [form.get('one'), form.get('many')]) {
    expect([part.name, await part.text()]).toEqual([name, 'abc'])
  }
})

test.each(files)('%s is a whole body', async (_, make) => {
  expect((await post('application/octet-stream', make())).text).toBe('abc')
})

test("node-fetch's reply is counted and limited, though its body is no web stream", async () => {
  const { client } = await connect(raw(200, 'abcd', 'text/plain'))
  const get = client.path('/x').method('get').create()
  const reports = []
  const use = [limitResponse(4), progress({ onDownload: ({ loaded }) => reports.push(loaded) })]
  expect((await get({}, { fetch: nodeFetch, use })).data).toBe('abcd')
  expect(reports).toEqual([0, 4])
  await expect(get({}, { fetch: nodeFetch, use: [limitResponse(3)] })).rejects.toThrow(
    ResponseTooLargeError,
  )
})
