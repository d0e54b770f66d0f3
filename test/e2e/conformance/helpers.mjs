export const failureOf = (promise) =>
  promise.then(
    () => 'no failure',
    (error) => error.name,
  )

export async function take(iterable, count = Number.POSITIVE_INFINITY) {
  const items = []
  for await (const item of iterable) if (items.push(item) === count) break
  return items
}

/** A signal that has aborted, or will after a delay. React Native lacks the static methods. */
export function aborted(delay) {
  const controller = new AbortController()
  if (delay === undefined) controller.abort()
  else setTimeout(() => controller.abort(), delay)
  return controller.signal
}
