// One API with each kind of argument, as a document and as openapi-typescript writes it.
const text = { type: 'string' }
const file = { type: 'string', format: 'binary' }
const dateTime = { type: 'string', format: 'date-time' }
const list = (items) => ({ type: 'array', items })
const model = (name) => ({ $ref: `#/components/schemas/${name}` })
const parameter = (place, name, schema, more = {}) => ({ name, in: place, schema, ...more })
const content = (schema, ...types) => ({
  content: Object.fromEntries(types.map((type) => [type, { schema }])),
})
const taking = (schema, ...types) => ({ required: true, ...content(schema, ...types) })
const answering = (schema, type = 'application/json') => ({
  200: { description: '', ...content(schema, type) },
})
const pet = model('Pet')
const shop = parameter('path', 'shop', { type: 'integer' }, { required: true })

export const SHELTER = {
  paths: {
    '/pets': {
      get: {
        operationId: 'listPets',
        parameters: [
          parameter('query', 'tags', list(text)),
          parameter('query', 'since', dateTime),
          parameter('query', 'until', { anyOf: [model('Moment'), { type: 'null' }] }),
          parameter('query', 'born', model('Span'), { style: 'deepObject' }),
          parameter('query', 'at', list(dateTime)),
          parameter('query', 'day', { type: 'string', format: 'date' }),
          parameter('header', 'X-Now', dateTime),
        ],
        responses: answering(list(pet)),
      },
      post: {
        operationId: 'addPet',
        requestBody: taking(pet, 'application/json'),
        responses: answering(pet),
      },
      put: {
        parameters: [parameter('query', 'dry', { type: 'boolean' })],
        requestBody: taking(list(pet), 'application/json'),
        responses: answering(pet),
      },
    },
    '/photos': {
      post: {
        operationId: 'upload',
        requestBody: taking(
          { type: 'object', required: ['file'], properties: { file, more: list(file), pet } },
          'multipart/form-data',
        ),
        responses: answering(pet),
      },
    },
    '/import': {
      post: {
        operationId: 'importPets',
        requestBody: taking(list(pet), 'application/x-ndjson', 'application/json-seq'),
        responses: answering(pet),
      },
    },
    '/shops/{shop}/log/{time}': {
      get: {
        operationId: 'getLog',
        parameters: [shop, parameter('path', 'time', dateTime, { required: true })],
        responses: answering(pet),
      },
    },
    '/shops/{shop}/pets': {
      get: {
        operationId: 'shopPets',
        parameters: [shop, parameter('query', 'page', { type: 'integer' })],
        responses: answering(list(pet)),
      },
    },
    '/shops/{shop}/feed': {
      get: {
        operationId: 'feed',
        parameters: [shop],
        responses: answering(pet, 'application/x-ndjson'),
      },
    },
    '/ping': { get: { operationId: 'ping', responses: { 200: { description: '' } } } },
  },
  components: {
    schemas: {
      Moment: dateTime,
      Span: { type: 'object', properties: { from: model('Moment'), next: model('Span') } },
      Pet: {
        type: 'object',
        required: ['id', 'name'],
        properties: {
          id: { type: 'integer', readOnly: true },
          name: text,
          note: text,
          photo: file,
          seen: dateTime,
          tags: list(text),
          size: { type: 'array', prefixItems: [{ type: 'number' }, { type: 'number' }] },
          litter: list(pet),
        },
      },
    },
  },
}

// `scan` is what a `transform` hook makes of a file.
export const PLAIN_PATHS = `
interface Pet {
  name: string; note?: string; scan?: Blob; tags?: string[]; size?: [number, number]; litter?: Pet[]
}
interface Replies { 200: { content: { 'application/json': Pet } } }
interface Taking<Content> { requestBody: { content: Content }; responses: Replies }
export interface paths {
  '/pets': {
    get: { parameters: { query?: { tags?: string[]; since?: string } }; responses: Replies }
    post: Taking<{ 'application/json': Pet }>
    put: Taking<{ 'application/json': Pet[] }> & { parameters: { query?: { dry?: boolean } } }
  }
  '/photos': { post: Taking<{ 'multipart/form-data': { file: string; more?: string[]; pet?: Pet } }> }
  '/import': { post: Taking<{ 'application/x-ndjson': Pet[]; 'application/json-seq': Pet[] }> }
}`
