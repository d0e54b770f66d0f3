// openapi-typescript knows the methods of OpenAPI 3.1, and 3.2 adds `query`.
import {
  addJSDocComment,
  type GlobalContext,
  injectOperationObject,
  type OperationObject,
  oapiRef,
  transformOperationObject,
  tsModifiers,
} from 'openapi-typescript'
import ts from 'typescript'
import type { JsonObject } from '../../document/openapi/json'
import { listOperations } from '../../document/openapi/operations'
import { formatPointer } from '../../document/openapi/pointer'

const factory = ts.factory

/** The `query` member of each path that has one. */
export function renderQueryMethods(
  document: JsonObject,
  ctx: GlobalContext,
): Map<string, ts.TypeElement> {
  const members = new Map<string, ts.TypeElement>()
  const ids = new Set<string>()
  for (const { path, method, operation, parameters } of listOperations(document)) {
    if (method !== 'query' || (ctx.excludeDeprecated && operation.deprecated)) continue
    const whole = { ...operation, parameters } as unknown as OperationObject
    const options = { ctx, path: formatPointer(['paths', path, method]) }
    const id = whole.operationId
    // Two paths can share one path item.
    if (id && !ids.has(id)) injectOperationObject(id, whole, options)
    if (id) ids.add(id)

    const type = id
      ? oapiRef(formatPointer(['operations', id]))
      : factory.createTypeLiteralNode(transformOperationObject(whole, options))
    const modifiers = tsModifiers({ readonly: ctx.immutable })
    const member = factory.createPropertySignature(modifiers, method, undefined, type)
    addJSDocComment(whole, member)
    members.set(path, member)
  }
  return members
}

/** Adds members to the paths, if `node` is the declaration of `paths`. */
export function withMethods(node: ts.Node, methods: Map<string, ts.TypeElement>): ts.Node {
  const isDeclaration = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
  if (methods.size === 0 || !isDeclaration || node.name.text !== 'paths') return node

  const visit = (child: ts.Node): ts.Node => {
    if (!ts.isPropertySignature(child)) return ts.visitEachChild(child, visit, undefined)
    const { modifiers, name, questionToken, type } = child
    const method = methods.get((name as ts.StringLiteral).text)
    if (!method || !type) return child
    const extended = ts.isTypeLiteralNode(type)
      ? factory.createTypeLiteralNode([...type.members, method])
      : factory.createIntersectionTypeNode([type, factory.createTypeLiteralNode([method])])
    return factory.updatePropertySignature(child, modifiers, name, questionToken, extended)
  }
  return visit(node)
}
