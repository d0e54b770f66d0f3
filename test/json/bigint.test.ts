import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { ParseError } from 'specfetch'
import { bigintJson } from 'specfetch/json'
import { expect, test } from 'vitest'
import { connect } from '../support/client'
import { raw } from '../support/server'

const { parse, stringify } = bigintJson
const SEEDED = { seed: 64, numRuns: 1000 }
// Beside this, a value takes the way of a text with large integers.
const BIG = 9007199254740993n

test.each([
  ['9007199254740991', 9007199254740991],
  ['-9007199254740991', -9007199254740991],
  ['9007199254740992', 9007199254740992n],
  ['-9223372036854775808', -9223372036854775808n],
  [`1${'0'.repeat(400)}`, 10n ** 400n],
])('integer %# round-trips', (text, value) => {
  expect(parse(text)).toBe(value)
  expect(stringify(value)).toBe(text)
})

test.each([
  '1.0e30',
  '1e400',
  '12345678901234567890.0',
  '12345678901234567890E0',
  '0.12345678901234567890123',
  '1e-12345678901234567890',
  '-0',
  '"12345678901234567890"',
  '"12345678901234567890n"',
  String.raw`"\\\":12345678901234567890,\ud800"`,
  '{"12345678901234567890":1}',
  '{"a":1,"b":2,"a":null}',
  '{"a":[],"a":{}}',
  '{"constructor":1,"isLosslessNumber":true}',
])('%s is read as JSON.parse reads it', (text) => {
  expect(parse(text)).toEqual(JSON.parse(text))
  expect(parse(`[${text},${BIG}]`)).toEqual([JSON.parse(text), BIG])
})

test('__proto__ is an ordinary key', () => {
  const text = `{"__proto__":{"id":${BIG}}}`
  expect(Object.getPrototypeOf(parse(text))).toBe(Object.prototype)
  expect(stringify(parse(text))).toBe(text)
})

test('values are written as JSON.stringify writes them', () => {
  const value = {
    key: { toJSON: (key) => key },
    gone: undefined,
    list: [undefined, Number.NaN, -0, 1e30, new Date(0), Object(1), '1n', '\ud800'],
  }
  expect(stringify([value, { toJSON: () => BIG }])).toBe(`[${JSON.stringify(value)},${BIG}]`)
  expect(stringify(undefined)).toBeUndefined()
  const cycle = { id: BIG }
  cycle.self = cycle
  expect(() => stringify(cycle)).toThrow(TypeError)
})

test('any value round-trips', () => {
  const unsafe = fc.bigInt({ min: 2n ** 53n, max: 2n ** 80n })
  const text = fc.oneof(fc.stringMatching(/^[\d"\\n:,[ -]{0,30}$/), fc.string({ unit: 'binary' }))
  const float = fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0)
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        unsafe,
        unsafe.map((each) => -each),
        text,
        float,
        fc.maxSafeInteger(),
        fc.constant(null),
      ),
      fc.array(tie('value')),
      fc.dictionary(text, tie('value')),
    ),
  }))
  fc.assert(
    fc.property(value, (given) => void expect(parse(stringify(given))).toEqual(given)),
    SEEDED,
  )
})

test('any text is accepted or refused as JSON.parse would', () => {
  const pieces = fc.constantFrom(...'[]{}:,"\\-+.e01 \n\u00a0', '"a"', '"a":', 'null', `${BIG}`)
  const outcome = (read, text) => {
    try {
      return JSON.stringify(read(text), (_, each) =>
        typeof each === 'bigint' ? Number(each) : each,
      )
    } catch (error) {
      return error.name
    }
  }
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 5 }), (parts) => {
      const inner = parts.join('')
      for (const text of [
        `[${inner},${BIG}]`,
        `{${inner}:${BIG}}`,
        `${inner}${BIG}`,
        `${BIG}${inner}`,
      ]) {
        expect(outcome(parse, text)).toBe(outcome(JSON.parse, text))
      }
    }),
    SEEDED,
  )
})

test('a client sends and reads exact integers, in errors too', async () => {
  const text = `{"id":${BIG}}`
  const { client, server } = await connect(
    raw(200, text, 'application/json'),
    raw(409, text, 'application/json'),
    raw(200, text.slice(0, -1), 'application/json'),
  )
  client.configure({ json: bigintJson })
  const put = client.path('/a/{id}').method('put')
  const send = () => put.send({ path: { id: BIG }, body: { id: BIG } })
  expect((await send()).data).toEqual({ id: BIG })
  expect(server.last).toMatchObject({ target: `/a/${BIG}`, text })
  expect(await send()).toMatchObject({ status: 409, data: { id: BIG } })
  expect((await send()).error).toBeInstanceOf(ParseError)
})

test('a text may nest as deeply as JSON.parse allows', () => {
  const depth = 50_000
  let value = parse(`${'[{"a":'.repeat(depth)}${BIG}${'}]'.repeat(depth)}`)
  for (let level = 0; level < depth; level++) value = value[0].a
  expect(value).toBe(BIG)
})

test('invalid text gets the error of JSON.parse', () => {
  const text = `[${BIG},]`
  const messageOf = (read) => {
    try {
      read(text)
    } catch (error) {
      return error.message
    }
  }
  expect(() => parse(text)).toThrow(new SyntaxError(messageOf(JSON.parse)))
})

test('a member that a repeated key replaces changes no prototype', () => {
  expect(parse(`{"a":{"constructor":{"length":${BIG}},"__proto__":{"x":${BIG}}},"a":{}}`)).toEqual({
    a: {},
  })
  expect({}.x).toBeUndefined()
})

test('each number keeps its kind among repeated keys, escapes and white space', () => {
  // Each piece is a pair: its text, and the same with every unsafe integer as a marked string.
  const same = (text) => [text, text]
  const join = (open, pieces, close) =>
    [0, 1].map((side) => `${open}${pieces.map((piece) => piece[side]).join(' ,\n')}${close}`)
  const leaf = fc.oneof(
    fc
      .constantFrom(BIG, -BIG, BIG - 1n, 10n ** 20n, 10n ** 400n)
      .map((integer) => [`${integer}`, `"#${integer}"`]),
    fc
      .constantFrom(
        ...[`${BIG}.0`, '1e20', '1E+400', '-9.007199254740993e15', '1e-7', '9007199254740991'],
        ...['-900719925474099', '-0', 'true', 'false', 'null', `"${BIG}"`, String.raw`"\\\"[:,\\"`],
      )
      .map(same),
  )
  const key = fc.constantFrom('"a"', String.raw`"\u0061"`, '"0"', '""', '"__proto__"', '"length"')
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3, depthSize: 'xlarge' },
      leaf,
      fc.array(tie('value'), { maxLength: 3 }).map((items) => join('[', items, ']')),
      fc
        .array(fc.tuple(key, tie('value')), { maxLength: 6 })
        .map((members) => members.map(([name, pair]) => pair.map((text) => `${name}\t: ${text}`)))
        .map((members) => join('{', members, '}')),
    ),
  }))
  const revive = (_, each) =>
    typeof each === 'string' && each.startsWith('#') ? BigInt(each.slice(1)) : each
  fc.assert(
    fc.property(value, ([text, marked]) => {
      expect(isDeepStrictEqual(parse(text), JSON.parse(marked, revive))).toBe(true)
    }),
    { ...SEEDED, numRuns: 5000 },
  )
})
