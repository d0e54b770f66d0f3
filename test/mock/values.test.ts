import { Ajv2020 } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { describe, expect, test } from 'vitest'
import { makeValue } from '../../src/mock/values'
import { link } from '../../src/validator/link'

const ajv = addFormats(new Ajv2020({ strict: false }))
const SEEDS = [0, 1, 2, 3, 4]

/** `$ref: 0` is the schema itself. */
function make(schema, options = {}) {
  const root = link(structuredClone(schema), () => root)
  return makeValue(root, { seed: 0, side: 'reply', ...options })
}
const text = (rules = {}) => ({ type: 'string', ...rules })
const integer = (rules = {}) => ({ type: 'integer', ...rules })
const object = (properties, rules = {}) => ({ type: 'object', properties, ...rules })
const self = { $ref: 0 }

const FORMATS = `date time date-time iso-time iso-date-time duration uri uri-reference uri-template url
  email hostname ipv4 ipv6 regex uuid json-pointer json-pointer-uri-fragment relative-json-pointer byte`

const SCHEMAS = {
  ...Object.fromEntries(FORMATS.split(/\s+/).map((format) => [format, text({ format })])),
  'a narrow open range': { type: 'number', exclusiveMinimum: 0.001, exclusiveMaximum: 0.0011 },
  cents: { type: 'number', multipleOf: 0.01, minimum: 19.5 },
  'two steps': { allOf: [integer({ multipleOf: 2.5 }), { multipleOf: 7 }] },
  'the top of int32': integer({ format: 'int32', minimum: 2147483646 }),
  'a negative number': integer({ exclusiveMaximum: -1000 }),
  'a short address': text({ format: 'email', maxLength: 14 }),
  'a long URL': text({ format: 'uri', minLength: 80 }),
  'a format with a pattern': text({ format: 'date-time', pattern: '\\.\\d{3}Z$' }),
  'an address at one domain': text({ format: 'email', pattern: '@acme\\.org$' }),
  'a URL with a prefix': text({ format: 'uri', pattern: '^s3://' }),
  'a password': text({ pattern: '^(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)(?=.*[!#])\\S{12,}$' }),
  'a negative lookahead': text({ pattern: '^(?![a-m])(?!.*--)[a-z-]{3,9}$' }),
  'a pattern of one length': text({ pattern: '^(\\d+-)+[A-F]+$', minLength: 41, maxLength: 41 }),
  'a backreference': text({ pattern: '^(?<part>\\d{3})-\\k<part>$' }),
  'another script': text({ pattern: '^\\p{Script=Greek}{2}[\\u4e00-\\u9fff]$' }),
  'two patterns': { allOf: [text({ pattern: '^id_' }), { pattern: '\\d{4}$' }] },
  'every possible item': {
    type: 'array',
    items: integer({ minimum: 1, maximum: 30 }),
    minItems: 30,
    uniqueItems: true,
  },
  'many distinct texts': { type: 'array', items: text(), minItems: 100, uniqueItems: true },
  contains: { type: 'array', items: integer(), contains: { minimum: 500 }, minContains: 2 },
  'a closed tuple': { type: 'array', prefixItems: [text(), integer()], unevaluatedItems: false },
  'a map': { propertyNames: { pattern: '^[A-Z]{2}$' }, minProperties: 5 },
  'names by pattern': {
    patternProperties: { '^x-': integer() },
    additionalProperties: false,
    minProperties: 1,
  },
  dependents: object(
    { a: text(), b: text(), c: text() },
    { maxProperties: 2, dependentRequired: { a: ['c'] }, dependentSchemas: { b: false } },
  ),
  'closed parts': {
    allOf: [object({ a: text() }, { additionalProperties: false }), object({ b: text() })],
  },
  'either property': object(
    { a: text(), b: text() },
    { oneOf: [{ required: ['a'] }, { required: ['b'] }] },
  ),
  'branches that require nothing': { oneOf: [object({ a: text() }), object({ b: text() })] },
  'open branches that share a deep list': {
    oneOf: ['a', 'b', 'c'].map((name) =>
      object({
        [name]: text(),
        rows: {
          type: 'array',
          items: object({ [name]: true, eta: object({ at: integer(), [name]: true }) }),
        },
      }),
    ),
  },
  'a number that is no integer': { oneOf: [{ type: 'number' }, integer()] },
  'lists of either': { oneOf: [text(), integer()].map((items) => ({ type: 'array', items })) },
  'a tree': object({ children: { type: 'array', items: self } }, { required: ['children'] }),
  'an expression': {
    oneOf: [object({ a: self, b: self, c: self }, { required: ['a', 'b', 'c'] }), text()],
  },
  'a chain': object({ next: { anyOf: [self, { type: 'null' }] } }, { required: ['next'] }),
}

