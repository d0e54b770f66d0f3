const OWN_EXPORTS = ['mockRoutes', 'mockFetch']

/** The function of each model. Where its name is taken, it gets a `_`, as in the index. */
export function nameMocks(types: string[]): Map<string, string> {
  const usual = (type: string): string => `mock${type}`
  const taken = new Set([...OWN_EXPORTS, ...types.map(usual)])
  const nameOf = (type: string): string => {
    let name = usual(type)
    if (OWN_EXPORTS.includes(name)) while (taken.has(name)) name += '_'
    return name
  }
  return new Map(types.map((type) => [type, nameOf(type)]))
}
