/** The values of PHP source that is parsed and never run. */
import type { PhpClass } from './classes.ts'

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

const CONDITIONAL = 'it is set under a condition'

/** Why a value that is set while `doubt` holds is unknown. Of a chain of conditions, only the first cause is told. */
export const setUnder = (doubt: Unknown): string =>
  doubt.what.startsWith(CONDITIONAL) ? doubt.what : `${CONDITIONAL} (${doubt.what})`

/** A variable of the server's environment. Where the source gives it a default, that is used and said. */
export class Environment extends Unknown {
  constructor(
    file: string,
    line: number,
    readonly variable: string,
  ) {
    super(file, line, `${variable} comes from the server's environment`)
  }
}

/** A constant of the intl extension, such as `NumberFormatter::ROUND_HALFUP`, which configs keep by its name. */
export class Constant extends Unknown {
  constructor(
    file: string,
    line: number,
    readonly owner: string,
    readonly name: string,
  ) {
    super(file, line, `the constant ${owner}::${name} is set elsewhere`)
  }
}

/** Where a value was set, and what was assumed on the way to it. */
export interface Place {
  file: string
  line: number
  assumed: string[]
}

export type PhpKey = string | number

const asKey = (key: PhpKey): PhpKey => (typeof key === 'string' && /^(0|-?[1-9]\d{0,14})$/.test(key) ? +key : key)

export class PhpArray extends Map<PhpKey, PhpValue> {
  /** Parts that may have added or replaced any key, such as a file that could not be read. */
  gaps: readonly Unknown[] = NO_GAPS
  places: Map<PhpKey, Place> | undefined
  /** Only one variable holds it, so that it can be changed without a copy. */
  isOwned = false
  private next = 0

  static of(entries: Iterable<readonly [PhpKey | undefined, PhpValue]>): PhpArray {
    const array = new PhpArray()
    for (const [key, value] of entries) array.put(key, value)
    return array
  }

  static list(values: Iterable<PhpValue>): PhpArray {
    return PhpArray.of(Array.from(values, (value) => [undefined, value]))
  }

  /** As in PHP, a key that reads as an integer is one. */
  put(key: PhpKey | undefined, value: PhpValue, place?: Place): this {
    const index = key === undefined ? this.next : asKey(key)
    if (typeof index === 'number') this.next = Math.max(this.next, index + 1)
    if (place) (this.places ??= new Map()).set(index, place)
    else this.places?.delete(index)
    return this.set(index, value)
  }

  at(key: PhpKey): PhpValue | undefined {
    return this.get(asKey(key))
  }

  remove(key: PhpKey): void {
    this.delete(asKey(key))
  }

  addGaps(gaps: readonly Unknown[]): this {
    if (gaps.length > 0) this.gaps = [...new Set([...this.gaps, ...gaps])].slice(0, 100)
    return this
  }

  copy(): PhpArray {
    const copy = new PhpArray()
    for (const [key, value] of this) copy.set(key, shared(value))
    return Object.assign(copy, { gaps: this.gaps, next: this.next, places: this.places && new Map(this.places) })
  }

  get isList(): boolean {
    let index = 0
    for (const key of this.keys()) if (key !== index++) return false
    return true
  }
}

const NO_GAPS: readonly Unknown[] = []

/** Marks a value that a second holder now has. */
export function shared<T extends PhpValue | undefined>(value: T): T {
  if (value instanceof PhpArray) value.isOwned = false
  return value
}

export class PhpObject {
  readonly properties = new PhpArray()
  /** What a class of the library keeps, such as the instant of a `DateTime`. */
  state: unknown

  constructor(
    readonly type: PhpClass,
    /** Stands for the object wherever plain data is wanted. */
    readonly place: Unknown,
    readonly args: PhpValue[] = [],
  ) {}
}

export class Closure {
  constructor(
    readonly place: Unknown,
    readonly invoke: (args: PhpValue[]) => PhpValue,
  ) {}
}

/** A float without a fraction, such as `10.0`. As a bare number it would be taken for an integer. */
export class WholeFloat {
  constructor(readonly value: number) {}

