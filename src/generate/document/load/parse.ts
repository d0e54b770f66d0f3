import * as yaml from 'js-yaml'
import { printParseErrorCode, visit } from 'jsonc-parser'
import { restoreIntegers } from '../../../json/restore-integers'
import { GenerateError, reasonOf } from '../../error'
import { LIMITS } from './limits'
import { checkDepth, toTree } from './tree'

const { merge, int } = (yaml as unknown as { types: Record<'merge' | 'int', yaml.Type> }).types

const YAML_OPTIONS = {
  // The core schema keeps `2024-01-01` a string, as OpenAPI asks. `<<` is too common to leave out.
  schema: yaml.CORE_SCHEMA.extend({ implicit: [merge] }),
  maxDepth: LIMITS.depth,
  maxTotalMergeKeys: LIMITS.repeatedValues,
}

const EXACT_INTEGER = new yaml.Type('tag:yaml.org,2002:int', {
  kind: 'scalar',
  resolve: int.resolve,
  construct(text: string): number | bigint {
    const rounded: number = int.construct(text)
    if (Number.isSafeInteger(rounded)) return rounded
    const size = BigInt(text.replace(/^[+-]|_/g, ''))
    return rounded < 0 ? -size : size
  },
})

// A comment counts too, to be refused by name.
const isJson = (text: string): boolean => /^\s*(\{\s*["/]|\/[/*])/.test(text)

/** Parses JSON or YAML. The text decides which, since extensions and content types often lie. */
export function parse(text: string, name: string): unknown {
  if (!/\S/.test(text)) throw new GenerateError(`${name} is empty.`)
  if (/^\s*<[!?a-z]/i.test(text)) {
    throw new GenerateError(
      `${name} is an HTML or XML page, not an OpenAPI document. ` +
        'For a page such as Swagger UI, give the URL of the JSON or YAML file that it shows.',
    )
  }
  if (/^\s*```/.test(text)) {
    throw new GenerateError(`${name} starts with a Markdown code fence. Remove the \`\`\` lines.`)
  }
  if (!isJson(text)) return toTree(parseYaml(text, name), name)
  const value = parseJson(text, name)
  checkDepth(value, name)
  return value
}

/** Parses a text that `parse` has accepted, with a `bigint` for each integer past 2^53. */
export function parseExactly(text: string): unknown {
  if (isJson(text)) return restoreIntegers(JSON.parse(text), text)
  const schema = YAML_OPTIONS.schema.extend({ implicit: [EXACT_INTEGER] })
  return yaml.load(text, { ...YAML_OPTIONS, schema })
}

function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw locateJsonError(text, name)
  }
}

/** JSON.parse names no line, so a slower parser reads the text again up to its first fault. */
function locateJsonError(text: string, name: string): GenerateError {
  try {
    visit(
      text,
      {
        onError(code, offset, _length, line, column) {
          const isTrailingComma =
            /[\]}]/.test(text.charAt(offset)) && text.slice(0, offset).trimEnd().endsWith(',')
          const reason = isTrailingComma
            ? 'a comma comes before this bracket'
            : printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&')
          throw syntaxError('JSON', name, { line, column }, reason.toLowerCase())
        },
      },
      { disallowComments: true },
    )
  } catch (error) {
    if (error instanceof GenerateError) return error
  }
  return new GenerateError(`${name} is not valid JSON.`)
}

function parseYaml(text: string, name: string): unknown {
  try {
    return yaml.load(text, YAML_OPTIONS)
  } catch (error) {
    if (error instanceof yaml.YAMLException && error.mark) {
      throw syntaxError('YAML', name, error.mark, error.reason + hiddenCause(text, error.mark.line))
    }
    throw new GenerateError(`${name}: invalid YAML: ${reasonOf(error)}.`)
  }
}

/** Text from a web page has spaces that YAML takes for letters, and trips on a line later. */
function hiddenCause(text: string, line: number): string {
  const lines = text.split('\n', line + 1)
  const found = [line - 1, line].find((index) => lines[index]?.includes('\u00a0'))
  return found === undefined ? '' : `. Line ${found + 1} has a no-break space`
}

function syntaxError(
  format: string,
  name: string,
  { line, column }: { line: number; column: number },
  reason: string,
): GenerateError {
  return new GenerateError(`${name}:${line + 1}:${column + 1}: invalid ${format}: ${reason}.`)
}
