/** Which options suit a client, and which the types alone. */
import { GenerateError, type Warn } from './error'
import type { ApiConfig } from './options'
import { hasTypeScriptName, isDeclarationFile, type Target } from './target'

const NEED_CLIENT = ['validators', 'mocks', 'sveltekit'] as const
const SHAPE_CLIENT = ['names', 'operationName', 'multiSegment'] as const
const SHAPE_ROOT_TYPES = ['rootTypesNoSchemaPrefix', 'rootTypesKeepCasing'] as const

function checkClient({ output, openapiTypescript }: ApiConfig, warn: Warn): void {
  if (openapiTypescript?.pathParamsAsTypes) {
    throw new GenerateError(
      'openapiTypescript.pathParamsAsTypes cannot be used: the client finds a path by its template. It works for the types alone, with an output such as schema.ts.',
    )
  }
  if (hasTypeScriptName(output)) {
    warn(
      'The output is a folder, so it gets a client. For the types alone, remove the folder. To keep it, end its name with "/".',
    )
  }
}

function checkTypesAlone(options: ApiConfig, warn: Warn): void {
  const { output, formats, int64, openapiTypescript } = options
  const refused = NEED_CLIENT.find((name) => options[name])
  if (refused) {
    throw new GenerateError(
      `${refused} needs a client, and this output gets the types alone. Give a folder as the output.`,
    )
  }
  for (const name of SHAPE_CLIENT) {
    if (options[name]) warn(`${name} shapes a client, and has no effect on the types alone.`)
  }
  const unconverted = (option: string, type: string): void =>
    warn(
      `${option} changes only the types here: nothing turns a reply's values into a ${type}. Convert them yourself, or give a folder as the output.`,
    )
  if (int64 === 'bigint') unconverted('int64', 'bigint')
  for (const format of ['date', 'date-time']) {
    if (formats?.[format] === 'Date') unconverted(`formats.${format}`, 'Date')
  }
  for (const [format, type] of Object.entries(formats ?? {})) {
    if (type !== 'bigint') continue
    warn(`formats.${format} changes only the types: nothing turns a reply's values into a bigint.`)
  }
  if (openapiTypescript?.enumValues && isDeclarationFile(output)) {
    warn('A declaration file holds no values. To use the lists of enumValues, write a .ts file.')
  }
}

export function checkTarget(target: Target, options: ApiConfig, warn: Warn): void {
  const { openapiTypescript: switches = {} } = options
  for (const name of SHAPE_ROOT_TYPES) {
    if (switches[name] && !switches.rootTypes) warn(`${name} has no effect without rootTypes.`)
  }
  if (target === 'folder') checkClient(options, warn)
  else checkTypesAlone(options, warn)
}
