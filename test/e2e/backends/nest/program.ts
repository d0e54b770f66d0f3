import assert from 'node:assert/strict'
import { test } from 'node:test'
import { fileNameOf } from 'specfetch/download'
import {
  type Cat,
  catsCount,
  catsEcho,
  catsFindAll,
  catsIsHungry,
  catsPassport,
  catsUndocumented,
  catsUpload,
} from './api/index.js'

test('a short name gives a named model', async () => {
  const cats: Cat[] = (await catsFindAll()).data
  assert.deepEqual(cats, [{ name: 'Miso' }])
})

test('a boolean and a number have their declared types, though labelled as HTML', async () => {
  const result = await catsIsHungry()
  assert.match(result.headers.get('content-type') ?? '', /^text\/html/)
  const values: [boolean, number] = [result.data, (await catsCount()).data]
  assert.deepEqual(values, [false, 3])
})

for (const text of ['[1]', '{"a":1}', '3', 'false', 'null', '"quoted"', '<b>Miso</b>', '']) {
  test(`the declared string '${text}' stays as it is`, async () => {
    const echoed: string = (await catsEcho({ query: { text } })).data
    assert.equal(echoed, text)
  })
}

test('an undocumented reply is read on request, as unknown', async () => {
  const { data } = await catsUndocumented({}, { parseAs: 'json' })
  assert.equal(typeof data === 'object' && data !== null && 'name' in data && data.name, 'Miso')
})

test('a File and a Uint8Array are file parts', async () => {
  for (const photo of [new File(['12'], 'a.png'), new TextEncoder().encode('12')]) {
    assert.equal((await catsUpload({ body: { photo } })).data, '3132')
  }
})

test('a download has its name, and its failure is JSON', async () => {
  const result = await catsPassport({ path: { name: 'Miso' } })
  assert.deepEqual([await result.data.text(), fileNameOf(result)], ['%PDF-1.7', 'Miso.pdf'])
  const { data } = await catsPassport.safe({ path: { name: 'Rex' } })
  assert.deepEqual(data, { message: 'Not Found', statusCode: 404 })
})
