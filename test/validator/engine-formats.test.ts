import { fullFormats } from 'ajv-formats/dist/formats'
import { formats, withFormats } from 'specfetch/validator'
import { expect, test } from 'vitest'
import { accepts, issuesOf, record, schemaOf, verdicts } from './engine-support'

const SAMPLES = {
  date: '2024-02-29 2023-02-29 1900-02-29 0000-02-29 2024-13-01 2024-04-31 2024-1-1 2024-01-00',
  time: '10:00:00Z 10:00:00.5+05:30 10:00:00 24:00:00Z 23:59:60Z 15:59:60-08:00 10:00:60Z 10:00Z',
  'date-time': '2024-03-05T10:00:00Z 2024-03-05t10:00:00.123-0800 2024-03-05T10:00:00 2024-03-05',
  duration: 'P1Y2M3DT4H5M6S P2W PT36H P PT P1YT P1H P1W2D 1D',
  email: "a.b+c@d.example o'a@b.co a@b a..b@c.de @b.co a@-b.co a@b@c.de a@b.co.",
  hostname: `a.example a a. -a.example a-.example a_b.example a..b ${'a'.repeat(64)}.example`,
  ipv4: '192.0.2.1 0.0.0.0 256.0.0.1 1.2.3 01.2.3.4 1.2.3.4.5',
  ipv6: ':: ::1 2001:db8::1 1:2:3:4:5:6:7:8 ::ffff:192.0.2.1 1:2:3 1::2::3 12345:: :1 1.2.3.4 :::',
  uri: 'https://u:p@a.example:8/b?c=%20#d mailto:a@b.co urn:a:b http://[::1]/ /a a.example http://a/%zz http://a/é http://a/{b}',
  'uri-reference': '/a?b#c ../a //a.example #a https://a.example a\\b #a#b %',
  uuid: '123e4567-E89B-12d3-a456-426614174000 123e4567e89b12d3a456426614174000 123',
  'json-pointer': '/a/0 /a~1b a /a~2',
  byte: 'YQ== YWI= YWJj YQ YQ= Y=Q= !!!!',
}

test.each(Object.entries(SAMPLES))('%s agrees with ajv-formats', (name, samples) => {
  const theirs = fullFormats[name].validate ?? fullFormats[name]
  const judge = (text: string) =>
    Boolean(theirs instanceof RegExp ? theirs.test(text) : theirs(text))
  const verdictsBy = (test) => Object.fromEntries(samples.split(' ').map((one) => [one, test(one)]))
  expect(verdictsBy(formats[name])).toEqual(verdictsBy(judge))
})

test('integer formats have their ranges', () => {
  expect([2 ** 31 - 1, -(2 ** 31), 2 ** 31, 1.5].map(formats.int32)).toEqual([
    true,
    true,
    false,
    false,
  ])
  const greatest = 2n ** 63n - 1n
  expect([greatest, Number(greatest), greatest + 1n].map(formats.int64)).toEqual([
    true,
    true,
    false,
  ])
})

test('no format stalls on a long text that nearly fits', () => {
  for (const name of Object.keys(SAMPLES)) {
    for (const piece of ['a', 'a.', '1', '1:', 'a-', 'a@', '/a']) {
      expect(formats[name](`${piece.repeat(30_000)}~ !`), name).toBe(false)
    }
  }
})

test('formats are checked only on request, by a table that can be changed', async () => {
  const schema = await schemaOf(
    record({ at: { type: 'string', format: 'date-time' }, code: { format: 'constructor' } }),
  )
  const value = { at: '2024-03-05T10:00:00', code: 'a' }
  expect(accepts(schema, value)).toBe(true)
  expect(issuesOf(withFormats(schema), value)).toEqual(['at: must be a valid date-time'])
  expect(schema['~standard'].validate(value, { libraryOptions: { formats } }).issues).toHaveLength(
    1,
  )
  expect(accepts(withFormats(schema, { ...formats, 'date-time': () => true }), value)).toBe(true)
})

test('an unchecked format is never the reason for a refusal', async () => {
  const [email, uuid] = ['email', 'uuid'].map((format) => ({ type: 'string', format }))
  const schema = await schemaOf({
    properties: {
      one: { oneOf: [email, uuid] },
      not: { not: email },
      if: { if: email, else: { maxLength: 3 }, ...JSON.parse('{"then":{"minLength":6}}') },
    },
  })
  const valid = [{ one: 'a@b.co' }, { not: 'abc' }, { if: 'abc' }, { if: 'a@b.co' }]
  const invalid = [{ one: 'abc' }, { not: 'a@b.co' }, { if: 'abcdefg' }]
  expect(verdicts(schema, valid)).not.toContain(false)
  expect(verdicts(withFormats(schema), valid)).not.toContain(false)
  expect(verdicts(withFormats(schema), invalid)).not.toContain(true)
})
