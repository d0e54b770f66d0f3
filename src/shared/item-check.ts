/** The member of `meta` through which a stream's reader meets `validate()`. */
export const ITEM_CHECK = '~itemCheck'

/** The reader passes an empty one with each call, and `validate()` fills it once it knows the status. */
export interface ItemCheck {
  /** Throws if the item does not fit. An event is given as `{ event, data, id, retry }`. */
  run?: ((item: unknown) => unknown) | undefined
}
