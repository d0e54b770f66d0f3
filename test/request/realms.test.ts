import { runInNewContext } from 'node:vm'
import { File as OtherFile } from 'happy-dom'
import { expect, test } from 'vitest'
import { stubbed } from '../support/client'

async function partOf(file) {
  const { client, sent } = stubbed()
  await client.path('/x').method('post', 'multipart/form-data').create()({ file })
  return (await new Response(sent().body).formData()).get('file')
}

test.each([
  ['a buffer', runInNewContext('new Uint8Array([104, 105]).buffer'), 'blob'],
  ['a view', runInNewContext('new Uint8Array([0, 104, 105]).subarray(1)'), 'blob'],
  ['a File', new OtherFile(['hi'], 'a.txt'), 'a.txt'],
  ['a listed File', [new OtherFile(['hi'], 'a.txt')], 'a.txt'],
])('%s of another realm is a file part', async (_, file, name) => {
  const part = await partOf(file)
  expect([part.name, await part.text()]).toEqual([name, 'hi'])
})

test('a foreign File keeps its type, as a part and as the body', async () => {
  const file = new OtherFile(['hi'], 'a.png', { type: 'image/png' })
  expect((await partOf(file)).type).toBe('image/png')

  const { client, sent } = stubbed()
  await client.path('/x').method('put', 'image/*').send({ body: file })
  const body = new Response(sent().body)
  expect([body.headers.get('content-type'), await body.text()]).toEqual(['image/png', 'hi'])
})

test('outside React Native, an object with a uri is JSON', async () => {
  const track = { uri: 'music:1', name: 'One', type: 'track' }
  expect(JSON.parse(await new Response(await partOf(track)).text())).toEqual(track)
})
