import { expect, test } from 'vitest'
import { DAY, FORMATS, INTEGER, list, mocksFor, object, ref, TEXT } from './support'

const SCHEMAS = {
  Base: object({ id: { ...INTEGER, readOnly: true }, kind: TEXT, nick: TEXT }, ['id', 'kind']),
  Cat: { allOf: [ref('Base'), object({ lives: INTEGER }, ['lives'])] },
  Dog: { allOf: [ref('Base'), object({ bark: TEXT }, ['bark'])] },
  Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
  Maybe: { oneOf: [{ type: 'null' }, TEXT, object({ a: TEXT, b: TEXT }, ['a', 'b'])] },
  Pets: list(ref('Pet')),
  Size: { enum: ['s', 'm'] },
  Routes: object({ born: DAY, big: { ...INTEGER, format: 'int64', minimum: 2 ** 60 } }, [
    'born',
    'big',
  ]),
  Fetch: { const: 'fetch' },
}
const SEEDS = Array.from({ length: 12 }, (_, seed) => ({ seed }))

test('an override changes only its own property, and a seed changes the rest', async () => {
  const { mockCat, mockCatInput } = await mocksFor({}, SCHEMAS)
  expect(mockCat({ lives: 3 })).toEqual({ ...mockCat(), lives: 3 })
  expect(mockCat({ nick: undefined })).not.toHaveProperty('nick')
  expect(mockCat({ lives: undefined })).toEqual(mockCat())
  expect(mockCat({ lives: 'many' }).lives).toBe('many')
  expect(mockCat({}, { seed: 1 })).not.toEqual(mockCat())
  expect(mockCatInput()).not.toHaveProperty('id')
  expect(() => mockCat({}, { sed: 1 })).toThrow("mockCat has no option 'sed'")
})

test('overrides choose the branch of a union', async () => {
  const { api, mockPet, mockMaybe } = await mocksFor({}, SCHEMAS, { validators: true })
  for (const options of SEEDS) {
    for (const overrides of [{ kind: 'Dog' }, { bark: 'loud' }]) {
      const dog = mockPet(overrides, options)
      expect(dog).toMatchObject({ kind: 'Dog', bark: expect.any(String), ...overrides })
      expect(dog).not.toHaveProperty('lives')
      expect(api.PetSchema['~standard'].validate(dog).issues).toBeUndefined()
    }
    expect(mockMaybe({ a: 'x' }, options)).toEqual({ a: 'x', b: expect.any(String) })
  }
  expect(new Set(SEEDS.map((options) => mockPet({ id: 1 }, options).kind)).size).toBe(2)
})

test('any other value is replaced whole', async () => {
  const { mockPets, mockSize, mockMaybe } = await mocksFor({}, SCHEMAS)
  expect([mockPets([]), mockSize('m'), mockMaybe(null)]).toEqual([[], 'm', null])
  expect(mockPets().length).toBeGreaterThan(0)
  expect(mockPets({}, { seed: 1 })).toEqual(mockPets(undefined, { seed: 1 }))
  expect(['s', 'm']).toContain(mockSize({}))
})

test('names give way, and values follow the options', async () => {
  const mocks = await mocksFor({}, SCHEMAS, { formats: FORMATS, int64: 'bigint' })
  expect(mocks.mockRoutes()).toEqual([])
  expect(mocks.mockFetch_()).toBe('fetch')
  const { born, big } = mocks.mockRoutes_()
  expect(born.toISOString()).toMatch(/T00:00:00.000Z$/)
  expect(typeof big).toBe('bigint')
})

test.each(['defaultNonNullable', 'propertiesRequiredByDefault'])(
  'a mock has each property that %s makes required in its type',
  async (option) => {
    const names = [...'abcdefghijkl']
    const properties = Object.fromEntries(names.map((name) => [name, { ...TEXT, default: name }]))
    const { mockWide } = await mocksFor(
      {},
      { Wide: { type: 'object', properties } },
      { openapiTypescript: { [option]: true } },
    )
    for (const options of SEEDS) expect(Object.keys(mockWide({}, options)).sort()).toEqual(names)
  },
)
