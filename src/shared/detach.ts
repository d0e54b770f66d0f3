/** Lets go of what a callback returned. Left alone, a promise that rejects would end the process. */
export function detach(returned: unknown): void {
  Promise.resolve(returned).catch(() => {})
}
