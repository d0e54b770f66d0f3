import assert from 'node:assert/strict'
import { test } from 'node:test'
import { fileNameOf } from 'specfetch/download'
import { bearer } from 'specfetch/middleware'
import {
  createFetcher,
  createItem,
  downloadManual,
  type Item,
  locateFile,
  readItem,
  readUser,
  searchItems,
  uploadPhotos,
} from './api/index.js'

test('a short name calls the server that the document came from', async () => {
  const item: Item = (await readItem({ path: { item_id: 1 } })).data
  assert.deepEqual(item, { name: 'Lamp', tags: [] })
})

test('safe() tells an undeclared 404 from the declared 422', async () => {
  const missing = await readItem.safe({ path: { item_id: 2 } })
  if (missing.status !== 404) assert.fail(`got ${missing.status}`)
  assert.deepEqual(missing.data, { detail: 'No such item' })

  const invalid = await createItem.safe({ body: { name: '' } })
  if (invalid.status !== 422) assert.fail(`got ${invalid.status}`)
  assert.deepEqual(invalid.data.detail?.[0]?.loc, ['body', 'name'])
})

test('arguments may be a Date, a readonly array or an explicit undefined', async () => {
  const tags: readonly string[] = ['a b', 'c&d']
  const since = new Date('2020-01-02T03:04:05Z')
  const { data } = await searchItems({ query: { since, tags, limit: undefined } })
  assert.deepEqual(data, { since: '2020-01-02T03:04:05+00:00', tags, limit: null })

  assert.deepEqual((await createItem({ body: { name: 'A', tags } })).data.tags, tags)
  assert.deepEqual((await createItem({ body: { name: 'A', tags: undefined } })).data.tags, [])
})

test('a File and a Uint8Array are file parts', async () => {
  const file = new File(['hi'], 'é.png', { type: 'image/png' })
  const photos = [file, new Uint8Array([0, 255])]
  const { data } = await uploadPhotos({ body: { photos, caption: 'Two' } })
  assert.deepEqual(data[0], { name: 'é.png', type: 'image/png', hex: '6869', caption: 'Two' })
  assert.equal(data[1]?.hex, '00ff')
})

test('a download has its name, without a folder', async () => {
  for (const name of ['plain.pdf', '€ 100%.pdf']) {
    const result = await downloadManual({ query: { name: `../${name}` } })
    assert.equal(result.data.type, 'application/pdf')
    assert.equal(fileNameOf(result), name)
  }
})

test('a path value keeps its slashes, and cannot climb', async () => {
  const { data } = await locateFile({ path: { file_path: 'a b/c?/d#.txt' } })
  assert.deepEqual(data, ['a b/c?/d#.txt', '/files/a%20b/c%3F/d%23.txt'])
  await assert.rejects(locateFile({ path: { file_path: '../me' } }), { name: 'RequestError' })
})

test('via() gives each caller its own credentials', async () => {
  const userOf = async (token: string) =>
    (await readUser.via(createFetcher({ use: [bearer({ token })] }))()).data
  assert.deepEqual(await Promise.all(['ann', 'bob'].map(userOf)), ['ann', 'bob'])
  assert.equal((await readUser.safe()).status, 403)
})

test("via() takes what with() supplies, and keeps the operation's error", async () => {
  const itemAt = (id: number) => readItem.via(createFetcher().with({ path: { item_id: id } }))
  assert.equal((await itemAt(1)()).data.name, 'Lamp')
  await assert.rejects(itemAt(2)(), readItem.Error)
})
