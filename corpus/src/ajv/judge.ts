// Ajv as the judge of a document's values, for whatever the generator writes.
import { Ajv2020, type Options } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { isRecord, mapValues, type Node, pointee } from '../openapi'
import type { Side } from '../types/readings'
import { onSide, withoutDialect } from './dialect'

/** Whether a value meets a schema of the document. Nothing where Ajv cannot compile or run it. */
export type Judge = (schema: Node, value: unknown) => boolean | undefined

/** A departure from the letter of a schema. It gives a new schema, or the same one untouched. */
export type Amendment = (schema: Node, document: Node) => Node

export interface JudgeOptions {
  /** With a side, the other side's properties are not required. */
  side?: Side
  amendments?: readonly Amendment[]
  checksFormats?: boolean
}

const SINGLES = [
  ...['items', 'additionalProperties', 'not', 'if', 'then', 'else', 'contains', 'propertyNames'],
  ...['unevaluatedItems', 'unevaluatedProperties'],
]
const LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems']
const MAPS = ['properties', 'patternProperties', 'dependentSchemas']

/** Ajv asks for Unicode mode, in which a needless escape such as `\_` is an error. */
function expressionOf(written: string, flags: string): RegExp {
  // `([a-z]*)*` means `([a-z]*)`, but takes for ever to refuse a long text.
  const pattern = written.replace(/(\(\[[^\]]+\]\*\))\*/g, '$1')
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

export function judgeOf(document: Node, options: JudgeOptions = {}): Judge {
  const { side, amendments = [], checksFormats = false } = options
  const ajv = new Ajv2020({ ...OPTIONS, validateFormats: checksFormats })
  if (checksFormats) addFormats(ajv)
  const ids = new Map<Node, string>()
  const waiting: Node[] = []
  const register = (schema: Node): string => {
    if (!ids.has(schema)) {
      ids.set(schema, `schema${ids.size}`)
      waiting.push(schema)
    }
    return ids.get(schema) as string
  }

  /** A model that requires what a part beside it marks as one-sided gets a copy of its own. */
  const targetOf = (pointer: string, around: Node[]): Node => {
    const target = pointee(document, pointer)
    if (!side || around.length === 0 || !target?.required) return target
    const [here, alone] = [
      onSide(document, target, around, side),
      onSide(document, target, [], side),
    ]
    return here.required.length === alone.required.length ? target : here
  }

  /** `around` holds the schemas that apply to the same value. */
  const translate = (written: Node, around: Node[] = []): Node => {
    if (!isRecord(written)) return written
    const amended = amendments.reduce((one, amend) => amend(one, document), written)
    const copy = { ...(side ? onSide(document, amended, around, side) : amended) }
    const part = (one: Node): Node => translate(one, [...around, written])
    if (copy.$ref) copy.$ref = register(targetOf(copy.$ref, around))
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
