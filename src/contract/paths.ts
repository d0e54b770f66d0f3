// Turns a record of 'METHOD /template' into the `paths` shape that openapi-typescript writes.
import type { Empty, Method } from '../core/types/document'
import type { FailureKey, SuccessKey } from '../core/types/status'

export type RouteKey = `${Uppercase<Method>} /${string}`
export type StatusKey = SuccessKey | FailureKey | 'default'
type MemberName = 'path' | 'query' | 'header' | 'body' | 'response' | 'responses'

type CheckedResponses<Responses, Value> = object & {
  [Status in keyof Responses]: Status extends StatusKey
    ? Value | null
    : "Write a status as 404, '4XX' or 'default'"
}

type CheckedRoute<Route, Value, Group> = object & {
  [Name in keyof Route]: Name extends 'responses'
    ? CheckedResponses<Route[Name], Value>
    : Name extends 'response'
      ? Value | null
      : Name extends 'body'
        ? Value
        : Name extends MemberName
          ? Group
          : `'${Name & string}' is not one of path, query, header, body, response and responses`
}

/** What `Api` must be. A mistake meets a sentence, so that the compiler's message gives advice. */
export type Checked<Api, Value, Group = Value> = {
  [Key in keyof Api]: Key extends `${string}/:${infer Rest}`
    ? `Write {${FirstSegment<Rest>}} in place of :${FirstSegment<Rest>}`
    : Key extends RouteKey
      ? CheckedRoute<Api[Key], Value, Group>
      : "Write a key as 'METHOD /path', such as 'GET /users/{id}'"
}

type FirstSegment<Text> = Text extends `${infer First}/${string}` ? First : Text & string

type BareName<Variable> = Variable extends `${'.' | ';'}${infer Name}` | `${infer Name}*`
  ? BareName<Name>
  : Variable & string

type Variables<Template> = Template extends `${string}{${infer Variable}}${infer Rest}`
  ? BareName<Variable> | Variables<Rest>
  : never

type Declared<Route, Name> = Name extends keyof Route ? Exclude<Route[Name], undefined> : never

// A URL cannot be built without its path values, so a schema's default does not make one optional.
type PathGroup<Names extends string, Given> = [Names] extends [never]
  ? { path?: never }
  : {
      path: {
        [Name in Names]: [Given] extends [never]
          ? string | number
          : Name extends keyof Given
            ? Exclude<Given[Name], undefined>
            : string | number
      }
    }

type Group<Name extends string, Values> = [Values] extends [never]
  ? { [Key in Name]?: never }
  : Empty extends Values
    ? { [Key in Name]?: Values }
    : { [Key in Name]: Values }

type Json<Body> = { content: { 'application/json': Body } }

type BodyOf<Route> = 'body' extends keyof Route
  ? true extends (
      undefined extends Route['body']
        ? true
        : Empty extends Route['body']
          ? true
          : false
    )
    ? { requestBody?: Json<Declared<Route, 'body'>> }
    : { requestBody: Json<Route['body']> }
  : { requestBody?: never }

type Reply<Body> = { headers: Record<string, unknown> } & (unknown extends Body
  ? Json<Body>
  : [Body] extends [null | undefined]
    ? { content?: never }
    : Json<Body>)

type Replies<Bodies> = { -readonly [Status in keyof Bodies]-?: Reply<Bodies[Status]> }

type BodiesOf<Route> = ('responses' extends keyof Route ? Route['responses'] : Empty) &
  ('response' extends keyof Route ? { 200: Route['response'] } : Empty)

type OperationOf<Template, Route> = {
  parameters: PathGroup<Variables<Template>, Declared<Route, 'path'>> &
    Group<'query', Declared<Route, 'query'>> &
    Group<'header', Declared<Route, 'header'>> & { cookie?: never }
  responses: Replies<BodiesOf<Route>>
} & BodyOf<Route>

type TemplateOf<Key> = Key extends `${string} ${infer Template}` ? Template : never

export type ToPaths<Api> = {
  [Template in TemplateOf<keyof Api>]: {
    [M in Method as `${Uppercase<M>} ${Template}` extends keyof Api ? M : never]: OperationOf<
      Template,
      Api[`${Uppercase<M>} ${Template}` & keyof Api]
    >
  }
}

/**
 * The `paths` type of an API that has no document.
 * @example type paths = DefineApi<{ 'GET /users/{id}': { response: User } }>
 */
export type DefineApi<Api extends Checked<Api, unknown, object | undefined>> = ToPaths<Api>