test.each(Object.entries(SCHEMAS))('Ajv accepts the mock of %s', (_, schema) => {
  const accepts = ajv.compile(
    JSON.parse(JSON.stringify(schema).replaceAll('"$ref":0', '"$ref":"#"')),
  )
  for (const seed of SEEDS) {
    const value = make(schema, { seed })
    expect(accepts(value), JSON.stringify(value)).toBe(true)
  }
})

test('a densely linked schema gives a modest value', () => {
  const links = Array.from({ length: 60 }, (_, index) => [
    `link${index}`,
    { type: 'array', items: self },
  ])
  const value = make(object({ id: integer(), ...Object.fromEntries(links) }))
  expect(JSON.stringify(value).length).toBeLessThan(20_000)
})

test('an error names the place that no value can meet', () => {
  const age = integer({ minimum: 5, maximum: 4 })
  const pet = object({ owner: object({ age }, { required: ['age'] }) }, { required: ['owner'] })
  expect(() => make(pet, { name: 'Pet' })).toThrow('Cannot mock Pet.owner.age:')
  expect(() => make(object({ next: self }, { required: ['next'] }))).toThrow('Cannot mock next')
  expect(make(object({ age }))).toEqual({})
})

describe('examples', () => {
  const user = object({ id: integer(), secret: text() }, { $only: { secret: 'request' } })

  test('the first valid one is used, as a copy', () => {
    const examples = [{ id: 'x' }, { id: 7 }]
    expect(make(user, { examples })).toEqual({ id: 7 })
    expect(make(user, { examples })).not.toBe(examples[1])
    expect(make(text({ format: 'uri', $examples: ['no uri', 'urn:a:b'] }))).toBe('urn:a:b')
  })

  test('one loses what its side or its type does not have, at any depth', () => {
    const examples = [[{ id: 1, secret: 's', unknown: true }]]
    const list = { type: 'array', items: user }
    expect(make(list, { examples })).toEqual([{ id: 1 }])
    expect(make(list, { examples, side: 'request' })).toEqual([{ id: 1, secret: 's' }])
  })

  test('the rows of a list do not share an id', () => {
    const rows = make({
      type: 'array',
      minItems: 3,
      items: object({ id: integer({ $examples: [7] }) }),
    })
    expect(rows[0]).toEqual({ id: 7 })
    expect(new Set(rows.map(({ id }) => id)).size).toBe(3)
  })
})

test('a value that rules out an open branch holds a property of its own', () => {
  const schema = { oneOf: ['a', 'b', 'c'].map((name) => object({ [name]: text() })) }
  for (let seed = 0; seed < 20; seed++) {
    const value = make(schema, { seed })
    expect(ajv.validate(schema, value)).toBe(true)
    expect(Object.values(value)).toContainEqual(expect.any(String))
  }
})

describe('properties with no type', () => {
  const flag = { properties: { on: { type: 'boolean' } }, required: ['on'], maxItems: 1 }

  test('give objects, as their type has it, even where the rows run out', () => {
    for (const seed of SEEDS) {
      const rows = make({ type: 'array', minItems: 4, items: flag }, { seed })
      expect(rows).toEqual(rows.map(() => ({ on: expect.any(Boolean) })))
    }
  })

  test('give an object beside an open branch', () => {
    for (let seed = 0; seed < 20; seed++) {
      const value = make({ oneOf: [object({ name: text() }), flag] }, { seed })
      expect(value).toEqual({ ...value })
    }
  })

  test('pass over an example that is no object', () => {
    const examples = [{ flags: ['on'] }]
    const schema = object({ flags: { type: 'array', items: flag } }, { required: ['flags'] })
    expect(make(schema, { examples }).flags[0]).toEqual({ on: expect.any(Boolean) })
  })

  test('give another value where no object is valid', () => {
    const schema = { properties: { on: false }, required: ['on'] }
    expect(ajv.validate(schema, make(schema))).toBe(true)
  })
})

test('values suit their names, and differ by seed', () => {
  const user = object({ firstName: text(), email: text(), avatarURL: text(), age: integer() })
  const users = SEEDS.map((seed) => make(user, { seed }))
  for (const { firstName, email, avatarURL, age } of users) {
    expect(firstName).toMatch(/^[A-Z][a-z]+$/)
    expect(email).toMatch(/@example\.com$/)
    expect(avatarURL).toMatch(/^https:\/\/example\.com\//)
    expect(age).toBeGreaterThan(17)
  }
  expect(new Set(users.map((one) => JSON.stringify(one))).size).toBe(SEEDS.length)
})

test('dates, files and large integers are as the types have them', () => {
  const value = make(
    object({
      day: text({ format: 'date', $as: 'date', $examples: ['2020-02-29'] }),
      file: text({ $as: 'file' }),
      small: integer({ $bigint: true }),
      large: integer({ $bigint: true, minimum: 2 ** 60 }),
    }),
  )
  expect(value).toEqual({
    day: new Date('2020-02-29T00:00:00Z'),
    file: expect.any(Blob),
    small: expect.any(Number),
    large: expect.any(BigInt),
  })
})
