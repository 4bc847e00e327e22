/** The values of PHP source that is parsed and never run. */

/** What only running PHP could know. */
export class Unknown {
  constructor(
    readonly file: string,
    readonly line: number,
    readonly what: string,
  ) {}

  toString(): string {
    return `${this.file}, line ${this.line}: ${this.what}`
  }
}

/** A class constant, such as `NumberFormatter::ROUND_HALFUP`. Its value is for the reader of the file to give. */
export class Constant {
  constructor(
    /** Without its namespace. */
    readonly owner: string,
    readonly name: string,
    readonly place: Unknown,
  ) {}
}

export type PhpKey = string | number

export class PhpArray extends Map<PhpKey, PhpValue> {
  /** Parts that may have added or replaced any key, such as a file that could not be read. */
  readonly gaps: Unknown[] = []
  private next = 0

  /** As in PHP, a key that reads as an integer is one. */
  put(key: PhpKey | undefined, value: PhpValue): this {
    const index = key === undefined ? this.next : /^(0|-?[1-9]\d{0,14})$/.test(String(key)) ? Number(key) : key
    if (typeof index === 'number') this.next = Math.max(this.next, index + 1)
    return this.set(index, value)
  }

  copy(): PhpArray {
    const copy = new PhpArray()
    for (const [key, value] of this) copy.put(key, value)
    copy.gaps.push(...this.gaps)
    return copy
  }

  get isList(): boolean {
    return [...this.keys()].every((key, index) => key === index)
  }
}

/** An integer past 2^53 is a bigint. */
export type PhpValue = string | number | bigint | boolean | null | PhpArray | Constant | Unknown

/** `ArrayHelper::merge` and `array_replace_recursive` go `deep`; `array_merge` does not. */
export function merged(values: PhpValue[], deep: boolean, appends = true): PhpValue {
  const result = new PhpArray()
  for (const value of values) {
    if (value instanceof Unknown) result.gaps.push(value)
    if (!(value instanceof PhpArray)) continue
    result.gaps.push(...value.gaps)
    for (const [key, item] of value) {
      const before = result.get(key)
      const mergeable = (side: PhpValue | undefined): boolean => side instanceof PhpArray || side instanceof Unknown
      if (typeof key === 'number' && appends) result.put(deep && !result.has(key) ? key : undefined, item)
      else if (deep && mergeable(before) && mergeable(item) && (before instanceof PhpArray || item instanceof PhpArray))
        result.put(key, merged([before!, item], deep, appends))
      else result.put(key, item)
    }
  }
  return result
}

/** As plain data. `other` gives what stands for a constant or an unknown. */
export function toPlain(value: PhpValue, other: (value: Constant | Unknown) => unknown): unknown {
  if (value instanceof Constant || value instanceof Unknown) return other(value)
  if (!(value instanceof PhpArray)) return value
  if (value.gaps[0]) return other(value.gaps[0])
  return value.isList
    ? [...value.values()].map((item) => toPlain(item, other))
    : Object.fromEntries([...value].map(([key, item]) => [key, toPlain(item, other)]))
}
