// The client in fixtures/validators/format-1 is stored data. If this fails, mend the reader.
import { validate } from 'specfetch/contract'
import { implement } from 'specfetch/server'
import { readSchema, withFormats } from 'specfetch/validator'
import { expect, test } from 'vitest'
import * as api from '../../fixtures/validators/format-1/index'
import { compile } from '../support/compile'
import { accepts, issuesOf, verdicts } from './engine-support'

const dog = { kind: 'Dog', name: 'Rex', bark: 'loud' }

test('models keep their references, tags, sides and formats', () => {
  expect(issuesOf(api.PetInputSchema, dog)).toEqual([])
  expect(issuesOf(api.PetSchema, dog)).toEqual(['id: is required'])
  const friend = { kind: 'Cat', id: 2n ** 60n, lives: 10 }
  expect(issuesOf(api.PetSchema, { ...dog, id: 1, friend })).toEqual([
    'friend.name: is required',
    'friend.lives: must be at most 9',
  ])
  const mails = [null, 'a@b.example', 'a'].map((mail) => ({ ...dog, mail }))
  expect(verdicts(withFormats(api.PetInputSchema), mails)).toEqual([true, true, false])
})

test.each<[string, unknown[], unknown[]]>([
  ['photo', [new Blob()], [1]],
  ['chip', [1, 9007199254740993n], [2, 9007199254740992n]],
  ['price', [19.99], [0, 100, 0.001]],
  ['code', ['ab'], ['a', 'abcd', 'AB']],
  ['unchecked', ['b', 1], []],
  ['pair', [['a', true]], [[], [1], ['a', 1], ['a', true, true]]],
  ['set', [[1, 2]], [[2], [1, 2, 2]]],
  ['labels', [{ 'x-a': '' }], [{}, { 'x-a': 1 }, { a: '' }, { 'x-abc': '' }]],
  ['linked', [{ a: 1, b: 1, c: 1 }], [{ a: 1 }, { b: 1 }]],
  ['either', ['a', true, null], ['b', 1]],
  ['unknown', [], [1]],
])('the rules of %s keep their meaning', (name, valid, invalid) => {
  const fits = (value: unknown) => accepts(api.RulesSchema, { [name]: value })
  expect([...valid, ...invalid].filter(fits)).toEqual(valid)
})

test.each(['date', 'date-time'])('the mark of a %s keeps its meaning', (name) => {
  const schema = readSchema(1, `{"type":"string","$as":"${name}","format":"${name}"}`)
  expect(verdicts(schema, [new Date(0), '2024-03-05', 0])).toEqual([true, true, false])
})

const call = {
  path: { id: 7 },
  query: { since: new Date(0), rooms: [1, 2] },
  header: { 'X-Keeper': 'Ann' },
  body: dog,
}

test('an operation still checks its arguments and its replies', async () => {
  const fieldsOf = async (args: object, status: number, reply: object) => {
    const fetch = async () => Response.json(reply, { status })
    const result = await api.savePet.safe(args, { fetch, use: [validate()] })
    return result.ok ? [] : result.error.issues.map(({ field }) => field)
  }
  expect(await fieldsOf(call, 200, { ...dog, id: 7 })).toEqual([])
  expect(await fieldsOf(call, 200, dog)).toEqual(['body.id'])
  expect(await fieldsOf(call, 404, {})).toEqual(['body.title'])
  expect(await fieldsOf({ ...call, path: { id: 0 }, header: {} }, 200, {})).toEqual([
    'path.id',
    'header.x-keeper',
  ])
})

test('the contract still serves', async () => {
  const [route] = implement(api.contract, {
    'PUT /pets/{id}': ({ path, query, body }) => ({
      status: 200,
      body: { ...body, id: path.id, rooms: query.rooms },
    }),
  })
  const fetch = (url, init) => route.handle(new Request(url, init))
  expect((await api.savePet(call, { fetch })).data).toEqual({ ...dog, id: 7, rooms: [1, 2] })
  expect((await api.savePet.safe({ ...call, body: {} }, { fetch })).error.status).toBe(400)
})

test('it still compiles, with its types', () => {
  const folder = 'fixtures/validators/format-1'
  const { errors, program } = compile({
    'use.ts': `
      import { type Pet, PetSchema } from './${folder}/index.js'
      const result = PetSchema['~standard'].validate({})
      const pet: Pet | undefined = result.issues ? undefined : result.value
      // @ts-expect-error
      const text: string | undefined = result.issues ? undefined : result.value`,
  })
  const stored = program.getSourceFiles().filter(({ fileName }) => fileName.includes(folder))
  expect(stored).toHaveLength(6)
  expect([...errors, ...stored.flatMap((file) => program.getSemanticDiagnostics(file))]).toEqual([])
})
