import { randomUUID } from 'node:crypto'
import { readFile, rm, writeFile } from 'node:fs/promises'
import { dirname, extname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { decode } from '../document/load/decode'
import { parse } from '../document/load/parse'
import { GenerateError, reasonOf } from '../error'

/** The value that a config file holds or exports, read afresh each time. */
export async function evaluate(path: string, name: string): Promise<unknown> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw new GenerateError(`Cannot read ${name}: ${reasonOf(error)}.`)
  })
  const text = decode(bytes, name)
  const extension = extname(path)
  if (extension === '.json') return parse(text, name)
  if (/^\.[cm]?js$/.test(extension)) return importCode(text, path, name)
  if (!/^\.m?ts$/.test(extension)) {
    throw new GenerateError(`${name}: a config file's name ends in .ts, .js or .json.`)
  }
  const { transpile } = await import('./transpile')
  const { code, fault } = transpile(text)
  if (fault) throw new GenerateError(`${name}:${fault}`)
  return importCode(code, path, name)
}

/**
 * Runs a copy of the code beside the config file, where its imports resolve as written. The new
 * name gets past the module cache, and its extension overrules the "type" of package.json.
 */
async function importCode(code: string, path: string, name: string): Promise<unknown> {
  const extension = /^\s*module\.exports\b/m.test(code) ? 'cjs' : 'mjs'
  const copy = join(dirname(path), `.specfetch-${randomUUID()}.${extension}`)
  try {
    await writeFile(copy, code, { flag: 'wx', mode: 0o600 })
    return (await import(pathToFileURL(copy).href)).default
  } catch (error) {
    throw new GenerateError(`Cannot run ${name}: ${reasonOf(error).replaceAll(copy, name)}`)
  } finally {
    await rm(copy, { force: true })
  }
}
