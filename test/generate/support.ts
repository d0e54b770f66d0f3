import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { GenerateError, type GenerateOptions, generate } from 'specfetch/generate'
import { expect, onTestFinished } from 'vitest'

export const fixture = (name: string) =>
  fileURLToPath(new URL(`../../fixtures/generate/${name}`, import.meta.url))

/** A folder with these files, which lasts for one test. Plain objects are written as JSON. */
export function folderWith(files: Record<string, string | object> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'specfetch-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content))
  }
  return folder
}

export const fileWith = (content: string | object, name = 'api.yaml') =>
  join(folderWith({ [name]: content }), name)

export const contentsOf = (folder: string) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  )

/** The origin of a loopback server that lasts for one test. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  await once(server, 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

export const documentWith = (fields: object = {}) => ({
  openapi: '3.1.0',
  info: { title: 'Test', version: '1' },
  ...fields,
})

export const withSchemas = (schemas: object) => documentWith({ components: { schemas } })

export async function generated(
  input: GenerateOptions['input'],
  options: Partial<GenerateOptions> = {},
) {
  const output = folderWith()
  const { warnings } = await generate({ input, output, ...options })
  const files = contentsOf(output)
  const schema = `${files['schema.ts']}\n${files['models.ts']}`
  return { output, warnings, files, schema, client: files['client.ts'] }
}

/** The message with which `input` is refused. Nothing may have been written. */
export async function refusal(
  input: GenerateOptions['input'],
  options: Partial<GenerateOptions> = {},
) {
  const output = folderWith()
  const error = await generate({ input, output, ...options }).catch((error) => error)
  expect(error).toBeInstanceOf(GenerateError)
  expect(readdirSync(output)).toEqual([])
  return error.message as string
}
