/** The values that the interpreter computes with: those of PHP, and `Unknown` for what only running PHP could tell. */
import type { PhpClass } from './classes.ts'

/** A value that cannot be told without running PHP. It records where the value arose, and why it is unknown. */
export class Unknown {
  constructor(
    readonly file: string,
    readonly line: number,
    /** The reason, as a clause, such as "rand() would have to be run". */
    readonly what: string,
  ) {}

  toString(): string {
    return `${this.file}, line ${this.line}: ${this.what}`
  }
}

/**
 * A variable of the server's environment. Where the source gives it a default, that is used and noted as an assumption.
 */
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

/** An integer without leading zeros, and short enough for a JavaScript number to hold it exactly. */
const INTEGER_KEY = /^(0|-?[1-9]\d{0,14})$/

/** In a PHP array, `'7'` is the same key as `7`. */
const normalKey = (key: PhpKey): PhpKey => (typeof key === 'string' && INTEGER_KEY.test(key) ? Number(key) : key)

const NO_UNKNOWN_PARTS: readonly Unknown[] = []
const MAX_UNKNOWN_PARTS = 100

/** A PHP array, of which parts may be unknown. `put`, `at` and `remove` treat keys as PHP does. */
export class PhpArray extends Map<PhpKey, PhpValue> {
  /**
   * Each of these may have added or replaced any key. An example is a merged file that could not be read.
   */
  unknownParts: readonly Unknown[] = NO_UNKNOWN_PARTS
  /** Where each key was set, as far as that is recorded. */
  places: Map<PhpKey, Place> | undefined
  /** Whether only one variable holds the array, so that it can be changed without a copy. */
  isOwned = false
  private nextIndex = 0

  /** An entry whose key is `undefined` is appended. */
  static of(entries: Iterable<readonly [key: PhpKey | undefined, value: PhpValue]>): PhpArray {
    const array = new PhpArray()
    for (const [key, value] of entries) array.put(key, value)
    return array
  }

  static list(values: Iterable<PhpValue>): PhpArray {
    const array = new PhpArray()
    for (const value of values) array.put(undefined, value)
    return array
  }

  /** Mirrors `$array[$key] = $value`, or `$array[] = $value` where the key is `undefined`. */
  put(key: PhpKey | undefined, value: PhpValue, place?: Place): this {
    const index = key === undefined ? this.nextIndex : normalKey(key)
    if (typeof index === 'number') this.nextIndex = Math.max(this.nextIndex, index + 1)
    if (place) {
      this.places ??= new Map()
      this.places.set(index, place)
    } else {
      this.places?.delete(index)
    }
    return this.set(index, value)
  }

  at(key: PhpKey): PhpValue | undefined {
    return this.get(normalKey(key))
  }

  remove(key: PhpKey): void {
    this.delete(normalKey(key))
  }

  addUnknownParts(unknownParts: readonly Unknown[]): this {
    if (unknownParts.length > 0) {
      this.unknownParts = [...new Set([...this.unknownParts, ...unknownParts])].slice(0, MAX_UNKNOWN_PARTS)
    }
    return this
  }

  copy(): PhpArray {
    const copy = new PhpArray()
    for (const [key, value] of this) copy.set(key, shared(value))
    copy.unknownParts = this.unknownParts
    copy.nextIndex = this.nextIndex
    copy.places = this.places && new Map(this.places)
    return copy
  }

  /** Mirrors `array_is_list()`. */
  get isList(): boolean {
    let index = 0
    for (const key of this.keys()) {
      if (key !== index) return false
      index++
    }
    return true
  }
}

/** Notes that a value now has a second holder, so that an array is copied before its next change, as in PHP. */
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
    /** Says where the object was made, and replaces it wherever data is wanted and not an object. */
    readonly place: Unknown,
    /** The arguments of its constructor. */
    readonly args: PhpValue[] = [],
  ) {}
}

export class Closure {
  constructor(
    /** Says where the closure was made, and stands for it wherever plain data is wanted. */
    readonly place: Unknown,
    readonly invoke: (args: PhpValue[]) => PhpValue,
    /** The positions of the parameters that it takes by reference. */
    readonly byReference: number[],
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

export function isScalar(value: PhpValue | undefined): value is Scalar {
  if (typeof value === 'object') return value === null || value instanceof WholeFloat
  return value !== undefined
}

/**
 * Reads a path of keys in nested arrays, as `$value['components']['db']` does. A path into an `Unknown` gives that
 * `Unknown`.
 */
export function valueAtPath(value: PhpValue | undefined, ...keys: string[]): PhpValue | undefined {
  let current = value
  for (const key of keys) {
    if (current instanceof Unknown) return current
    if (!(current instanceof PhpArray)) return undefined
    current = current.get(key)
  }
  return current
}
