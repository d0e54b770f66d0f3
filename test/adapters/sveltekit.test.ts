// The few functions of Kit are stand-ins here. test/e2e/sveltekit.test.ts runs the real ones.
import { Fetcher } from 'specfetch'
import { remoteOperations } from 'specfetch/sveltekit'
import { describe, expect, test, vi } from 'vitest'
import { hangUp, json, raw, startServer } from '../support/server'

class HttpError {
  constructor(
    readonly status: number,
    readonly message: string,
  ) {}
}

class Redirect {}

const event = { locals: {} }
const kit = {
  error(status, message) {
    throw new HttpError(status, message)
  },
  isHttpError: (thrown) => thrown instanceof HttpError,
  isRedirect: (thrown) => thrown instanceof Redirect,
  getRequestEvent: () => event,
}

const getItem = (config, onError?) =>
  remoteOperations({ getClient: async () => Fetcher.for(config), onError }, kit)(
    'query',
    '/items/{id}',
    'get',
    { fields: {} },
  ).call({ path: { id: 7 } })

describe('failures', () => {
  test.each([
    ['a 404', json({ trace: 'secret' }, 404), 404, 'The request failed with status 404'],
    ['an empty 500', raw(500), 500, 'The request failed with status 500'],
    ['a status that Kit refuses', raw(304), 502, 'Bad Gateway'],
    ['broken JSON', raw(200, '{secret', 'application/json'), 502, 'Bad Gateway'],
    ['no reply', hangUp, 503, 'Service Unavailable'],
  ])('%s tells the browser a status and no more', async (_, responder, status, message) => {
    const { origin } = await startServer(responder)
    await expect(getItem({ baseUrl: origin })).rejects.toStrictEqual(new HttpError(status, message))
  })

  test('the hook sees the failure, and overrides it by throwing', async () => {
    const { origin } = await startServer(json({ why: 'expired' }, 401))
    const onError = vi.fn().mockRejectedValueOnce(new Redirect())
    await expect(getItem({ baseUrl: origin }, onError)).rejects.toBeInstanceOf(Redirect)
    await expect(getItem({ baseUrl: origin }, onError)).rejects.toMatchObject({ status: 401 })
    const failure = { status: 401, data: { why: 'expired' }, type: 'query', method: 'get' }
    expect(onError).toHaveBeenLastCalledWith(
      { ...failure, schemaPath: '/items/{id}', error: expect.any(Error) },
      event,
    )
  })

  test('a fault in the hook is left for Kit to report', async () => {
    const { origin } = await startServer(raw(404))
    const fault = new TypeError('The hook is broken')
    await expect(getItem({ baseUrl: origin }, () => Promise.reject(fault))).rejects.toBe(fault)
  })

  test.each([new HttpError(403, 'No'), new Redirect()])(
    'middleware may throw %o',
    async (thrown) => {
      const { origin } = await startServer()
      const use = [() => Promise.reject(thrown)]
      await expect(getItem({ baseUrl: origin, use })).rejects.toBe(thrown)
    },
  )
})

describe('a form', () => {
  const fields = { n: 'number', ok: 'boolean', list: { items: 'number' }, text: 'text' }
  const validate = (input, required = ['ok', 'list']) =>
    remoteOperations({ getClient: () => Fetcher.for() }, kit)('form', '/', 'post', {
      fields: { body: { fields, required } },
      required: ['body'],
    }).schema['~standard'].validate(input)

  test.each([
    [
      { n: '1.5', ok: 'on', list: ['1', '', 2], text: '7' },
      { n: 1.5, ok: true, list: [1, 2], text: '7' },
    ],
    [
      { n: ' ', ok: 'false', text: '' },
      { ok: false, list: [], text: '' },
    ],
    [{ n: '0' }, { n: 0, ok: false, list: [] }],
    [{ n: '9007199254740993' }, { n: 9007199254740993n, ok: false, list: [] }],
    [undefined, { ok: false, list: [] }],
  ])('reads %o', async (body, expected) => {
    expect(await validate({ id: 'the key of for()', body })).toEqual({ value: { body: expected } })
  })

  test('names each field that it cannot read', async () => {
    expect((await validate({ body: { n: 'many', ok: 'maybe' } }, ['text'])).issues).toEqual([
      { path: ['body', 'n'], message: 'This must be a number.' },
      { path: ['body', 'ok'], message: 'This must be true or false.' },
      { path: ['body', 'text'], message: 'This is required.' },
    ])
  })

  test('refuses an undeclared field', async () => {
    expect((await validate({ body: { admin: 'on' } })).issues).toMatchObject([
      { path: ['body', 'admin'] },
    ])
  })
})
