/** Where a parameter goes. */
export type ParameterLocation = 'path' | 'query' | 'header' | 'cookie'

export type Values = Record<string, unknown>

/** A call's arguments by location, whichever form they were given in. */
export interface Params {
  path?: Values
  query?: Values
  header?: Values
  cookie?: Values
  body?: unknown
}

/** The styles that OpenAPI allows in each location. */
export interface StyleNames {
  path: 'simple' | 'label' | 'matrix'
  query: 'form' | 'spaceDelimited' | 'pipeDelimited' | 'tabDelimited' | 'deepObject'
  header: 'simple'
  cookie: 'form' | 'cookie'
}

/** How one parameter is written, in OpenAPI's words. */
export interface ParameterStyle<Location extends ParameterLocation = ParameterLocation> {
  style?: StyleNames[Location] | undefined
  explode?: boolean | undefined
  /** Leaves reserved characters unescaped, except those that would end the value. */
  allowReserved?: boolean | undefined
  /** Keeps a path value's slashes. Each segment is still escaped, and `.` and `..` are refused. */
  multiSegment?: (Location extends 'path' ? boolean : never) | undefined
}

/** The styles of query parameters that have none of their own. */
export interface QueryDefaults {
  array?: ParameterStyle<'query'> | undefined
  object?: ParameterStyle<'query'> | undefined
  allowReserved?: boolean | undefined
}

/** Gives the query string for a call's query values. */
export type QuerySerializer = (query: Values) => string

/** Gives the path for a template and a call's path values. */
export type PathSerializer = (template: string, values: Values) => string

/** Gives what `fetch` should send for a call's body. */
export type BodySerializer = (body: unknown, mediaType?: string) => RequestInit['body']

/** Reads and writes JSON. */
export interface JsonCodec {
  parse(text: string): unknown
  stringify(value: unknown): string | undefined
}
