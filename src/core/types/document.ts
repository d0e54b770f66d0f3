// Reads one operation out of `paths`, hiding how openapi-typescript 5, 6 and 7 differ.
import type { HttpMethod, MediaType } from 'openapi-typescript-helpers'

/** An HTTP method as a document spells it. */
export type Method = HttpMethod | 'query'

export type Empty = Record<never, never>

/** A member of `T` without `undefined`, or `never` when there is none. */
export type Member<T, Key> = NonNullable<T[Key & keyof T]>

/**
 * `Keys & Set`, put off until `Keys` is known. Written in place, the intersection is multiplied out
 * at once, and every use then instantiates one copy for each member of `Set`.
 */
export type Among<Keys, Set> = Keys extends unknown ? Keys & Set : never

/** The methods that a path has. Version 7 lists the absent ones too, as `?: never`. */
export type MethodsOf<Item, Key extends keyof Item = keyof Item> = Key extends Method
  ? Item[Key] extends undefined
    ? never
    : Key
  : never

/** The paths that have a method. It visits every path, so the client itself never uses it. */
export type PathsWithMethod<Paths, M extends Method> = {
  [Path in keyof Paths]: [Member<Paths[Path], M>] extends [never] ? never : Path
}[keyof Paths]

export type ParametersOf<Op> = Member<Op, 'parameters'>

/** The parameters in one location, or `never`. */
export type ParametersIn<Op, Location> = Member<ParametersOf<Op>, Location>

export type ResponsesOf<Op> = WithDefaultReply<Member<Op, 'responses'>>

// Types written by hand for openapi-typescript-fetch may give a JSON body itself as `default`.
type WithDefaultReply<Responses> = Responses extends { default: unknown }
  ? true extends IsBareBody<Responses['default']>
    ? Omit<Responses, 'default'> & {
        default: { content: { 'application/json': Responses['default'] } }
      }
    : Responses
  : Responses

type IsBareBody<Reply> = Reply extends { schema: unknown }
  ? false
  : keyof Reply extends 'headers' | 'content' | 'schema'
    ? false
    : Reply extends { content: infer Content }
      ? [keyof Content & MediaType] extends [never]
        ? true
        : false
      : true

/** Request bodies by media type, or `never`. */
export type RequestContent<Op> = 'requestBody' extends keyof Op
  ? Member<NonNullable<Op['requestBody']>, 'content'>
  : Swagger2Content<ParametersIn<Op, 'body'>, ParametersIn<Op, 'formData'>>

type Swagger2Content<Body, Form> = [Body] extends [never]
  ? [Form] extends [never]
    ? never
    : { 'application/x-www-form-urlencoded': Form; 'multipart/form-data': Form }
  : { 'application/json': Member<Body, keyof Body> }

export type IsBodyRequired<Op> = 'requestBody' extends keyof Op
  ? Op extends { requestBody: unknown }
    ? true
    : false
  : HasRequired<ParametersIn<Op, 'body' | 'formData'>>

/** Response bodies by media type, or `never`. */
export type ResponseContent<Reply> = Reply extends { content: unknown }
  ? keyof Reply['content'] extends never
    ? never
    : Reply['content']
  : Reply extends { schema: infer Schema }
    ? { 'application/json': Schema }
    : never

export type HasRequired<T> = [T] extends [never] ? false : Empty extends T ? false : true

/** Distributes over unions, and skips index signatures. */
export type RequiredKeys<T> = T extends unknown
  ? keyof { [Key in keyof T as Empty extends Pick<T, Key> ? never : Key]: unknown }
  : never

export type KeysOf<T> = T extends unknown ? keyof T : never
