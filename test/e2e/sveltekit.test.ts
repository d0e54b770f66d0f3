import { cpSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { formOf, hangUp, json, type Responder, raw, startServer } from '../support/server'
import { openPage, screenshot } from './support/browser'
import { installExample, startNotesApi } from './support/example'
import type { Project } from './support/project'
import { freePort, start } from './support/start'

const FIRST_NOTES = ['Water the ferns', 'Return the library books']

const KITS = [
  { kit: 2, node: process.execPath, versions: {}, files: {} },
  {
    kit: 3,
    node: resolve('test/e2e/tools/node_modules/node22/bin/node'),
    versions: { '@sveltejs/kit': '~3.5', typescript: '~6.0' },
    files: {
      'tsconfig.json': {
        extends: '$app/tsconfig',
        compilerOptions: { strict: true, types: ['$app/types', 'node'] },
        include: ['src'],
      },
    },
  },
]

const poll = <Value>(read: () => Value) => expect.poll(read, { timeout: 20_000 })

const expectTexts = (page: Page, role: 'listitem' | 'alert' | 'status', texts: string[]) =>
  poll(() => page.getByRole(role).allTextContents()).toEqual(texts)

async function addNote(page: Page, text: string) {
  await page.getByLabel('New note').fill(text)
  await page.getByRole('button').click()
}

/** What Kit's browser code gives for a call to one of the shop's remote functions. */
const callRemote = (page: Page, name: string, args?: unknown) =>
  page.evaluate(`remote.${name}(${JSON.stringify(args) ?? ''}).then(
    (data) => ({ data }), ({ status, body }) => ({ status, message: body.message }))`)

describe.each(KITS)('Kit $kit', ({ kit, node, versions, files }) => {
  let app: Project

  // The example gets one more route, /shop, for what the notes API does not have.
  beforeAll(async () => {
    app = await installExample('sveltekit', versions)
    await app.write(files)
    cpSync('fixtures/sveltekit', join(app.folder, 'src/routes/shop'), { recursive: true })
    await app.run('npm', 'run', 'generate')
    const shop = ['src/routes/shop/openapi.yaml', '-o', 'src/routes/shop/api']
    const flags = ['--sveltekit', '--remote-client', '../client.js']
    await app.run(app.bin('specfetch'), 'generate', ...shop, ...flags)
    await app.run(node, app.bin('vite'), 'build')
  })

  async function serve(env: Record<string, string>) {
    const port = String(await freePort())
    const preview = [node, app.bin('vite'), 'preview', '--host', '127.0.0.1', '--port', port]
    onTestFinished(
      await start(preview, /Local:/, { cwd: app.folder, env: { ...env, NO_COLOR: '1' } }),
    )
    return `http://127.0.0.1:${port}`
  }

  test('the app and its remote functions type-check', async () => {
    expect(await app.run(node, app.bin('svelte-kit'), '--version')).toMatch(
      new RegExp(`^${kit}\\.`),
    )
    const report = await app.run(node, app.bin('svelte-check'), '--output', 'machine')
    expect(report).toContain(' 0 ERRORS')
  })

  test('lists notes, adds one in one round trip, and shows a 422, a 404 and a 503', async () => {
    const api = await startNotesApi()
    onTestFinished(api.stop)
    const origin = await serve({ NOTES_API: api.origin })
    const { page, pageErrors } = await openPage(origin)
    await page.waitForLoadState('networkidle')
    await expectTexts(page, 'listitem', FIRST_NOTES)
    await screenshot(page, `kit${kit}-list`)

    const calls: string[] = []
    page.on('request', (request) => calls.push(request.url().replace(/.*\/remote\/\w+\//, '')))
    await addNote(page, 'Oil the <b>hinges</b>')
    await expectTexts(page, 'listitem', [...FIRST_NOTES, 'Oil the <b>hinges</b>'])
    expect(calls).toEqual(['createNote'])
    await addNote(page, ' ')
    await expectTexts(page, 'alert', ['A note needs some text.'])
    await screenshot(page, `kit${kit}-created-422`)

    await page.getByRole('link', { name: 'hinges' }).click()
    await expectTexts(page, 'status', ['Oil the <b>hinges</b>'])
    expect(pageErrors).toEqual([])
    expect((await page.goto(`${origin}/notes/99`))?.status()).toBe(404)
    await expectTexts(page, 'alert', ['No note has the id 99.'])
    await screenshot(page, `kit${kit}-404`)

    api.stop()
    await poll(() => fetch(api.origin).catch(() => 'down')).toBe('down')
    expect((await page.goto(origin))?.status()).toBe(503)
    await screenshot(page, `kit${kit}-503`)
  })

  test('guards arguments, refreshes queries, sends forms and hides errors', async () => {
    let name = 'Oak'
    const routes: Record<string, Responder> = {
      '/items/secret': json({ trace: 'a secret' }, 500),
      '/items/silent': hangUp,
      '/items/private': raw(401),
      '/server/report': raw(200, 'PDF', 'application/pdf'),
    }
    const api = await startServer((response, request) => {
      const isList = request.method === 'GET' && !request.target.startsWith('/items/')
      const respond = routes[request.target] ?? json(isList ? [{ name }] : { name })
      respond(response, request)
    })
    const sent = () => api.requests.map(({ method, target }) => `${method} ${target}`).sort()
    const origin = await serve({ SHOP_API: api.origin, NOTES_API: api.origin })
    const { page } = await openPage(`${origin}/shop`)
    await page.waitForFunction('window.remote')
    await expectTexts(page, 'status', ['Oak', 'Oak'])
    await page.context().addCookies([{ name: 'tenant', value: 'acme', url: origin }])

    api.requests.length = 0
    const refused = { status: 400, message: 'Bad Request' }
    const path = { id: 'a' }
    expect(await callRemote(page, 'listItems', { header: { 'x-tenant': 'b' } })).toEqual(refused)
    expect(await callRemote(page, 'listItems', { query: { page: { all: 1 } } })).toEqual(refused)
    expect(await callRemote(page, 'saveItem', { path, body: { id: 'b' } })).toEqual(refused)
    expect(await callRemote(page, 'getItem', { path: { id: '..' } })).toEqual(refused)
    expect(sent()).toEqual([])

    name = 'Elm'
    await page.evaluate(`remote.saveItem({ path: { id: 'a' }, body: { name: 'Elm', sold: true } })
      .updates(remote.listItems, remote.getItem)`)
    await expectTexts(page, 'status', ['Elm', 'Elm'])
    expect(sent()).toEqual(expect.arrayContaining(['GET /items?q=oak', 'GET /server/report']))
    expect(sent().filter((line) => line.endsWith('/a'))).toEqual(['GET /items/a', 'PUT /items/a'])
    expect(api.last.headers['x-tenant']).toBe('acme')
    name = 'Ash'
    await callRemote(page, 'saveItem', { path, body: { name, sold: true } })
    await expectTexts(page, 'status', ['Ash', 'Elm'])

    const posted = (target: string) =>
      api.requests.find((request) => request.method === 'POST' && request.target === target)
    await page.getByLabel('Name').fill('Yew')
    await page.getByLabel('Price').fill('3')
    await page.getByText('Add').click()
    await poll(() => posted('/items')?.text).toBe('{"name":"Yew","sold":false,"price":3}')
    const photo = { name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('pixels') }
    await page.getByLabel('Photo').setInputFiles(photo)
    await page.getByText('Upload').click()
    await poll(() => posted('/server/photo')).toBeDefined()
    const file = (await formOf(posted('/server/photo') as never)).get('photo') as File
    expect([file.name, file.type, await file.text()]).toEqual(['a.png', 'image/png', 'pixels'])

    expect(await page.evaluate('remote.getReport().then((bytes) => [...bytes])')).toEqual([
      80, 68, 70,
    ])
    expect(await callRemote(page, 'getItem', { path: { id: 'secret' } })).toEqual({
      status: 500,
      message: 'The request failed with status 500',
    })
    expect(await callRemote(page, 'getItem', { path: { id: 'silent' } })).toMatchObject({
      status: 503,
    })
    await page.evaluate(`void remote.getItem({ path: { id: 'private' } }).then(() => {})`)
    await page.waitForURL(`${origin}/`)
  })
})
