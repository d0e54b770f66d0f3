/** openapi-typescript applies a Redocly config. This says how to get the same without one. */
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { INTERNAL_MARK } from '../generate/document/filter/internal'
import { decode } from '../generate/document/load/decode'
import { redact } from '../generate/document/load/location'
import { parse } from '../generate/document/load/parse'
import { isObject, member } from '../generate/document/openapi/json'
import { entriesOf, itemsOf } from '../generate/document/openapi/operations'
import { GenerateError } from '../generate/error'
import type { ApiConfig } from '../generate/options'
import { isFolder } from '../generate/target'

const NAMES = ['redocly.yaml', 'redocly.yml', '.redocly.yaml', '.redocly.yml']
const REMOVE_INTERNAL = 'remove-x-internal'
const STEPS = /^(oas\w+)?(decorators|preprocessors)$/i

export function findRedocly(named: string | undefined): string | undefined {
  const folder = named ?? '.'
  const candidates = isFolder(folder) ? NAMES.map((name) => join(folder, name)) : [folder]
  const found = candidates.find((path) => existsSync(path))
  if (named && !found) throw new GenerateError(`There is no Redocly config at ${redact(named)}.`)
  return found
}

/** The decorators and preprocessors that are on, for all APIs or for one. */
function stepsOf(config: unknown): [string, unknown][] {
  const scopes = [config, ...entriesOf(member(config, 'apis')).map(([, api]) => api)]
  return scopes
    .flatMap(entriesOf)
    .flatMap(([key, steps]) => (STEPS.test(key) ? entriesOf(steps) : []))
    .filter(
      ([, value]) => value !== 'off' && value !== false && member(value, 'severity') !== 'off',
    )
}

function adviseOnStep([name, settings]: [string, unknown], apis: ApiConfig[]): string[] {
  if (name === REMOVE_INTERNAL) {
    const mark = String(member(settings, 'internalFlagProperty') ?? INTERNAL_MARK)
    const isUsual = mark === INTERNAL_MARK
    // Each API must have chosen, and `false` is a choice.
    const choices = apis.map(({ excludeInternal: given }) =>
      given === true ? INTERNAL_MARK : given,
    )
    const isChosen = choices.includes(mark) || choices.includes(false)
    if (isChosen && !choices.includes(undefined)) return []
    const flag = isUsual ? '--exclude-internal' : `--internal-mark ${mark}`
    const key = `excludeInternal: ${isUsual || JSON.stringify(mark)}`
    return [`what its ${name} hides is exported. Add ${flag}, or ${key} in a config.`]
  }
  if (apis.some(({ patch, include, exclude }) => patch ?? include ?? exclude)) return []
  const way = /^filter-(in|out)$/.test(name)
    ? '--include or --exclude'
    : 'patch in specfetch.config.ts'
  return [
    `its ${name} is not applied. Use ${way}, or generate from the output of "redocly bundle".`,
  ]
}

function adviseOnApis(config: unknown): string[] {
  const listed = entriesOf(member(config, 'apis')).map(([, api]) => ({
    input: redact(String(member(api, 'root') ?? 'openapi.yaml')),
    output: String(member(member(api, 'x-openapi-ts'), 'output') ?? 'schema.d.ts'),
  }))
  if (listed.length === 0) return []
  return [
    `its apis are not generated. Put this in a specfetch.config.json beside it: ${JSON.stringify(listed)}`,
  ]
}

/** It names the headers and never gives their values. */
function adviseOnHeaders(config: unknown): string[] {
  const headers = itemsOf(member(member(member(config, 'resolve'), 'http'), 'headers'))
  const flags = headers.map((header) => {
    const variable = member(header, 'envVariable')
    return `-H "${String(member(header, 'name'))}: ${variable ? `$${String(variable)}` : '<value>'}"`
  })
  return flags.length > 0
    ? [`its headers are not sent. Add ${flags.join(' ')}, or headers in a config.`]
    : []
}

function read(path: string): unknown {
  try {
    return parse(decode(readFileSync(path), path), path)
  } catch {
    return undefined
  }
}

/** The warnings about the config at `path`. What `apis` already does in its place gets none. */
export function adviseOnRedocly(path: string, apis: ApiConfig[], hasConfig: boolean): string[] {
  const config = read(path)
  const general = `For ${REMOVE_INTERNAL}, add --exclude-internal. For its rules, run "redocly lint".`
  if (!isObject(config)) return [`${path} is not used, and is no valid Redocly config. ${general}`]

  const steps = stepsOf(config)
  const headers = adviseOnHeaders(config)
  const advice = [
    ...steps.flatMap((step) => adviseOnStep(step, apis)),
    ...(hasConfig ? [] : adviseOnApis(config)),
    ...(apis.some((api) => api.headers) ? [] : headers),
  ]
  if (advice.length > 0) return [...new Set(advice)].map((one) => `${path} is not used, so ${one}`)
  const isSettled =
    hasConfig ||
    steps.length + headers.length > 0 ||
    apis.some((api) => api.excludeInternal !== undefined)
  return isSettled ? [] : [`${path} is not used. ${general}`]
}
