import type { Warn } from '../../error'
import type { NamedOperation } from '../../model/names'
import { parametersIn } from '../../model/operations'
import { docComment } from '../doc-comment'
import { literal } from '../literal'
import type { EmitOptions } from '../options'
import { type Remote, selectRemotes } from './select'

/** How many instances of one query a browser may ask to have refreshed. Each is a call to the API. */
const REFRESH_LIMIT = 20

/** A file's name, without its extension. It is lower case, as some file systems ignore case. */
function stemOf(remote: Remote, group: EmitOptions['remoteGroup'] = 'tag'): string {
  const segments = remote.path.split(/[?#]/, 1).flatMap((path) => path.split('/'))
  const words =
    typeof group === 'number'
      ? segments.filter((segment) => segment && !segment.includes('{')).slice(0, group)
      : remote.tags.slice(0, group === 'tag' ? 1 : 0)
  const letters = words.join(' ').toLowerCase().normalize('NFC').slice(0, 60)
  const stem = letters.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'api'
  // Kit keeps a `server.*` file from the browser, and Windows has devices of the other names.
  return `${stem}${/^(server|con|prn|aux|nul|com\d|lpt\d)$/.test(stem) ? '-api' : ''}.remote`
}

/** The argument of the one instance of `query` that a write's own argument identifies, as code. */
function knownArgument(write: Remote, query: Remote): string | undefined {
  const needsMore =
    parametersIn(query, 'query').some(({ isRequired }) => isRequired) || query.body.isRequired
  if (needsMore) return undefined
  const names = parametersIn(query, 'path').map(({ name }) => name)
  if (names.length === 0) return ''

  // In `/users/{id}` and `/notes/{id}`, one name means two things.
  const prefix = query.path.slice(0, query.path.lastIndexOf('}') + 1)
  if (!write.path.startsWith(prefix)) return undefined
  const members = names.map((name) => `[${literal(name)}]: $args.path[${literal(name)}]`)
  // Two operations may give one parameter different types.
  return `{ path: { ${members.join(', ')} } } as never`
}

function emitHandler(remote: Remote): string {
  const { name, invalidates } = remote
  if (invalidates.length === 0) return `${name}$.call`
  const known = invalidates.flatMap((query) => {
    const argument = knownArgument(remote, query)
    return argument === undefined ? [] : `${query.name}(${argument})`
  })
  const requested = invalidates.map(
    (query) =>
      `  for await (const $asked of $app.requested(${query.name}, ${REFRESH_LIMIT})) $stale.push($asked.query)\n`,
  )
  // All are refreshed in one tick, or Kit 2 would fetch twice one that is both known and requested.
  return `async ($args) => {
  const $data = await ${name}$.call($args)
  const $stale: { refresh(): unknown }[] = [${known.join(', ')}]
${requested.join('')}  for (const $query of $stale) $query.refresh()
  return $data
}`
}

// Names of operations hold no `$`, so nothing here can clash with one.
function emitRemote(remote: Remote): string {
  const { name, type, path, method, shape } = remote
  const route = [type, path, method].map((text) => literal(text)).join(', ')
  return `const ${name}$ = $operation(${route}, ${literal(shape, 2)})

${docComment(remote)}
export const ${name} = $app.${type}(${name}$.schema, ${emitHandler(remote)})
`
}

function emitFile(remotes: Remote[], options: EmitOptions): string {
  const { importExtension = '.js', remoteGroup } = options
  const { remoteClient = `../server/api${importExtension}` } = options
  const imports = [...new Set(remotes.flatMap(({ invalidates }) => invalidates))]
    .filter((query) => !remotes.includes(query))
    .map((query) => {
      const from = literal(`./${stemOf(query, remoteGroup)}${importExtension}`)
      return `import { ${query.name} } from ${from}\n`
    })

  return `import * as $kit from '@sveltejs/kit'
import { remoteOperations as $remoteOperations } from 'specfetch/sveltekit'
import * as $app from '$app/server'
import * as $client from ${literal(remoteClient)}
${imports.join('')}
const $operation = $remoteOperations($client, {
  error: $kit.error,
  isHttpError: $kit.isHttpError,
  isRedirect: $kit.isRedirect,
  getRequestEvent: $app.getRequestEvent,
})

${remotes.map((remote) => emitRemote(remote)).join('\n')}`
}

/** The source text of each `.remote.ts` file, by file name. */
export function emitRemoteFiles(
  operations: NamedOperation[],
  options: EmitOptions,
  warn: Warn,
): Record<string, string> {
  const groups = new Map<string, Remote[]>()
  for (const remote of selectRemotes(operations, options, warn)) {
    const stem = stemOf(remote, options.remoteGroup)
    groups.set(stem, [...(groups.get(stem) ?? []), remote])
  }
  return Object.fromEntries(
    [...groups].map(([stem, remotes]) => [`${stem}.ts`, emitFile(remotes, options)]),
  )
}
