/**
 * The only way to openapi-typescript. The build makes this module and ./types/ one CommonJS file,
 * with that package and its TypeScript inside, so what they import from this project must hold no
 * state or class.
 */
import {
  astToString,
  enumCache,
  type GlobalContext,
  type OpenAPI3,
  resolveRef,
  scanDiscriminators,
  transformSchema,
} from 'openapi-typescript'
import ts from 'typescript'
import type { JsonObject } from '../../document/openapi/json.js'
import type { OpenapiTypescriptOptions } from '../options.js'
import type { Prepared } from '../prepare/prepare.js'
import { TYPE_SWITCHES } from '../switches.js'
import { disarmComments, notingComments } from './comments.js'
import { keepTextAsText } from './declarations.js'
import { nameArrays, withFormats } from './hooks.js'
import { renderQueryMethods, withMethods } from './query-method.js'

export interface TypeSettings extends Prepared {
  /** The type of each format, as code. */
  formats: ReadonlyMap<string, string>
  /** Whether an unsafe integer arrives as a `bigint`. */
  hasBigints: boolean
  options: OpenapiTypescriptOptions
}

export interface RenderedTypes {
  source: string
  hasMarkers: boolean
  /** Whether it exports more than types. */
  hasValues: boolean
}

/** These two take brands, tuples and `Blob` apart. The package has its own, which do not. */
const isMarkerResolver = (node: ts.Node): boolean =>
  ts.isTypeAliasDeclaration(node) &&
  !!node.typeParameters &&
  /^(Readable|Writable)$/.test(node.name.text)

/**
 * Calls the transform directly, since the package's main function first runs Redocly's linter and
 * bundler, which read files and URLs. It adds discriminator properties to `document`.
 */
export function renderTypes(document: JsonObject, settings: TypeSettings): RenderedTypes {
  const given = Object.entries(settings.options).filter(([, value]) => value !== undefined)
  const options = { ...TYPE_SWITCHES, ...Object.fromEntries(given) }
  const hasMarkers = options.readWriteMarkers && settings.hasAccessRules
  const schema = document as unknown as OpenAPI3
  const quiet = { silent: true }
  const ownComments = new Set<ts.SynthesizedComment>()
  const context = {
    ...options,
    ...quiet,
    readWriteMarkers: hasMarkers,
    transform: withFormats(settings.formats, settings.hasBigints, settings.options.transform),
    postTransform: nameArrays(settings.selfContaining, settings.options.postTransform),
    transformProperty: notingComments(settings.options.transformProperty, ownComments),
    discriminators: scanDiscriminators(schema, quiet),
    injectFooter: [] as ts.Node[],
    resolve: (reference) => resolveRef(schema, reference, quiet),
  } as GlobalContext

  // It outlives a run, and would hand one document the enums of another.
  enumCache.clear()
  const queryMethods = renderQueryMethods(document, context)
  const nodes = transformSchema(schema, context)
    .filter((node) => !(hasMarkers && isMarkerResolver(node)))
    .map((node) => keepTextAsText(withMethods(node, queryMethods)))
  for (const node of nodes) disarmComments(node, ownComments)
  return {
    source: astToString(nodes),
    hasMarkers,
    hasValues: nodes.some((node) => ts.isEnumDeclaration(node) || ts.isVariableStatement(node)),
  }
}
