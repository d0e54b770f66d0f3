/** Stands where a type cannot be built, so that the compiler's message says what to do. */
export interface Problem<Advice extends string> {
  readonly 'specfetch cannot send this': Advice
}

// These name the advice and not the whole `Problem`: a message would show the alias in its place.

export type NeedsMediaType<Declared> =
  `This body is not plain JSON. Name its media type: .method(method, '${Declared & string}')`

export type NameCollision<Name> =
  `'${Name & string}' names two arguments, which a flat object cannot tell apart. Use .grouped().create()`

export type BodyIsNotFlat =
  'This body cannot share one object with the parameters. Use .grouped().create()'

export type OtherApi = 'This client is for another API'

export type ClientLacksValue<Name> =
  `This operation counts on with() for '${Name & string}', which this client does not supply`
