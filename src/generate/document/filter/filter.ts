import { GenerateError, type Warn } from '../../error'
import type { ApiConfig } from '../../options'
import { METHODS } from '../openapi/grammar'
import { isObject, type JsonObject } from '../openapi/json'
import { entriesOf } from '../openapi/operations'
import { INTERNAL_MARK, removeInternal } from './internal'
import { pruneComponents } from './prune'

interface Pattern {
  text: string
  matches(path: string, tags: string[]): boolean
  isUsed: boolean
}

/** A pattern that starts with `/` is a path and all below it, with `*` for any part of a segment. */
export function toPattern(text: string): Pattern {
  if (!text.startsWith('/'))
    return { text, isUsed: false, matches: (_, tags) => tags.includes(text) }
  const source = text
    .replace(/\/$/, '')
    .replace(/[$()+.?[\\\]^{|}]/g, '\\$&')
    .replace(/\*+/g, (stars) => (stars === '*' ? '[^/]*' : '.*'))
  const expression = new RegExp(`^${source}([/?#]|$)`)
  return { text, isUsed: false, matches: (path) => expression.test(path) }
}

function anyMatches(patterns: Pattern[], path: string, tags: string[]): boolean {
  const matching = patterns.filter((pattern) => pattern.matches(path, tags))
  for (const pattern of matching) pattern.isUsed = true
  return matching.length > 0
}

export function hideInternal(document: JsonObject, { excludeInternal }: ApiConfig): void {
  if (!excludeInternal) return
  removeInternal(document, excludeInternal === true ? INTERNAL_MARK : excludeInternal)
}

/** Removes the operations that are not wanted, and the components that the rest do not use. */
export function filter(document: JsonObject, options: ApiConfig, warn: Warn): void {
  const include = (options.include ?? []).map(toPattern)
  const exclude = (options.exclude ?? []).map(toPattern)
  if (include.length + exclude.length === 0) return

  const allTags = new Set<string>()
  let keepsAny = false
  for (const section of [document.paths, document.webhooks].filter(isObject)) {
    for (const [path, pathItem] of entriesOf(section) as [string, JsonObject][]) {
      for (const method of METHODS) {
        const operation = pathItem[method]
        if (!isObject(operation)) continue
        const tags = [operation.tags ?? []].flat().map(String)
        for (const tag of tags) allTags.add(tag)
        const isIncluded = include.length === 0 || anyMatches(include, path, tags)
        if (anyMatches(exclude, path, tags) || !isIncluded) delete pathItem[method]
      }
      if (METHODS.some((method) => method in pathItem)) keepsAny = true
      else delete section[path]
    }
  }

  const unused = (name: string, patterns: Pattern[]): string[] =>
    patterns
      .filter(({ isUsed }) => !isUsed)
      .map(({ text }) => `${name} "${text}" matches no operation. ${adviceFor(text, allTags)}`)
  // A mistyped include would drop operations that the user's code calls, so it is no mere warning.
  const [failure] = unused('include', include)
  if (failure) throw new GenerateError(failure)
  if (!keepsAny) throw new GenerateError('include and exclude leave no operation.')
  for (const message of unused('exclude', exclude)) warn(message)
  pruneComponents(document)
}

const TAGS_SHOWN = 20

function adviceFor(pattern: string, tags: Set<string>): string {
  if (pattern.startsWith('/'))
    return "Write a path as the document does, without the server's part."
  const initial = (tag: string): boolean => tag[0]?.toLowerCase() === pattern[0]?.toLowerCase()
  const likely = [...tags].sort().sort((a, b) => Number(initial(b)) - Number(initial(a)))
  const shown = likely.slice(0, TAGS_SHOWN).join(', ') + (tags.size > TAGS_SHOWN ? ', ...' : '')
  return `A path starts with "/", and ${shown ? `the tags are: ${shown}` : 'there are no tags'}.`
}
