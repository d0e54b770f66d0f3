import { expect, test } from 'vitest'
import { connect } from '../support/client'
import { raw } from '../support/server'

const FORM = 'application/x-www-form-urlencoded'
const xml = (encoding) => `<?xml version="1.0" encoding=${encoding}?><a>é</a>`
const little = (text) => Buffer.from(text, 'utf16le')
const big = (text) => little(text).swap16()
const latin = (text) => Buffer.from(text, 'latin1')
const marked = (encode) => (text) => encode(`\ufeff${text}`)

test.each([
  ['text/plain', 'é€', marked(little)],
  ['text/csv', 'é€', marked(big)],
  [undefined, 'é€', marked(little)],
  ['text/plain; charset=utf-16', 'é€', marked(big)],
  ['text/xml; charset=utf-8', '<a>é</a>', marked(little)],
  ['text/xml; charset=ISO-8859-1', '<a>é</a>', marked(Buffer.from)],
  ['application/xml', xml('"ISO-8859-1"'), latin],
  ['application/atom+xml', xml(" 'windows-1252' "), latin],
  ['text/plain; charset=windows-1252', '€', () => Buffer.from([0x80])],
  ['application/xml', xml('"UTF-16BE"'), big],
  ['application/xml', xml('"UTF-16LE"'), little],
  ['application/xml; charset=utf-8', xml('"ISO-8859-1"'), Buffer.from],
  ['application/xml', xml('"utf-16"'), Buffer.from],
  ['application/xml', xml('"unheard-of"'), Buffer.from],
])('reply %# as %s is decoded, as a success and as an error', async (label, text, encode) => {
  const { client } = await connect(raw(200, encode(text), label), raw(400, encode(text), label))
  const endpoint = client.path('/x').method('get')
  expect(await endpoint.send()).toMatchObject({ status: 200, data: text })
  expect(await endpoint.send()).toMatchObject({ status: 400, data: text })
})

test('XML is not decoded twice when a hook passes on what a wrapper has read', async () => {
  const text = xml('"ISO-8859-1"')
  const { client } = await connect(raw(200, latin(text), 'application/xml'))
  client.use({ onResponse: ({ response }) => new Response(response.body, response) })
  client.use((url, init, next) => next(url, init))
  expect((await client.path('/x').method('get').send()).data).toBe(text)
})

test.each([
  ['text/plain', 'ISO-8859-1', 'é€', 'utf-8', 'é€'],
  ['text/plain', '"Shift_JIS"', '日本', 'utf-8', '日本'],
  ['text/plain', 'UTF-16', 'a', 'utf-8', 'a'],
  ['application/json', 'ISO-8859-1', { a: 'é' }, 'utf-8', '{"a":"é"}'],
  [FORM, 'ISO-8859-1', { a: 'é' }, 'utf-8', 'a=%C3%A9'],
  [FORM, 'ISO-8859-1', new URLSearchParams({ a: 'é' }), 'utf-8', 'a=%C3%A9'],
  [FORM, 'ISO-8859-1', 'a=%E9', 'ISO-8859-1', 'a=%E9'],
  ['text/plain', 'ISO-8859-1', 'plain', 'ISO-8859-1', 'plain'],
  ['text/plain', 'ISO-8859-1', latin('é'), 'ISO-8859-1', 'é'],
  ['text/plain', 'UTF-8', 'é', 'UTF-8', 'é'],
])('request %# as %s in %s has a true label', async (type, charset, body, sent, text) => {
  const { client, server } = await connect()
  await client.path('/x').method('post', `${type}; charset=${charset}`).send({ body })
  expect(server.last.headers['content-type']).toBe(`${type}; charset=${sent}`)
  expect(new TextDecoder(sent).decode(server.last.bytes)).toBe(text)
})
