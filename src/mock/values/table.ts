const indexes = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>()

/** The entry for a name, in a table whose keys list their names as `one|other`. */
export function entryOf<Entry>(table: Record<string, Entry>, name: string): Entry | undefined {
  let index = indexes.get(table)
  if (!index) {
    const rows = Object.entries(table)
    index = new Map(rows.flatMap(([names, entry]) => names.split('|').map((one) => [one, entry])))
    indexes.set(table, index)
  }
  return index.get(name) as Entry | undefined
}
