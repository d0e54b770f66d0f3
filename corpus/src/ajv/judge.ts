// Ajv as the judge of a document's values, for whatever the generator writes.
import { Ajv2020, type Options } from 'ajv/dist/2020.js'
import { isRecord, mapValues, type Node, pointee } from '../openapi'
import type { Side } from '../types/readings'
import { onSide, withoutDialect } from './dialect'

/** Whether a value meets a schema of the document. Nothing where Ajv cannot compile or run it. */
export type Judge = (schema: Node, value: unknown) => boolean | undefined

/** A departure from the letter of a schema. */
export interface Amendment {
  /** Gets each schema as it is written, or as earlier amendments left it, and never changes it. */
  rewrite?(schema: Node, document: Node): Node
  options?: Options
}

export interface JudgeOptions {
  /** With a side, the other side's properties are not required. */
  side?: Side
  amendments?: readonly Amendment[]
}

const SINGLES = [
  ...['items', 'additionalProperties', 'not', 'if', 'then', 'else', 'contains', 'propertyNames'],
  ...['unevaluatedItems', 'unevaluatedProperties'],
]
const LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems']
const MAPS = ['properties', 'patternProperties', 'dependentSchemas']

/** Ajv asks for Unicode mode, in which a needless escape such as `\_` is an error. */
function expressionOf(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, flags)
  } catch {
    return new RegExp(pattern)
  }
}

const OPTIONS: Options = {
  strict: false,
  meta: false,
  validateSchema: false,
  validateFormats: false,
  ownProperties: true,
  inlineRefs: false,
  messages: false,
  logger: false,
  code: { optimize: false, regExp: Object.assign(expressionOf, { code: '' }) },
}

export function judgeOf(document: Node, { side, amendments = [] }: JudgeOptions = {}): Judge {
  const ajv = new Ajv2020(Object.assign({}, OPTIONS, ...amendments.map((one) => one.options)))
  const ids = new Map<Node, string>()
  const waiting: Node[] = []
  const register = (schema: Node): string => {
    if (!ids.has(schema)) {
      ids.set(schema, `schema${ids.size}`)
      waiting.push(schema)
    }
    return ids.get(schema) as string
  }

  /** `around` holds the schemas that apply to the same value. */
  const translate = (written: Node, around: Node[] = []): Node => {
    if (!isRecord(written)) return written
    const amended = amendments.reduce(
      (one, { rewrite }) => rewrite?.(one, document) ?? one,
      written,
    )
    const copy = { ...(side ? onSide(document, amended, around, side) : amended) }
    const part = (one: Node): Node => translate(one, [...around, written])
    if (copy.$ref) {
      const target = pointee(document, copy.$ref)
      const sided = side && around.length > 0 && onSide(document, target, around, side)
      const differs =
        sided && sided.required?.length !== onSide(document, target, [], side).required?.length
      copy.$ref = register(differs ? sided : target)
    }
    for (const key of SINGLES) if (key in copy) copy[key] = translate(copy[key])
    for (const key of LISTS) {
      if (Array.isArray(copy[key]))
        copy[key] = copy[key].map(key === 'prefixItems' ? (one: Node) => translate(one) : part)
    }
    for (const key of MAPS) {
      if (copy[key]) copy[key] = mapValues<Node, Node>(copy[key], (one) => translate(one))
    }
    return withoutDialect(copy)
  }

  // Ajv would try a faulty schema again for each value.
  const faulty = new Set<Node>()
  return (schema, value) => {
    if (faulty.has(schema)) return undefined
    try {
      const id = register(schema)
      for (let one = waiting.pop(); one !== undefined; one = waiting.pop()) {
        ajv.addSchema(translate(one), ids.get(one))
      }
      return ajv.getSchema(id)?.(value) as boolean
    } catch {
      faulty.add(schema)
      return undefined
    }
  }
}
