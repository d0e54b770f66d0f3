import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { generate } from 'specfetch/generate'
import { mutationOptions, queryOptions } from 'specfetch/query'
import { expect, onTestFinished, test, vi } from 'vitest'
import { fileWith, folderWith } from '../generate/support'
import { root } from '../support/compile'
import { importRecipe } from '../support/recipe'
import { formOf, hangUp, json, raw, startServer } from '../support/server'

/** Runs a snippet on the manual's API, whose only server is a loopback one with these replies. */
async function cook([page, heading], ...responders) {
  const server = await startServer(...responders)
  const output = folderWith()
  const text = readFileSync(join(root, 'fixtures/docs/openapi.yaml'), 'utf8')
  await generate({
    input: fileWith(text.replace('https://pets.example/v1', server.origin)),
    output,
  })
  const client = join(output, 'index.ts')
  return { server, api: await import(client), ...(await importRecipe(page, heading, client)) }
}

const recipe = (heading) => ['guide/recipes.md', heading]
const miso = { id: 7, name: 'Miso' }

test('an upload keeps its name, type and bytes', async () => {
  const { upload, server } = await cook(recipe('Upload a file'), json(miso))
  const bytes = new Uint8Array([0, 255, 10])
  expect(await upload(7, new File([bytes], 'miso.png', { type: 'image/png' }))).toEqual(miso)
  const { photo, caption } = Object.fromEntries(await formOf(server.last))
  expect([photo.name, photo.type, caption]).toEqual(['miso.png', 'image/png', 'At home'])
  expect(new Uint8Array(await photo.arrayBuffer())).toEqual(bytes)
})

test('a download stays in its folder, and overwrites nothing', async () => {
  const named = { 'content-disposition': 'attachment; filename="../miso.pdf"' }
  const { download } = await cook(
    recipe('Download a file under its name'),
    raw(200, '%PDF-1', 'application/pdf'),
    raw(200, '%PDF-2', 'application/pdf', named),
  )
  const folder = folderWith()
  expect(await download(7, folder)).toBe(join(folder, 'passport.pdf'))
  expect(await download(7, folder)).toBe(join(folder, 'miso.pdf'))
  expect(readFileSync(join(folder, 'miso.pdf'), 'utf8')).toBe('%PDF-2')
  await expect(download(7, folder)).rejects.toThrow('EEXIST')
})

test('each write, and no read, carries the CSRF cookie of its moment', async () => {
  const { api, server } = await cook(recipe('Session cookies with CSRF'), json(miso))
  onTestFinished(() => void vi.unstubAllGlobals())
  const transport = vi.fn(fetch)
  for (const cookie of ['', 'csrftoken=one', 'my_csrftoken=no; csrftoken=two; a=b']) {
    vi.stubGlobal('document', { cookie })
    await api.addPet({ body: miso })
  }
  await api.listPets({}, { fetch: transport })
  const sent = server.requests.map(({ headers }) => headers['x-csrftoken'])
  expect(sent).toEqual([undefined, 'one', 'two', undefined])
  expect(transport.mock.calls[0][1].credentials).toBe('include')
})

test('a token has its prefix until the user signs out', async () => {
  const { signIn, api, server } = await cook(recipe('A `Token` prefix'), json(miso))
  const signOut = signIn('abc')
  await api.listPets()
  signOut()
  await api.listPets()
  const sent = server.requests.map(({ headers }) => headers.authorization)
  expect(sent).toEqual(['Token abc', undefined])
})

test('a server action gives plain data, whatever happens', async () => {
  const replies = [json(miso, 201), json({}, 422), hangUp]
  const { createPet } = await cook(recipe('A Next.js server action'), ...replies)
  expect(await createPet({ name: 'Miso' })).toStrictEqual({ ok: true, pet: miso })
  expect(await createPet({ name: '' })).toStrictEqual({ ok: false, status: 422 })
  expect(await createPet({ name: 'Miso' })).toStrictEqual({ ok: false, status: 0 })
})

test('a query with headers stands beside the plain one, and is invalidated with it', async () => {
  const { petsWithTotal, api } = await cook(
    recipe("A reply's headers in a TanStack query"),
    raw(200, JSON.stringify({ pets: [miso] }), 'application/json', { 'x-total-count': '41' }),
  )
  const cache = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  expect(await cache.fetchQuery(petsWithTotal(2))).toEqual({ pets: [miso], total: 41 })
  const plain = queryOptions(api.listPets, { query: { page: 2 } })
  expect(await cache.fetchQuery(plain)).toEqual({ pets: [miso] })

  const adding = mutationOptions(api.addPet, { invalidates: [api.listPets] })
  await cache.getMutationCache().build(cache, adding).execute({ body: miso })
  expect(cache.getQueryState(petsWithTotal(2).queryKey).isInvalidated).toBe(true)
})

test("every page of the manual's infinite query keeps the query's arguments", async () => {
  const { usePets, server } = await cook(
    ['guide/frameworks.md', 'TanStack Query'],
    json({ pets: [miso], next: 'b' }),
  )
  let all: ReturnType<typeof usePets>
  const page = createElement(() => {
    all = usePets(undefined).all
    return null
  })
  renderToString(createElement(QueryClientProvider, { client: new QueryClient() }, page))
  await all.fetchNextPage()
  await all.fetchNextPage()
  const targets = server.requests.map(({ target }) => target)
  expect(targets).toEqual(['/pets?limit=20', '/pets?limit=20&after=b'])
})
