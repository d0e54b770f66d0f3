import { expect, test } from 'vitest'
import { compile } from '../support/compile'
import { clientSources } from '../support/generated'

// A document of 1,200 operations, as openapi-typescript 7 writes it. No two share a type.
const RESOURCES = 600
const FAILURES = [[404], [403, 404], [304, 401, 403, 404], [404, 410, 422], [400, 409, 422, 503]]

const times = (count: number, write: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => write(index)).join('\n')

const reply = (status: number, body: string) =>
  `${status}: { headers: { [name: string]: unknown }; content: { 'application/json': ${body} } }`

const operation = (index: number, query: string, requestBody: string) => `{
  parameters: { ${query}; header?: never; path: { id: number }; cookie?: never }
  ${requestBody}
  responses: {
    ${reply(200, `Resource${index}`)}
    ${FAILURES[index % FAILURES.length]?.map((status) => reply(status, '{ message: string }')).join('\n')}
  }
}`

const schema = times(
  RESOURCES,
  (index) => `
interface Resource${index} { id: number; name: string; tags?: string[] }
export interface paths {
  '/resources${index}/{id}': {
    parameters: { query?: never; header?: never; path?: never; cookie?: never }
    get: ${operation(index, 'query?: { page?: number }', 'requestBody?: never')}
    put: ${operation(index, 'query?: never', `requestBody: { content: { 'application/json': Resource${index} } }`)}
    post?: never; delete?: never; options?: never; head?: never; patch?: never; trace?: never
  }
}`,
)

// The same API for the generator, with a `readOnly` property, so that each model has two sides.
function document() {
  const json = (schema: object) => ({
    description: '',
    content: { 'application/json': { schema } },
  })
  const text = { type: 'string' }
  const failure = json({ type: 'object', required: ['message'], properties: { message: text } })
  const id = { name: 'id', in: 'path', required: true, schema: { type: 'integer' } }
  const page = { name: 'page', in: 'query', schema: { type: 'integer' } }
  const paths = {}
  const schemas = {}
  for (let index = 0; index < RESOURCES; index++) {
    const resource = json({ $ref: `#/components/schemas/Resource${index}` })
    const failures = FAILURES[index % FAILURES.length].map((status) => [status, failure])
    const responses = { 200: resource, ...Object.fromEntries(failures) }
    paths[`/resources${index}/{id}`] = {
      get: { operationId: `get${index}`, parameters: [id, page], responses },
      put: {
        operationId: `put${index}`,
        parameters: [id],
        requestBody: { ...resource, required: true },
        responses,
      },
    }
    schemas[`Resource${index}`] = {
      type: 'object',
      required: ['id', 'name'],
      properties: {
        id: id.schema,
        name: text,
        tags: { type: 'array', items: text },
        owner: { ...text, readOnly: true },
      },
    }
  }
  return { paths, components: { schemas } }
}

const BODY = "body: { id: 1, name: 'a' }"

const specfetch = {
  setup: "import { Fetcher } from 'specfetch'\nconst client = Fetcher.for<paths>()",
  get: (path: string) => `client.path('${path}').method('get').send({ path: { id: 1 } })`,
  put: (path: string) => `client.path('${path}').method('put').send({ path: { id: 1 }, ${BODY} })`,
}

const generatedClient = {
  ...specfetch,
  setup: "import { fetcher as client } from './api/index.js'",
}

const numberIn = (path: string) => /\d+/.exec(path)?.[0]

const generatedOperations = {
  setup: "import * as api from './api/index.js'",
  get: (path: string) => `api.get${numberIn(path)}.safe({ path: { id: 1 } })`,
  put: (path: string) => `api.put${numberIn(path)}.safe({ path: { id: 1 }, ${BODY} })`,
}

const openapiFetch = {
  setup: "import createClient from 'openapi-fetch'\nconst client = createClient<paths>()",
  get: (path: string) => `client.GET('${path}', { params: { path: { id: 1 } } })`,
  put: (path: string) => `client.PUT('${path}', { params: { path: { id: 1 } }, ${BODY} })`,
}

const openapiFetchEntry = {
  ...openapiFetch,
  setup: openapiFetch.setup.replace('openapi-fetch', 'specfetch/openapi-fetch'),
}

function instantiations(client: typeof specfetch, operationCount: number, sources = {}) {
  const calls = times(operationCount, (index) => {
    const call = client[index % 2 === 0 ? 'get' : 'put'](`/resources${index}/{id}`)
    return `export const data${index} = (await ${call}).data`
  })
  const { errors, program } = compile(
    {
      ...sources,
      'schema.d.ts': schema,
      'calls.ts': `import type { paths } from './schema'\n${client.setup}\n${calls}`,
    },
    { skipLibCheck: true },
  )
  expect(errors).toEqual([])
  return program.getInstantiationCount()
}

test('one operation costs 3,000 instantiations at most', () => {
  expect(instantiations(specfetch, 1)).toBeLessThanOrEqual(3_000)
})

test('200 operations cost at most 0.3 of what they cost with openapi-fetch', async () => {
  const budget = 0.3 * instantiations(openapiFetch, 200)
  const sources = await clientSources(document())
  expect(instantiations(specfetch, 200)).toBeLessThanOrEqual(budget)
  expect(instantiations(generatedClient, 200, sources)).toBeLessThanOrEqual(budget)
  expect(instantiations(generatedOperations, 200, sources)).toBeLessThanOrEqual(budget)
}, 120_000)

test.each([1, 200])(
  'specfetch/openapi-fetch costs less than openapi-fetch for %i of the operations',
  (count) => {
    expect(instantiations(openapiFetchEntry, count)).toBeLessThan(
      instantiations(openapiFetch, count),
    )
  },
  120_000,
)

test("its client can be asserted to be openapi-fetch's on a large API", () => {
  const setup = `${openapiFetchEntry.setup} as import('openapi-fetch').Client<paths>`
  expect(instantiations({ ...openapiFetch, setup }, 1)).toBeLessThan(1_000_000)
}, 120_000)
