/** What the index has to know about a name that a generated file exports. */
export interface Export {
  isValue: boolean
  /** Whether the model of this name is the same type. */
  isSameAsModel?: boolean
}

export type Exports = ReadonlyMap<string, Export>

export interface WrittenFile {
  source: string
  exports: Exports
}

/** What `validators.ts` calls an operation's route. No name from a document holds a `$`. */
export const routeName = ({ name }: { name: string }): string => `${name}$route`