  valueOf(): number {
    return this.value
  }
}

/** The PHP float of this value. */
export const floatOf = (value: number): number | WholeFloat =>
  Number.isSafeInteger(value) ? new WholeFloat(value) : value

/** Whether PHP holds the value as a float. */
export const isFloat = (value: unknown): value is number | WholeFloat =>
  value instanceof WholeFloat || (typeof value === 'number' && !Number.isSafeInteger(value))

/** An integer is a number up to 2^53, and a bigint past that. Any other number is a float. */
export type Scalar = string | number | WholeFloat | bigint | boolean | null
export type PhpValue = Scalar | PhpArray | PhpObject | Closure | Unknown

export const isScalar = (value: PhpValue | undefined): value is Scalar =>
  value === null || value instanceof WholeFloat || (typeof value !== 'object' && value !== undefined)

/** `ArrayHelper::merge` and `array_replace_recursive` go `deep`; `array_merge` does not. */
export function merged(values: PhpValue[], deep: boolean, appends = true): PhpArray {
  const result = new PhpArray()
  const mergeable = (side: PhpValue | undefined): boolean => side instanceof PhpArray || side instanceof Unknown
  for (const value of values) {
    if (value instanceof Unknown) result.addGaps([value])
    if (!(value instanceof PhpArray)) continue
    result.addGaps(value.gaps)
    for (const [key, item] of value) {
      const [before, place] = [result.get(key), value.places?.get(key)]
      const helper = deep && item instanceof PhpObject ? item.type.name : ''
      if (helper === 'yii\\helpers\\UnsetArrayValue') result.delete(key)
      else if (helper === 'yii\\helpers\\ReplaceArrayValue') result.put(key, (item as PhpObject).args[0] ?? null, place)
      else if (typeof key === 'number' && appends) result.put(deep && !result.has(key) ? key : undefined, item, place)
      else if (deep && mergeable(before) && mergeable(item) && (before instanceof PhpArray || item instanceof PhpArray))
        result.put(key, merged([before!, item], deep, appends), place)
      else result.put(key, item, place)
    }
  }
  return result
}

/** What holds of a value that is one of two: all that they agree on. `doubt` stands for the rest. */
export function either(one: PhpValue | undefined, other: PhpValue | undefined, doubt: Unknown): PhpValue {
  if (one === other) return one ?? null
  if (one instanceof WholeFloat && other instanceof WholeFloat && one.value === other.value) return one
  if (one instanceof Constant && other instanceof Constant && one.what === other.what) return one
  if (!(one instanceof PhpArray && other instanceof PhpArray)) return doubt
  const result = new PhpArray().addGaps([...one.gaps, ...other.gaps])
  for (const key of new Set([...one.keys(), ...other.keys()]))
    result.put(key, either(one.get(key), other.get(key), doubt), one.places?.get(key))
  return result
}

/** As plain data. `other` gives what stands for the values that are none. */
export function toPlain(value: PhpValue, other: (value: Unknown, object?: PhpObject) => unknown): unknown {
  if (value instanceof WholeFloat) return value.value
  if (isScalar(value)) return value
  if (value instanceof Unknown) return other(value)
  if (!(value instanceof PhpArray)) return other(value.place, value instanceof PhpObject ? value : undefined)
  if (value.gaps[0]) return other(value.gaps[0])
  return value.isList
    ? [...value.values()].map((item) => toPlain(item, other))
    : Object.fromEntries([...value].map(([key, item]) => [key, toPlain(item, other)]))
}

/** Plain data, such as parsed JSON, as PHP would hold it. */
export const fromPlain = (value: unknown): PhpValue =>
  typeof value === 'object' && value !== null
    ? PhpArray.of(Object.entries(value).map(([key, item]) => [key, fromPlain(item)]))
    : ((value ?? null) as Scalar)

/** The value under these keys, one inside the other. */
export const under = (value: PhpValue | undefined, ...keys: string[]): PhpValue | undefined =>
  keys.reduce<PhpValue | undefined>(
    (array, key) => (array instanceof PhpArray ? array.get(key) : array instanceof Unknown ? array : undefined),
    value,
  )
