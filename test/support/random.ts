/** A small seeded generator (mulberry32), so that a failure can be run again. */
export function seeded(seed: number) {
  let state = seed >>> 0
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state)
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
  const int = (least: number, most: number) => least + Math.floor(next() * (most - least + 1))
  const pick = <T>(items: readonly T[]) => items[int(0, items.length - 1)]!
  const some = <T>(least: number, most: number, make: () => T) => Array.from({ length: int(least, most) }, make)
  return { next, int, pick, some, chance: (probability: number) => next() < probability }
}

export type Random = ReturnType<typeof seeded>
