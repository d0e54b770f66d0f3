import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { generate } from 'specfetch/generate'
import { documentWith, fileWith, folderWith } from '../generate/support'

/** Generates a client for a document with these fields, and imports it. */
export async function importClient(fields: object, options: object = {}) {
  const output = folderWith()
  const { warnings } = await generate({ input: fileWith(documentWith(fields)), output, ...options })
  return { ...(await import(join(output, 'index.ts'))), warnings }
}

/** The files of a client for a document with these fields, under `api/`, as `compile` takes them. */
export async function clientSources(fields: object) {
  const output = folderWith()
  await generate({ input: fileWith(documentWith(fields)), output })
  return Object.fromEntries(
    readdirSync(output).map((name) => [`api/${name}`, readFileSync(join(output, name), 'utf8')]),
  )
}
