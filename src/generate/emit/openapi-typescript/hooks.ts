import type { GlobalContext, SchemaObject, TransformNodeOptions } from 'openapi-typescript'
import ts from 'typescript'
import { isObject, type JsonObject } from '../../document/openapi/json.js'
import type { OpenapiTypescriptOptions } from '../options.js'
import { allowsUnsafeInteger } from '../prepare/integers.js'
import { COMPOSITIONS } from '../prepare/schemas.js'

const { factory } = ts

/** A format's type would replace these, which say more. */
const NARROWER_KEYWORDS = ['$ref', 'const', 'enum', ...COMPOSITIONS]

function isReplaceable(schema: unknown): schema is JsonObject {
  // A list of types comes back here one type at a time.
  if (!isObject(schema) || typeof schema.type !== 'string' || schema.type === 'array') return false
  return !NARROWER_KEYWORDS.some((keyword) => keyword in schema)
}

// A safe integer arrives as a number, whatever its format.
const anyInteger = (): ts.TypeNode =>
  factory.createUnionTypeNode([
    factory.createKeywordTypeNode(ts.SyntaxKind.NumberKeyword),
    factory.createKeywordTypeNode(ts.SyntaxKind.BigIntKeyword),
  ])

/** A `transform` that asks the user's first, and then looks at the format. */
export function withFormats(
  formats: ReadonlyMap<string, string>,
  hasBigints: boolean,
  transform: OpenapiTypescriptOptions['transform'],
): GlobalContext['transform'] {
  return (schema: SchemaObject, options: TransformNodeOptions) => {
    const chosen = transform?.(schema, options)
    if (typeof chosen === 'string') {
      return factory.createTypeReferenceNode(/^[\w$.]+$/.test(chosen) ? chosen : `(${chosen})`)
    }
    if (chosen) return chosen as ts.TypeNode
    if (!isReplaceable(schema)) return undefined
    const type = formats.get(schema.format as string)
    if (type !== undefined) return factory.createTypeReferenceNode(type)
    return hasBigints && allowsUnsafeInteger(schema) ? anyInteger() : undefined
  }
}

const isList = (type: ts.TypeNode): boolean =>
  ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type) || ts.isTypeOperatorNode(type)

/**
 * A `postTransform` that gives each array in these schemas an alias, after asking the user's.
 * Only in an alias may an array's items be the type that is being defined.
 */
export function nameArrays(
  pointers: string[],
  postTransform: OpenapiTypescriptOptions['postTransform'],
): GlobalContext['postTransform'] {
  const schemas = new Set(pointers)
  let count = 0
  const alias = (type: ts.TypeNode, { ctx }: TransformNodeOptions): ts.TypeNode => {
    const name = `$List${++count}`
    ctx.injectFooter.push(factory.createTypeAliasDeclaration(undefined, name, undefined, type))
    return factory.createTypeReferenceNode(name)
  }

  return (type, options) => {
    const chosen = (postTransform?.(type, options) as ts.TypeNode | undefined) ?? type
    if (!isList(chosen)) return chosen
    const schema = options.path?.replace(/(\/(anyOf|oneOf)\/\d+)+$/, '')
    return schemas.has(schema ?? '') ? alias(chosen, options) : chosen
  }
}
