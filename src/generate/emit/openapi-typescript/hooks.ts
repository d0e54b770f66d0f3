/** The user's hooks take and give nodes of the compiler, while our types are text. */
import type { GlobalContext } from 'openapi-typescript'
import ts from 'typescript'
import type { JsonObject } from '../../document/openapi/json'
import type { OpenapiTypescriptOptions } from '../options'

/** Each gives `undefined` to change nothing. */
export interface TypeHooks {
  transform?(schema: JsonObject, path: string): { text: string; isOptional: boolean } | undefined
  postTransform?(type: string, schema: JsonObject, path: string): string | undefined
  transformProperty?(member: string, schema: JsonObject, path: string): string | undefined
}

function parseType(text: string): { type: ts.TypeNode; file: ts.SourceFile } {
  const file = ts.createSourceFile('type.ts', `type T = ${text}`, ts.ScriptTarget.ESNext, true)
  return { type: (file.statements[0] as ts.TypeAliasDeclaration).type, file }
}

export function textHooks(options: OpenapiTypescriptOptions, ctx: GlobalContext): TypeHooks {
  const { transform, postTransform, transformProperty } = options
  if (!transform && !postTransform && !transformProperty) return {}
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed })
  const empty = ts.createSourceFile('empty.ts', '', ts.ScriptTarget.ESNext)
  const print = (node: object, file = empty): string =>
    printer.printNode(ts.EmitHint.Unspecified, node as ts.Node, file)

  const hooks: TypeHooks = {}
  if (transform) {
    hooks.transform = (schema, path) => {
      const chosen = transform(schema, { path, schema, ctx })
      if (!chosen) return undefined
      if (typeof chosen === 'string') return { text: chosen, isOptional: false }
      const { schema: node = chosen, questionToken } = chosen as {
        schema?: object
        questionToken?: boolean
      }
      return { text: print(node), isOptional: Boolean(questionToken) }
    }
  }
  if (postTransform) {
    hooks.postTransform = (text, schema, path) => {
      const { type, file } = parseType(text)
      const chosen = postTransform(type, { path, schema, ctx })
      return chosen && chosen !== type ? print(chosen, file) : undefined
    }
  }
  if (transformProperty) {
    hooks.transformProperty = (text, schema, path) => {
      const { type, file } = parseType(`{ ${text} }`)
      const [member] = (type as ts.TypeLiteralNode).members
      // Printed even if the hook gives nothing back, since it may have added a comment in place.
      return print(
        transformProperty(member, schema, { path, schema, ctx }) ?? (member as object),
        file,
      )
    }
  }
  return hooks
}
