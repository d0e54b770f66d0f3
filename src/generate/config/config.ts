import { existsSync } from 'node:fs'
import { dirname, resolve, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isPath, nameOf } from '../document/load/location'
import { isObject } from '../document/openapi/json'
import { GenerateError } from '../error'
import type { ApiConfig } from '../options'
import { hasTypeScriptName, STDOUT } from '../target'
import { evaluate } from './evaluate'
import { faultOfApi } from './rules'

const NAMES = ['specfetch.config.ts', 'specfetch.config.js', 'specfetch.config.json']

/** The config file of the current folder, if it has one. */
export function findConfig(): string | undefined {
  const found = NAMES.filter((name) => existsSync(name))
  if (found.length > 1) {
    throw new GenerateError(`Found ${found.join(' and ')}. Keep one, or choose with --config.`)
  }
  return found[0]
}

function outputFrom(folder: string, output: string): string {
  if (output === STDOUT) return output
  const path = resolve(folder, output)
  // The slash of `api.ts/` says that it is a folder.
  return hasTypeScriptName(path) && !hasTypeScriptName(output) ? path + sep : path
}

/** The APIs of a config file, checked, with absolute paths. */
export async function loadConfig(file: string): Promise<ApiConfig[]> {
  const path = resolve(file)
  const name = nameOf(pathToFileURL(path))
  const config = await evaluate(path, name)
  const entries: unknown[] = [config].flat()
  if (entries.length === 0 || !entries.every(isObject)) {
    throw new GenerateError(
      `${name}: expected { input, output }, or a list of them, as its default export or content.`,
    )
  }

  const outputs = new Set<string>()
  return entries.map((entry, index) => {
    const fail = (reason: string): GenerateError =>
      new GenerateError(`${name}${Array.isArray(config) ? `, API ${index + 1}` : ''}: ${reason}`)
    const fault = faultOfApi(entry)
    if (fault) throw fail(fault)

    const api = entry as unknown as ApiConfig
    const output = outputFrom(dirname(path), api.output)
    if (outputs.has(output)) throw fail('an earlier API has the same "output".')
    outputs.add(output)
    const input = isPath(api.input) ? resolve(dirname(path), api.input) : api.input
    return { ...api, input, output }
  })
}
