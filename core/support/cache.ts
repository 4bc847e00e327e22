/** Long keys are rare and would let a few entries hold much memory. */
const LONGEST_KEY = 2000

/**
 * A cache of at most twice `size` entries. When the young half fills it becomes the old half, and what is used again
 * moves back, so a hit costs one map lookup.
 */
export class BoundedCache<V> {
  private young = new Map<string, V>()
  private old = new Map<string, V>()

  constructor(private readonly size: number) {}

  peek(key: string): V | undefined {
    const hit = this.young.get(key)
    if (hit !== undefined) return hit
    const aged = this.old.get(key)
    return aged === undefined ? undefined : this.set(key, aged)
  }

  set(key: string, value: V): V {
    if (key.length > LONGEST_KEY) return value
    if (this.young.size >= this.size) [this.old, this.young] = [this.young, new Map<string, V>()]
    this.young.set(key, value)
    return value
  }

  get(key: string, make: (key: string) => V): V {
    return this.peek(key) ?? this.set(key, make(key))
  }
}

/** Remembers what `make` gives for each object, for as long as that object lives. */
export function perObject<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const made = new WeakMap<K, V>()
  return (key) => {
    let value = made.get(key)
    if (value === undefined) made.set(key, (value = make(key)))
    return value
  }
}
