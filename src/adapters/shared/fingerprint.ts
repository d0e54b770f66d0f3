/** Tells values apart without holding them: 64-bit FNV-1a, as Web Crypto has no synchronous digest. */
export function fingerprint(value: string | Uint8Array): string {
  let hash = 0xcbf29ce484222325n
  for (const byte of typeof value === 'string' ? new TextEncoder().encode(value) : value) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  }
  return `#${hash.toString(36)}`
}

const identities = /* @__PURE__ */ new WeakMap<object, string>()

/** For what cannot be read, and so equals only itself. Random, so that no other process has it. */
export function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, `#${Math.random().toString(36).slice(2)}`)
  return identities.get(value) as string
}
