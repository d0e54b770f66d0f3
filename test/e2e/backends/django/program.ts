import assert from 'node:assert/strict'
import { type TestContext, test } from 'node:test'
import { fileNameOf } from 'specfetch/download'
import { security } from 'specfetch/middleware'
import {
  createFetcher,
  loginCreate,
  type Report,
  reportsCreate,
  reportsPartialUpdate,
  reportsPdfRetrieve,
  type SecuritySchemes,
  tokenCreate,
} from './api/index.js'
import { keepCookies } from './cookie-jar.js'
import { signIn } from './token-recipe.js'

const ann = { username: 'ann', password: 'secret' }
const { token } = (await tokenCreate({ body: ann })).data

/** Signs in for one test, and gives the path values of a new report. */
async function newReport(context: TestContext, title: string) {
  context.after(signIn(token))
  await reportsCreate({ body: { title, reviewer: 'bob', tags: ['draft'] } })
  return { title }
}

test('a token goes with its prefix', async () => {
  const body = { title: 'token' }
  assert.equal((await reportsCreate.safe({ body })).status, 401)
  const use = [security<SecuritySchemes>({ tokenAuth: `Token ${token}` })]
  assert.equal((await reportsCreate.via(createFetcher({ use }))({ body })).status, 201)
})

test('a PATCH with no file sets null and an empty list', async (context) => {
  const path = await newReport(context, 'cleared')
  const body = { reviewer: null, tags: [], attachment: undefined }
  const report: Report = (await reportsPartialUpdate({ path, body })).data
  assert.deepEqual([report.reviewer, report.tags], [null, []])
})

test('a File is uploaded beside other fields, and downloaded under its name', async (context) => {
  const path = await newReport(context, 'file')
  const attachment = new File(['%PDF-1.7'], 'Résumé 日本.pdf')
  const { data } = await reportsPartialUpdate({ path, body: { attachment, tags: ['a', 'b'] } })
  assert.deepEqual([data.reviewer, data.tags], ['bob', ['a', 'b']])

  const result = await reportsPdfRetrieve({ path })
  assert.equal(await result.data.text(), '%PDF-1.7')
  assert.equal(fileNameOf(result), attachment.name)
})

test('a Uint8Array is uploaded as a file', async (context) => {
  const path = await newReport(context, 'bytes')
  const attachment = new Uint8Array([9, 0, 255, 13, 9]).subarray(1, 4)
  await reportsPartialUpdate({ path, body: { attachment } })
  const { data } = await reportsPdfRetrieve({ path })
  assert.deepEqual([...new Uint8Array(await data.arrayBuffer())], [0, 255, 13])
})

test('an empty download is an empty Blob', async (context) => {
  const result = await reportsPdfRetrieve({ path: await newReport(context, 'empty') })
  assert.ok(result.data instanceof Blob)
  assert.deepEqual([result.data.size, fileNameOf(result)], [0, 'empty.pdf'])
})

test('a session writes only with the CSRF recipe, also after a second login', async () => {
  keepCookies()
  const body = { title: 'session' }
  await loginCreate({ body: ann }, { credentials: 'include' })
  const refused = await reportsCreate.safe({ body }, { credentials: 'include' })
  assert.match(JSON.stringify(refused.data), /CSRF Failed/)

  await import('./csrf-recipe.js')
  assert.equal((await reportsCreate({ body })).status, 201)
  await loginCreate({ body: ann })
  assert.equal((await reportsCreate({ body })).status, 201)
})
