import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { compile, root } from '../support/compile'
import { clientSources } from '../support/generated'

test.each([
  [
    'a wrong path',
    `path('/item')`,
    /'"\/item"' is not assignable to parameter of type 'keyof paths'/,
  ],
  ['a wrong method', `path('/health').method('post')`, /'"post"' is not assignable .* '"get"'/],
  [
    'a misspelt key',
    `path('/items').method('get').create()({ limt: 1 })`,
    /Did you mean to write 'limit'/,
  ],
  [
    'a misspelt nested key',
    `path('/items').method('post').send({ body: { name: '', size: { widht: 1 } } })`,
    /Did you mean to write 'width'/,
  ],
  [
    'a missing media type',
    `path('/items/{id}/photo').method('post').create()`,
    /Name its media type: \.method\(method, 'multipart\/form-data'\)/,
  ],
  [
    'a missing media type in send()',
    `path('/items/{id}').method('patch').send({ path: { id: 1 }, body: { name: '' } })`,
    /Name its media type: \.method\(method, 'application\/merge-patch\+json'\)/,
  ],
  [
    'a name collision',
    `path('/users/{name}').method('put').create()`,
    /'name' names two arguments.*Use \.grouped\(\)\.create\(\)/,
  ],
  [
    'a listed name that the body needs',
    `path('/items').method('post').create({ name: 1 })`,
    /'name' names two arguments.*Use \.grouped\(\)\.create\(\)/,
  ],
  [
    'bytes beside a parameter',
    `path('/items/{id}/photo').method('put', 'image/png').create()`,
    /Use \.grouped\(\)\.create\(\)/,
  ],
  [
    'an unlisted required query',
    `path('/items').method('put').create({})`,
    /Property 'mode' is missing/,
  ],
])('the error for %s says what to do', (_, chain, advice) => {
  const { errors } = compile({
    'program.ts': `import { Fetcher } from 'specfetch'
      import type { paths } from './fixtures/types/generated/shop-7'
      Fetcher.for<paths>().${chain}`,
  })
  expect(errors).toEqual([expect.stringMatching(advice)])
  expect(errors[0].length).toBeLessThan(600)
})

const pet = { $ref: '#/components/schemas/Pet' }
const answering = (schema, media = 'application/json') => ({
  200: { description: '', content: { [media]: { schema } } },
})
const taking = (operationId, media) => ({
  post: {
    operationId,
    requestBody: { required: true, content: { [media]: { schema: pet } } },
    responses: answering(pet),
  },
})
const listing = (operationId, schema, media?) => ({
  get: {
    operationId,
    parameters: [{ name: 'page', in: 'query', schema: { type: 'integer' } }],
    responses: answering(schema, media),
  },
})

const petShop = {
  paths: {
    '/pets': {
      ...taking('addPet', 'application/json'),
      ...listing('listPets', { type: 'array', items: pet }),
    },
    '/form': taking('addByForm', 'application/x-www-form-urlencoded'),
    '/parts': taking('addByParts', 'multipart/form-data'),
    '/search': listing('search', {
      type: 'object',
      required: ['total', 'found'],
      properties: { total: { type: 'integer' }, found: { type: 'array', items: pet } },
    }),
    '/events': listing('watch', pet, 'text/event-stream'),
    '/lines': listing('dump', pet, 'application/x-ndjson'),
  },
  components: {
    schemas: {
      Pet: {
        type: 'object',
        required: ['id', 'name'],
        properties: { id: { type: 'integer', readOnly: true }, name: { type: 'string' } },
      },
    },
  },
}

const PRELUDE = `import { infiniteQueryOptions, mutationOptions, queryOptions } from 'specfetch/query'
import { items, pages } from 'specfetch/paginate'
import { routes } from 'specfetch/routes'
import { events, lines } from 'specfetch/stream'
import { requestStore } from 'specfetch/svelte'
import { useInfinite, useMutation, useQuery } from 'specfetch/swr'
import { QueryClient } from '@tanstack/query-core'
import * as api from './api/index.js'
declare function first<T>(all: AsyncIterable<T>): T
declare function succeeded<T>(result: T): Extract<T, { ok: true }>
const endpoint = api.fetcher.path('/pets').method('post')
const client = new QueryClient()
const body = { name: '' }`

