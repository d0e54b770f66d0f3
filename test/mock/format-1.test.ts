// The client in fixtures/mocks/format-1 is stored data. If this fails, mend the reader.
import { routesFor } from 'specfetch/mock'
import { expect, test } from 'vitest'
import { mockFetch, mockPet, mockPetInput } from '../../fixtures/mocks/format-1/mocks'

const input = { name: 'Rex', born: new Date('2020-02-03') }
const put = (init: RequestInit = {}) => ({ method: 'PUT', ...init })

test('models keep their examples, sides, dates and large integers', () => {
  expect(mockPet()).toEqual({ ...input, chip: 9007199254740993n })
  expect(mockPetInput()).toEqual(input)
})

test('replies keep their headers, media types and examples', async () => {
  const reply = await mockFetch()('/v1/pets/1', put())
  expect(await reply.text()).toMatch(/"chip":9007199254740993\b/)
  expect([reply.headers.get('x-room'), reply.headers.get('x-keeper')]).toEqual(['floor=2', '"Ann"'])
  const text = await mockFetch()('/pets/1', put({ headers: { accept: 'text/plain' } }))
  expect(await text.text()).toBe('Saved')
  const full = await mockFetch({ handlers: { 'PUT /pets/{id}': 409 } })('/pets/1', put())
  expect(await full.json()).toEqual({ title: 'No room' })
})

test('streams keep their items, and paths their slashes', async () => {
  const read = async (accept: string) =>
    (await mockFetch()('/logs/a/b', { headers: { accept } })).text()
  expect(await read('application/jsonl')).toBe('{"fed":true}\n'.repeat(3))
  expect(await read('text/event-stream')).toBe('event: fed\ndata: 1\n\n'.repeat(3))
})

test('requests keep their types and styles', async () => {
  let seen: unknown
  const fetch = mockFetch({
    handlers: {
      'PUT /pets/{id}': ({ path, query, body, mock }) => {
        seen = { path, query, body }
        return mock()
      },
    },
  })
  const body = '{"name":"Rex","born":"2020-02-03"}'
  await fetch('/pets/7?rooms=1,2', put({ body, headers: { 'content-type': 'application/json' } }))
  expect(seen).toEqual({ path: { id: 7 }, query: { rooms: [1, 2] }, body: input })
})

test('a later format asks for a newer release', () => {
  expect(routesFor(() => ({ format: 2 }) as never)).toThrow('need a newer specfetch')
})
