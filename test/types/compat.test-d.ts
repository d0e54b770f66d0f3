import type { Middleware as OpenapiFetchMiddleware } from 'openapi-fetch'
import type * as Theirs from 'openapi-typescript-fetch'
import {
  type FetchArgType,
  type FetchErrorType,
  Fetcher,
  type FetchReturnType,
  type Middleware,
  type OpArgType,
  type OpDefaultReturnType,
  type OpErrorType,
  type OpReturnType,
  type TypedFetch,
} from 'specfetch'
import { expectTypeOf, test } from 'vitest'
import type { paths as legacy } from '../../fixtures/types/generated/legacy-5'
import type { components, paths } from '../../fixtures/types/generated/shop-7'

type Item = components['schemas']['Item']
type GetItem = paths['/items/{id}']['get']
const getItem = Fetcher.for<paths>().path('/items/{id}').method('get').create()

test('the helpers of openapi-typescript-fetch read an operation', () => {
  expectTypeOf<OpArgType<GetItem>>().toEqualTypeOf<{ id: number }>()
  expectTypeOf<OpReturnType<GetItem>>().toEqualTypeOf<Item>()
  expectTypeOf<OpErrorType<GetItem>>().toEqualTypeOf<{ status: 404; data: { title: string } }>()
  expectTypeOf<OpDefaultReturnType<paths['/items']['post']>>().toEqualTypeOf<{ trace: string }>()
})

test('the helpers of openapi-typescript-fetch read a created function', () => {
  expectTypeOf<FetchArgType<typeof getItem>>().toEqualTypeOf<{ id: number }>()
  expectTypeOf<FetchReturnType<typeof getItem>>().toEqualTypeOf<Item>()
  expectTypeOf<FetchErrorType<typeof getItem>>().toEqualTypeOf<OpErrorType<GetItem>>()
  const list = Fetcher.for<paths>().path('/items').method('get').create()
  expectTypeOf<FetchArgType<typeof list>['limit']>().toEqualTypeOf<number | undefined>()
})

test('an operation is a TypedFetch, whose operation can be inferred', async () => {
  const typed: TypedFetch<GetItem> = getItem
  expectTypeOf((await typed({ id: 1 })).data).toEqualTypeOf<Item>()
  const dataOf = async <Op>(call: TypedFetch<Op>, args: OpArgType<Op>) => (await call(args)).data
  expectTypeOf(await dataOf(getItem, { id: 1 })).toEqualTypeOf<Item>()
})

test('a default that is written as the body has the type that it had', async () => {
  type Message = { message: string }
  type Only<Body> = { responses: { default: Body } }
  type Beside<Body> = { responses: { 200: { schema: Item }; default: Body } }
  type Bodies = [Message, string, Item[], Message | { code: number }, { id: 1; content: string }]
  type Ours<Each> = {
    [At in keyof Each]: [
      OpReturnType<Only<Each[At]>>,
      OpReturnType<Beside<Each[At]>>,
      OpDefaultReturnType<Beside<Each[At]>>,
      OpErrorType<Beside<Each[At]>>['data'],
    ]
  }
  type Before<Each> = {
    [At in keyof Each]: [
      Theirs.OpReturnType<Only<Each[At]>>,
      Theirs.OpReturnType<Beside<Each[At]>>,
      Theirs.OpDefaultReturnType<Beside<Each[At]>>,
      Theirs.OpErrorType<Beside<Each[At]>>['data'],
    ]
  }
  expectTypeOf<Ours<Bodies>>().toEqualTypeOf<Before<Bodies>>()

  const endpoint = Fetcher.for<{ '/a': { get: Only<Message>; put: Beside<Message> } }>().path('/a')
  expectTypeOf((await endpoint.method('get').create()({})).data).toEqualTypeOf<Message>()
  const result = await endpoint.method('put').send()
  if (result.status === 500) expectTypeOf(result.data).toEqualTypeOf<Message>()

  // No other status is read so, and a generated reply with no content is no body.
  expectTypeOf<OpErrorType<{ responses: { 404: Message } }>['data']>().toBeUnknown()
  expectTypeOf<OpDefaultReturnType<Beside<{ headers: Message; content?: never }>>>().toBeUnknown()
  expectTypeOf<OpDefaultReturnType<Beside<{ headers: Message }>>>().toBeUnknown()
})

test('middleware typed by either peer is accepted', () => {
  expectTypeOf<OpenapiFetchMiddleware>().toExtend<Middleware>()
  expectTypeOf<Theirs.Middleware>().toExtend<Middleware>()
})

test('any RequestInit is accepted as options and as init', () => {
  const init: RequestInit = {}
  getItem({ id: 1 }, init)
  Fetcher.for<paths>({ init, fetch })
})

test("Swagger 2's schema, body and formData work", async () => {
  const note = Fetcher.for<legacy>().path('/notes/{id}')
  const result = await note
    .method('put')
    .create({ notify: 1 })
    .safe({ id: 1, text: 'a', notify: true })
  if (result.ok) expectTypeOf(result.data).toEqualTypeOf<{ text: string }>()
  if (result.status === 409) expectTypeOf(result.data).toBeNumber()
  note.method('put').send({ path: { id: 1 }, body: { text: 'a' } })
  // @ts-expect-error the body is required
  note.method('put').send({ path: { id: 1 } })
  note.method('post', 'multipart/form-data').create()({ id: 1, caption: 'a' })
  // @ts-expect-error a form needs its media type
  note.method('post').create()
})
