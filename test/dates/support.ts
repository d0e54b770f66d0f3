import { importClient } from '../support/generated'

export const DAY = { type: 'string', format: 'date' }
export const MOMENT = { type: 'string', format: 'date-time' }
export const TEXT = { type: 'string' }
export const FORMATS = { date: 'Date', 'date-time': 'Date' }

export const ISO = '2024-03-05T10:20:30.000Z'
export const moment = new Date(ISO)
export const day = new Date('2024-03-05T00:00:00Z')

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
export const list = (items: object) => ({ type: 'array', items })
export const object = (properties: object, required: string[] = []) => ({
  type: 'object',
  properties,
  required,
})
export const content = (schema: object, type = 'application/json') => ({
  description: '',
  content: { [type]: { schema } },
})

/** A generated client whose `fetch` keeps each request, and answers with what `answer` was given. */
export async function clientFor(paths: object, schemas: object = {}, options: object = {}) {
  const api = await importClient(
    { openapi: '3.2.0', paths, components: { schemas } },
    { formats: FORMATS, ...options },
  )
  const requests: Request[] = []
  let next = () => new Response(null, { status: 204 })
  const config = {
    baseUrl: 'http://api.test',
    fetch: async (url: string, init: RequestInit) => {
      requests.push(new Request(url, init))
      return next()
    },
  }
  api.fetcher.configure(config)
  function answer(body: string, status = 200, type = 'application/json') {
    next = () => new Response(body, { status, headers: { 'content-type': type } })
  }
  return { ...api, config, requests, answer }
}

/** An operation that takes and gives `schema`. */
export async function echoOf(schema: object, schemas: object = {}, options: object = {}) {
  const post = {
    operationId: 'echo',
    requestBody: content(schema),
    responses: { 200: content(schema) },
  }
  const api = await clientFor({ '/echo': { post } }, schemas, options)
  async function readText(text: string) {
    api.answer(text)
    return (await api.echo({})).data
  }
  return {
    ...api,
    readText,
    read: (value: unknown) => readText(JSON.stringify(value)),
    async write(body: unknown) {
      api.answer('')
      await api.echo({ body })
      return api.requests.at(-1).json()
    },
  }
}
