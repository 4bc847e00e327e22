/** Longer keys are not cached. They are rare, and would let a few entries hold much memory. */
const MAX_KEY_LENGTH = 2000

/**
 * A cache of at most twice `size` entries, in two generations. When the young generation is full, it replaces the old
 * generation. An old entry that is used moves back to the young generation, so most hits cost one map lookup.
 */
export class BoundedCache<V> {
  private young = new Map<string, V>()
  private old = new Map<string, V>()

  constructor(private readonly size: number) {}

  /** The cached value, if there is one. */
  peek(key: string): V | undefined {
    const hit = this.young.get(key)
    if (hit !== undefined) return hit
    const aged = this.old.get(key)
    return aged === undefined ? undefined : this.set(key, aged)
  }

  /** Caches a value and gives it back. */
  set(key: string, value: V): V {
    if (key.length > MAX_KEY_LENGTH) return value
    if (this.young.size >= this.size) {
      this.old = this.young
      this.young = new Map<string, V>()
    }
    this.young.set(key, value)
    return value
  }

  /** The cached value, which `make` supplies if there is none yet. */
  get(key: string, make: (key: string) => V): V {
    return this.peek(key) ?? this.set(key, make(key))
  }
}

/** Remembers what `make` gives for each object, for as long as that object lives. */
export function perObject<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const made = new WeakMap<K, V>()
  return (key) => {
    let value = made.get(key)
    if (value === undefined) {
      value = make(key)
      made.set(key, value)
    }
    return value
  }
}
