import { checkRule, faultOfKeys } from '../config/rules'
import { isObject } from '../document/openapi/json'
import { GenerateError } from '../error'
import type { BuiltInType, EmitOptions, OpenapiTypescriptOptions } from './options'
import { TYPE_SWITCHES } from './switches'

const BUILT_IN_TYPES: BuiltInType[] = [
  'string',
  'number',
  'bigint',
  'boolean',
  'unknown',
  'Date',
  'Blob',
]

const OTHER_KINDS: Partial<Record<keyof OpenapiTypescriptOptions, string>> = {
  inject: 'string',
  transform: 'function',
  postTransform: 'function',
  transformProperty: 'function',
}

const KINDS = new Map([
  ...Object.keys(TYPE_SWITCHES).map((name) => [name, 'boolean'] as const),
  ...Object.entries(OTHER_KINDS),
])

/** Options also come from JSON and JavaScript, where no compiler has checked them. */
export function checkEmitOptions(options: EmitOptions): void {
  const { importExtension, formats, int64, openapiTypescript } = options
  for (const name of ['names', 'operationName', 'multiSegment', 'validators', 'mocks'] as const)
    checkRule(name, options)
  checkRemoteOptions(options)
  if (![undefined, '.js', '.ts', ''].includes(importExtension)) {
    throw new GenerateError('importExtension must be ".js", ".ts" or "".')
  }
  if (![undefined, 'number', 'bigint'].includes(int64)) {
    throw new GenerateError('int64 must be "number" or "bigint".')
  }
  for (const [format, type] of settingsOf('formats', formats)) checkFormat(format, type)
  for (const [name, value] of settingsOf('openapiTypescript', openapiTypescript)) {
    checkTypesOption(name, value)
  }
}

const REMOTE_OPTIONS = ['remoteClient', 'remoteInclude', 'remoteGroup', 'remoteForms'] as const

function checkRemoteOptions(options: EmitOptions): void {
  for (const name of ['sveltekit', ...REMOTE_OPTIONS] as const) {
    if (options[name] === undefined) continue
    checkRule(name, options)
    if (options.sveltekit === undefined) throw new GenerateError(`${name} needs sveltekit.`)
  }
}

function settingsOf(option: string, value: unknown = {}): [string, unknown][] {
  if (!isObject(value)) throw new GenerateError(`${option} must be an object.`)
  return Object.entries(value)
}

function checkFormat(format: string, target: unknown): void {
  if (BUILT_IN_TYPES.includes(target as BuiltInType)) return
  const refuse = (problem: string): never => {
    throw new GenerateError(`formats.${format}${problem}.`)
  }
  const { type, from } = isObject(target)
    ? target
    : refuse(` must be { type, from } or one of ${BUILT_IN_TYPES.join(', ')}`)
  if (typeof type !== 'string' || !/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(type)) {
    refuse('.type must be the name of an export, such as "Uuid"')
  }
  if (typeof from !== 'string' || from.trim() === '') {
    refuse('.from must name the module that exports the type, such as "../ids.js"')
  }
  const unknown = faultOfKeys(target as object, ['type', 'from'])
  if (unknown) throw new GenerateError(`formats.${format}: ${unknown}`)
}

function checkTypesOption(name: string, value: unknown): void {
  const option = `openapiTypescript.${name}`
  if (value === undefined) return
  const kind = KINDS.get(name)
  if (!kind) {
    throw new GenerateError(
      `${option} is unknown. The options are ${[...KINDS.keys()].join(', ')}.`,
    )
  }
  if (typeof value !== kind) throw new GenerateError(`${option} must be a ${kind}.`)
}
