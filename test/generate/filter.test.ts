import { expect, test } from 'vitest'
import { typeErrors } from './compile'
import { documentWith, fileWith, generated, refusal } from './support'

const schema = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const operation = (operationId: string, tag: string, body = {}) => ({
  operationId,
  tags: [tag],
  responses: { 200: { content: { 'application/json': { schema: body } } } },
})

const document = documentWith({
  paths: {
    '/pets': { get: operation('list', 'pets', schema('Pet')), post: operation('add', 'admin') },
    '/pets/all/photos': { get: operation('photos', 'pets') },
    '/petshops': { get: operation('shops', 'Pet shops', schema('Shop')) },
  },
  components: {
    schemas: {
      Pet: { properties: { owner: schema('Owner') }, discriminator: { propertyName: 'kind' } },
      Cat: { allOf: [schema('Pet')] },
      Owner: { properties: { friend: schema('Owner') } },
      Shop: { type: 'object' },
    },
  },
})

test.each([
  [{ include: ['pets'] }, ['list', 'photos']],
  [{ include: ['/pets'] }, ['add', 'list', 'photos']],
  [{ include: ['/pets/*/photos', 'Pet shops'] }, ['photos', 'shops']],
  [{ include: ['/**/photos'] }, ['photos']],
  [{ include: ['/pets/'], exclude: ['admin'] }, ['list', 'photos']],
  [{ exclude: ['/pets'] }, ['shops']],
])('%j keeps %j', async (options, kept) => {
  const { schema, warnings } = await generated(fileWith(document), options)
  expect([...schema.matchAll(/operations\["(\w+)"\]/g)].map(([, id]) => id).sort()).toEqual(kept)
  expect(warnings).toEqual([])
})

test('only the schemas that are still needed stay, subtypes included', async () => {
  const { output } = await generated(fileWith(document), { include: ['pets'] })
  expect(typeErrors(output, { 'keyof Schemas': `'Pet' | 'Cat' | 'Owner'` })).toEqual([])
})

test('a filter that matches nothing is reported', async () => {
  const input = fileWith(document)
  expect(await refusal(input, { include: ['pets', 'pet'] })).toMatch(
    /^include "pet" matches no operation.*the tags are: Pet shops, pets, admin\.$/,
  )
  expect(await refusal(input, { exclude: ['/'] })).toBe('include and exclude leave no operation.')
  expect((await generated(input, { exclude: ['/pet'] })).warnings).toEqual([
    expect.stringContaining('exclude "/pet" matches no operation'),
  ])
})
