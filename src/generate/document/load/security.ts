import { GenerateError } from '../../error'
import { isObject, member } from '../openapi/json'
import { formatPointer } from '../openapi/pointer'
import type { Components } from './components'
import { percentDecode } from './location'
import type { Place, Resolver } from './resolver'

/** Turns the URIs by which OpenAPI 3.2 may name security schemes into the schemes' names. */
export class SecurityNames {
  readonly #root: Place
  readonly #components: Components
  readonly #resolver: Resolver

  constructor(root: Place, components: Components, resolver: Resolver) {
    this.#root = root
    this.#components = components
    this.#resolver = resolver
  }

  /** A copy of a `security` list. A URI that leads out of the document stays as it is. */
  async copy(place: Place): Promise<unknown> {
    if (!Array.isArray(place.value)) return place.value
    const requirements: unknown[] = []
    for (const requirement of place.value) {
      const entries: [string, unknown][] = []
      for (const [key, scopes] of isObject(requirement) ? Object.entries(requirement) : []) {
        entries.push([(await this.#nameAt(key, place)) ?? key, scopes])
      }
      requirements.push(Object.fromEntries(entries))
    }
    return requirements
  }

  async #nameAt(uri: string, from: Place): Promise<string | undefined> {
    const isName = this.#components.has(formatPointer(['components', 'securitySchemes', uri]))
    const root = this.#root.source
    const self = parseUrl(member(root.value, '$self'), root.url) ?? root.url
    const url = parseUrl(uri, from.source === root ? self : from.source.url)
    if (isName || !url) return undefined

    const fragment = url.hash || '#'
    url.hash = ''
    const listed = this.#components.findAt('securityScheme', url.href + percentDecode(fragment))
    if (listed) return listed.name

    const isRoot = url.href === self.href || url.href === root.url.href
    if (!isRoot && url.href !== from.source.url.href) return undefined
    // A file that was split off may point at the schemes of the main one with a bare fragment.
    const target =
      (isRoot ? undefined : await this.#schemeAt(fragment, from)) ??
      (await this.#schemeAt(fragment, this.#root))
    if (!target) return undefined
    const known = this.#components.find('securityScheme', target)
    return (known ?? this.#components.add('securityScheme', 'securitySchemes', target)).name
  }

  async #schemeAt(fragment: string, file: Place): Promise<Place | undefined> {
    try {
      const target = await this.#resolver.resolve(fragment, file)
      return (member(target.value, 'type') ?? member(target.value, '$ref')) ? target : undefined
    } catch (error) {
      if (error instanceof GenerateError) return undefined
      throw error
    }
  }
}

function parseUrl(text: unknown, base: URL): URL | undefined {
  return typeof text === 'string' && URL.canParse(text, base.href) ? new URL(text, base) : undefined
}
