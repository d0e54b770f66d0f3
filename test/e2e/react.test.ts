import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { openPage, screenshot } from './support/browser'
import { installExample, startNotesApi } from './support/example'
import type { Project } from './support/project'
import { freePort, start } from './support/start'

const FIRST_NOTES = ['Water the ferns', 'Return the library books']

let app: Project

// The build generates the client and checks the app's types against it.
beforeAll(async () => {
  app = await installExample('react')
  await app.run('npm', 'run', 'build')
})

/** The built app in a browser, with an API of its own, once it lists the first notes. */
async function openApp() {
  const api = await startNotesApi()
  onTestFinished(api.stop)
  const port = String(await freePort())
  const preview = [app.bin('vite'), 'preview', '--host', '127.0.0.1', '--port', port]
  const env = { NOTES_API: api.origin, NO_COLOR: '1' }
  onTestFinished(await start(preview, /Local:/, { cwd: app.folder, env }))
  const opened = await openPage(`http://127.0.0.1:${port}`)
  await expectTexts(opened.page, 'listitem', FIRST_NOTES)
  return { api, ...opened }
}

const expectTexts = (page: Page, role: 'listitem' | 'alert' | 'status', texts: unknown[]) =>
  expect.poll(() => page.getByRole(role).allTextContents(), { timeout: 20_000 }).toEqual(texts)

async function submit(page: Page, label: string, value: string) {
  await page.getByLabel(label).fill(value)
  await page.getByLabel(label).press('Enter')
}

test('lists the notes, adds one and finds it', async () => {
  const { page, pageErrors } = await openApp()
  await screenshot(page, 'react-list')

  await submit(page, 'New note', 'Oil the <b>hinges</b>')
  await expectTexts(page, 'listitem', [...FIRST_NOTES, 'Oil the <b>hinges</b>'])
  await submit(page, 'Note id', '3')
  await expectTexts(page, 'status', ['Oil the <b>hinges</b>'])
  await screenshot(page, 'react-created')
  expect(await page.getByLabel('New note').inputValue()).toBe('')
  expect(pageErrors).toEqual([])
})

test('shows the bodies of a 422 and a 404', async () => {
  const { page, pageErrors } = await openApp()
  await submit(page, 'New note', '')
  await submit(page, 'Note id', '99')
  await expectTexts(page, 'alert', ['A note needs some text.', 'No note has the id 99.'])
  await expectTexts(page, 'listitem', FIRST_NOTES)
  await screenshot(page, 'react-errors')
  expect(pageErrors).toEqual([])
})

test('keeps the text and shows the status when the API is down', async () => {
  const { api, page } = await openApp()
  api.stop()
  await expect.poll(() => fetch(api.origin).catch(() => 'down')).toBe('down')
  await submit(page, 'New note', 'Oil the hinges')
  await expectTexts(page, 'alert', [expect.stringContaining('502')])
  await screenshot(page, 'react-down')
  expect(await page.getByLabel('New note').inputValue()).toBe('Oil the hinges')
})

test('runs on mocks alone, which the usual build leaves out', async () => {
  await app.run(app.bin('vite'), 'build', '--mode', 'mocks', '--outDir', 'dist-mocks')
  const hasMocks = (build: string) => {
    const assets = join(app.folder, build, 'assets')
    return readdirSync(assets).some((name) =>
      readFileSync(join(assets, name), 'utf8').includes('mockFetch'),
    )
  }
  expect([hasMocks('dist'), hasMocks('dist-mocks')]).toEqual([false, true])

  const port = String(await freePort())
  const preview = [app.bin('vite'), 'preview', '--outDir', 'dist-mocks', '--host', '127.0.0.1']
  // Nothing listens there, so a call that left the page would fail.
  const env = { NOTES_API: `http://127.0.0.1:${await freePort()}`, NO_COLOR: '1' }
  onTestFinished(await start([...preview, '--port', port], /Local:/, { cwd: app.folder, env }))
  const { page, pageErrors } = await openPage(`http://127.0.0.1:${port}`)
  const words = expect.stringMatching(/[a-z]{3}/i)
  await expectTexts(page, 'listitem', [words, words, words])

  await submit(page, 'New note', 'Oil the hinges')
  await expectTexts(page, 'listitem', [words, words, words, 'Oil the hinges'])
  await submit(page, 'Note id', '4')
  await expectTexts(page, 'status', ['Oil the hinges'])
  await submit(page, 'New note', '')
  await submit(page, 'Note id', '99')
  await expectTexts(page, 'alert', ['The input is not valid', 'Not found'])
  await screenshot(page, 'react-mocks')
  expect(pageErrors).toEqual([])
})
