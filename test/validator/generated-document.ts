export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
export const as = (schema: object, type = 'application/json') => ({
  description: '',
  content: { [type]: { schema } },
})
export const parameter = (place: string, name: string, schema: object, more = {}) => ({
  in: place,
  name,
  schema,
  required: place === 'path',
  ...more,
})
export const object = (properties: object, required: string[] = []) => ({
  type: 'object',
  properties,
  required,
})
export const string = { type: 'string' }
export const integer = { type: 'integer' }
export const listOf = (items: object) => ({ type: 'array', items })

const id = parameter('path', 'id', integer)
const streamed = (type: string, itemSchema: object) => ({
  responses: { 200: { description: '', content: { [type]: { itemSchema } } } },
})

export const PETS = {
  openapi: '3.2.0',
  servers: [{ url: 'http://127.0.0.1:1' }],
  components: {
    schemas: {
      Pet: object(
        {
          id: { ...integer, readOnly: true },
          name: string,
          mail: { ...string, format: 'email' },
          parent: ref('Pet'),
        },
        ['id', 'name'],
      ),
      Problem: object({ title: string }, ['title']),
      Order: object({ onlyInOrders: integer }),
    },
  },
  paths: {
    '/pets/{id}': {
      parameters: [id],
      get: {
        operationId: 'getPet',
        responses: {
          200: {
            description: '',
            content: {
              'application/json': { schema: ref('Pet') },
              'application/vnd.short+json': { schema: listOf(string) },
              'application/xml': { schema: ref('Pet') },
              'text/plain': { schema: { ...string, maxLength: 3 } },
            },
          },
          204: { description: '' },
          404: as(object({ gone: integer }, ['gone'])),
          '4XX': as(ref('Problem')),
        },
      },
      head: { operationId: 'hasPet', responses: { 200: as(ref('Pet')) } },
    },
    '/pets': {
      get: {
        operationId: 'listPets',
        parameters: [
          parameter('query', 'limit', { ...integer, maximum: 9 }),
          parameter('query', 'since', { ...string, format: 'date-time' }),
          parameter('header', 'X-Tenant', { ...string, minLength: 2 }, { required: true }),
          parameter('cookie', 'session', integer, { required: true }),
        ],
        responses: { 200: as(listOf(ref('Pet'))), default: as(ref('Problem')) },
      },
      post: {
        operationId: 'addPet',
        requestBody: {
          required: true,
          content: {
            'application/json': { schema: ref('Pet') },
            'application/xml': { schema: ref('Pet') },
            'application/x-www-form-urlencoded': { schema: object({ nick: string }, ['nick']) },
            'multipart/form-data': { schema: object({ note: string, age: integer }, ['note']) },
          },
        },
        responses: { 200: as(ref('Pet')) },
      },
    },
    '/orders/:odd#a?b': {
      post: {
        operationId: 'addOrder',
        requestBody: as(ref('Order')),
        responses: { 200: as({ type: 'string', format: 'binary' }, 'image/png') },
      },
    },
    '/lines': { get: { operationId: 'petLines', ...streamed('application/jsonl', ref('Pet')) } },
    '/events': { get: { operationId: 'petEvents', ...streamed('text/event-stream', ref('Pet')) } },
  },
}
