/**
 * The only way to openapi-typescript, which writes everything of `schema.ts` but the schemas. The
 * build makes this folder one CommonJS file, with that package inside, so what it
 * imports from this project must hold no state or class.
 */
import {
  astToString,
  type GlobalContext,
  type OpenAPI3,
  resolveRef,
  transformSchema,
} from 'openapi-typescript'
import ts from 'typescript'
import type { JsonObject } from '../../document/openapi/json'
import type { OpenapiTypescriptOptions } from '../options'
import type { TYPE_SWITCHES } from '../switches'
import { disarmComments } from './comments'
import { keepTextAsText, namesDeclaredBy, rootTypeOf } from './declarations'
import { type TypeHooks, textHooks } from './hooks'
import { renderQueryMethods, withMethods } from './query-method'

export { renderEnum } from './declarations'
export { referencesIn } from './references'

export interface Declaration {
  isExported: boolean
  isValue: boolean
  /** For a root type, the key of the schema that it names. */
  schemaKey: string | undefined
}

export interface Renderer {
  hooks: TypeHooks
  /** What the file declares so far, by name. */
  declarations(): Map<string, Declaration>
  /**
   * Declares the types of `skeleton`. `typeAt` gives the one-line type of each object that stands in
   * for a schema, and a root type is left out if its name `isTaken`.
   */
  declare(
    skeleton: JsonObject,
    typeAt: (standIn: object, path: string) => string | undefined,
    isTaken: (name: string) => boolean,
  ): void
  print(): string
}

/** These two take brands, tuples and `Blob` apart. The package has its own, which do not. */
const isMarkerResolver = (node: ts.Node): boolean =>
  ts.isTypeAliasDeclaration(node) &&
  !!node.typeParameters &&
  /^(Readable|Writable)$/.test(node.name.text)

const SECTIONS = ['paths', 'webhooks', 'components', '$defs', 'operations']

/**
 * Calls the transform directly, since the package's main function first runs Redocly's linter and
 * bundler, which read files and URLs.
 */
export function createRenderer(
  document: JsonObject,
  switches: typeof TYPE_SWITCHES,
  options: OpenapiTypescriptOptions,
  keepsResolvers: boolean,
): Renderer {
  const contextOf = (root: JsonObject): GlobalContext =>
    ({
      ...switches,
      inject: options.inject,
      silent: true,
      discriminators: { objects: {}, refsHandled: [] },
      injectFooter: [],
      resolve: (reference: string) => resolveRef(root, reference, { silent: true }),
    }) as unknown as GlobalContext
  // Hooks see the real schemas through this one, and may add declarations to its footer.
  const userContext = contextOf(document)
  const hooks = textHooks(options, userContext)
  const nodes: ts.Node[] = []
  const declarations = new Map<string, Declaration>()

  const add = (written: ts.Node): void => {
    const node = keepTextAsText(written)
    const [section, key] = rootTypeOf(written) ?? []
    const modifiers = ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined
    for (const name of namesDeclaredBy(node)) {
      declarations.set(name, {
        isExported: modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false,
        isValue: !ts.isTypeAliasDeclaration(node) && !ts.isInterfaceDeclaration(node),
        schemaKey: section === 'schemas' ? key : undefined,
      })
    }
    nodes.push(node)
  }
  let footerLength = 0
  const footerTexts = new Set<string>()
  const addFooter = (): void => {
    for (const node of userContext.injectFooter.slice(footerLength)) {
      // A hook is asked about a schema once for each side, and may add its declaration each time.
      const text = astToString(node)
      if (!footerTexts.has(text)) add(node)
      footerTexts.add(text)
    }
    footerLength = userContext.injectFooter.length
  }

  return {
    hooks,
    declarations() {
      addFooter()
      return declarations
    },
    declare(skeleton, typeAt, isTaken) {
      const context = contextOf(skeleton)
      context.transform = (object, { path = '' }) => {
        // Components that are no schemas, such as responses, come here too.
        const text = typeAt(object, path) ?? hooks.transform?.(object as JsonObject, path)?.text
        return text === undefined ? undefined : ts.factory.createTypeReferenceNode(text)
      }
      const queryMethods = renderQueryMethods(skeleton, context)
      for (const node of transformSchema(skeleton as unknown as OpenAPI3, context)) {
        if (switches.readWriteMarkers && !keepsResolvers && isMarkerResolver(node)) continue
        const [name = ''] = rootTypeOf(node) ? namesDeclaredBy(keepTextAsText(node)) : []
        if (SECTIONS.includes(name) || declarations.has(name) || isTaken(name)) continue
        add(withMethods(node, queryMethods))
        disarmComments(nodes.at(-1) as ts.Node)
      }
    },
    print() {
      addFooter()
      return astToString(nodes)
    },
  }
}