const BODY = `{ body: { name: '', nmae: '' } }`
const QUERY = `{ query: { pgae: 1 } }`
const IN_PET = `'nmae' does not exist in type 'PetInput'`
const IN_QUERY = `'pgae' does not exist in type '{ page?: number | undefined; }'`

// Each has one mistake, and ends in a pet.
const MISTAKES = [
  [`(await api.addPet(${BODY})).data`, IN_PET],
  [`(await api.addPet(${BODY}, { signal: null })).data`, IN_PET],
  [`(await api.addPet(${BODY}, { parseAs: 'json' })).data`, IN_PET],
  [`(await api.addPet({ body: { name: 1 } })).data`, `'number' is not assignable to type 'string'`],
  [`(await api.addPet({})).data`, `Property 'body' is missing`],
  [`(await api.addPet()).data`, 'Expected 1-2 arguments'],
  [`(await api.addPet({ body }, { sginal: null })).data`, `'sginal' does not exist`],
  [`succeeded(await api.addPet.safe(${BODY})).data`, IN_PET],
  [`succeeded(await endpoint.send(${BODY})).data`, IN_PET],
  [`(await endpoint.grouped().create()(${BODY})).data`, IN_PET],
  [`(await endpoint.create()({ name: '', nmae: '' })).data`, IN_PET],
  [`succeeded(await endpoint.create().safe({ name: '', nmae: '' })).data`, IN_PET],
  [`(await routes(api.fetcher).pets.post(${BODY})).data`, IN_PET],
  [`(await api.addByForm(${BODY})).data`, /'nmae' does not exist in type '.*\bPetInput\b/],
  [`(await api.addByParts(${BODY})).data`, /'nmae' does not exist in type '.*\bPetInput\b/],
  [`first(events(api.watch, ${QUERY})).data`, IN_QUERY],
  [`first(lines(api.dump, ${QUERY}))`, IN_QUERY],
  [`first(pages(api.listPets, ${QUERY}, { link: 'header' })).data[0]`, IN_QUERY],
  [`first(items(api.listPets, ${QUERY}, { link: 'header', items: (p) => p.data }))`, IN_QUERY],
  [`first(items(api.search, ${QUERY}, { link: 'header', items: (p) => p.data.found }))`, IN_QUERY],
  [`first(items(api.search, {}, { page: ['query', 'pgae'], items: (p) => p.data.found }))`, 'pgae'],
  [`(await client.fetchQuery(queryOptions(api.listPets, ${QUERY})))[0]`, IN_QUERY],
  [
    `(await client.fetchInfiniteQuery(infiniteQueryOptions(api.listPets, ${QUERY}, { initialPageParam: 1, getNextPageParam: () => 2, getPageArgs: (page: number) => ({ query: { page } }) }))).pages[0][0]`,
    IN_QUERY,
  ],
  [`await mutationOptions(api.addPet).mutationFn(${BODY})`, IN_PET],
  [`useQuery(api.listPets, ${QUERY}).data![0]`, IN_QUERY],
  [`useInfinite(api.listPets, () => ({ query: { page: '' } })).data![0][0]`, `'string' is not`],
  [`await useMutation(api.addPet).trigger(${BODY})`, IN_PET],
  [`succeeded(await requestStore(api.addPet, ${BODY}).promise).data`, IN_PET],
] as const

test('one mistake gives one error, and the data keeps the name of its model', async () => {
  const blocks = MISTAKES.map(([call]) => `{ const pet = ${call}; pet.name.trim() }`)
  const { errors, program } = compile({
    ...(await clientSources(petShop)),
    'program.ts': [PRELUDE, ...blocks].join('\n'),
  })
  const checker = program.getTypeChecker()
  const hovers = program
    .getSourceFile(join(root, 'program.ts'))
    .statements.filter(ts.isBlock)
    .map((block) => block.statements[0].declarationList.declarations[0])
    .map((declaration) => checker.typeToString(checker.getTypeAtLocation(declaration)))

  MISTAKES.forEach(([call, message], index) => {
    const line = PRELUDE.split('\n').length + index + 1
    const own = errors.filter((error) => error.startsWith(`program.ts:${line} `))
    expect.soft(own, call).toHaveLength(1)
    expect.soft(own[0], call).toMatch(message)
    expect.soft(hovers[index], call).toBe('Pet')
  })
  expect(errors).toHaveLength(MISTAKES.length)
}, 60_000)
