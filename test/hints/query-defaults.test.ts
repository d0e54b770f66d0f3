import { expect, test } from 'vitest'
import { importClient } from '../support/generated'

test("the user's style for objects holds only where the document declares none", async () => {
  const schema = { type: 'object', properties: { a: { type: 'integer' } } }
  const parameters = [
    { name: 'silent', in: 'query', schema },
    { name: 'declared', in: 'query', schema, style: 'form' },
  ]
  const { fetcher, find } = await importClient({
    paths: { '/x': { get: { operationId: 'find', parameters, responses: {} } } },
  })
  fetcher.configure({ querySerializer: { object: { style: 'deepObject' } } })
  expect(find.url({ query: { silent: { a: 1 }, declared: { a: 2 } } })).toBe(
    '/x?silent%5Ba%5D=1&a=2',
  )
})
