import { GenerateError } from '../../error'
import { member } from '../openapi/json'
import { formatPointer, parsePointer } from '../openapi/pointer'
import { indexAnchors } from './anchors'
import { Identifiers } from './identifiers'
import { isRemote, isStdin, MEMORY, percentDecode, redact } from './location'
import type { Reader, Source } from './reader'

/** A value, and where it is written. */
export interface Place {
  source: Source
  keys: readonly string[]
  value: unknown
}

export function topOf(source: Source): Place {
  return { source, keys: [], value: source.value }
}

export function placeOfMember({ source, keys, value }: Place, key: string): Place {
  return { source, keys: [...keys, key], value: member(value, key) }
}

export function describePlace({ source, keys }: Place): string {
  return source.name + formatPointer(keys)
}

/** Equal for two places exactly when they are the same place. Not for messages. */
export function identify({ source, keys }: Place): string {
  return source.url.href + formatPointer(keys)
}

export function referenceOf({ value }: Place): string | undefined {
  const reference = member(value, '$ref')
  return typeof reference === 'string' ? reference : undefined
}

/** Finds what references point to, in the same file or in another. */
export class Resolver {
  readonly identifiers: Identifiers
  /** While this is off, a remote file is found only if it has been read already. */
  mayDownload = true
  readonly #reader: Reader
  readonly #targets = new Map<string, Place>()
  readonly #anchors = new Map<unknown, Map<string, string[]>>()
  /** The references that wait for the one being resolved. Callers resolve one at a time. */
  readonly #waiting = new Set<unknown>()

  constructor(reader: Reader, root: Source) {
    this.identifiers = new Identifiers(root)
    this.#reader = reader
  }

  /** The target of a reference written at `from`. If that is a reference too, it leads somewhere. */
  async resolve(reference: string, from: Place): Promise<Place> {
    const resource = this.identifiers.around(from)
    const key = `${resource ? identify(resource.place) : from.source.url.href} ${reference}`
    const target = this.#targets.get(key) ?? (await this.#find(reference, from))
    this.#targets.set(key, target)
    return target
  }

  async #find(reference: string, from: Place): Promise<Place> {
    const fail = (reason: string): GenerateError =>
      new GenerateError(
        `${describePlace(from)}: cannot resolve $ref "${redact(reference)}". ${reason}`,
      )
    if (this.#waiting.has(from.value)) throw fail('It leads back to itself.')
    const follow = async (place: Place): Promise<Place | undefined> => {
      const next = referenceOf(place)
      if (next === undefined) return undefined
      this.#waiting.add(from.value)
      return this.resolve(next, place).finally(() => this.#waiting.delete(from.value))
    }

    const [, file = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(reference) ?? []
    const pointer = percentDecode(fragment)
    let target = await this.#startOf(file, pointer, from).catch((error: Error) => {
      throw fail(error.message)
    })
    const keys = this.#keysOf(pointer, target)
    if (!keys) throw fail(`${target.source.name} has no such $anchor.`)

    for (const key of pointer === '/' ? [] : keys) {
      // A pointer may pass through a part that is itself kept in another file.
      while (member(target.value, key) === undefined) {
        const behind = await follow(target)
        if (!behind) throw fail(`${describePlace(target)} has no "${key}".`)
        target = behind
      }
      target = placeOfMember(target, key)
    }
    await follow(target)
    return target
  }

  /** What a reference's fragment is read from: a schema with an `$id`, or else a whole file. */
  async #startOf(file: string, fragment: string, from: Place): Promise<Place> {
    if (file !== '') {
      return this.identifiers.find(file, from) ?? topOf(await this.#sourceOf(file, from.source))
    }
    // Documents write `#/components/…` inside a schema with an `$id` too, and mean the file.
    const resource = this.identifiers.around(from)?.place
    const inside = resource && this.#keysOf(fragment, resource)?.reduce(member, resource.value)
    return resource && inside !== undefined ? resource : topOf(from.source)
  }

  #keysOf(fragment: string, { value }: Place): string[] | undefined {
    if (/^(\/|$)/.test(fragment)) return parsePointer(fragment)
    const anchors = this.#anchors.get(value) ?? indexAnchors(value)
    this.#anchors.set(value, anchors)
    return anchors.get(fragment)
  }

  async #sourceOf(file: string, base: Source): Promise<Source> {
    if (!URL.canParse(file, base.url.href)) throw new Error('It is not a valid URL.')
    const url = new URL(file, base.url)
    if (url.host && !this.mayDownload && !this.#reader.has(url)) {
      throw new Error('Nothing is downloaded for a keyword in this place.')
    }
    if (isRemote(url)) return this.#reader.read(url)
    if (isRemote(base.url)) throw new Error('A remote document may refer only to http(s) URLs.')
    // What is piped in may have been downloaded.
    if (isStdin(base.url))
      throw new Error('A piped document may not refer to files. Give its path.')
    if (base.url.protocol === MEMORY)
      throw new Error(
        'A document in memory may not refer to files. Give its path, and edit it in patch.',
      )
    if (url.protocol !== 'file:') throw new Error('Only files and http(s) URLs are supported.')
    return this.#reader.read(url)
  }
}
