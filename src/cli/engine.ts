import { setFlagsFromString } from 'node:v8'

/**
 * A run is over in seconds, too soon for V8 to earn back the time that it spends on inlining: about
 * a quarter of the CPU time for a large document. `generate()` leaves its caller's process alone.
 */
export function tuneEngine(): void {
  // Only Node is sure to take the flag.
  if (!process.versions.bun && !process.versions.deno) setFlagsFromString('--no-turbo-inlining')
}
