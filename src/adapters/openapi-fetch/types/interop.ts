// What lets our client stand where a library, such as openapi-react-query, asks for openapi-fetch's.
import type { Untyped } from './serializers'

// biome-ignore lint/complexity/noBannedTypes: any object, as `paths` and a call's options are
export type Empty = {}

type WithRequired<T> = T extends unknown ? (Empty extends T ? never : true) : never

/**
 * `never` unless `T` has a required property. The compiler relates two generic conditional types
 * only if one condition is assignable to the other. It leaves an `any` branch out of a constraint,
 * so while `T` is generic this is assignable to every condition. The template then stops the `any`.
 */
export type Demands<T> = `${WithRequired<T> extends never ? never : Untyped}`
