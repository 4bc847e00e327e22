/** Makes one value of several: PHP's and Yii's merges of arrays, and the join of two branches. */
import { Constant, PhpArray, PhpObject, Unknown, WholeFloat, type PhpKey, type PhpValue } from './values.ts'

export interface MergeOptions {
  /** Whether two arrays under one key are merged in turn. Otherwise the later array replaces the earlier. */
  isDeep: boolean
  /** Whether a value with an integer key is appended. Otherwise it replaces the value with that key. */
  appends: boolean
}

/** The merges that are followed, by the names of their functions. */
export const MERGES = {
  array_merge: { isDeep: false, appends: true },
  array_replace: { isDeep: false, appends: false },
  array_replace_recursive: { isDeep: true, appends: false },
  'ArrayHelper::merge': { isDeep: true, appends: true },
} satisfies Record<string, MergeOptions>

/**
 * In `ArrayHelper::merge()`, objects of these classes remove or replace an earlier value instead of merging with it.
 */
export const UNSET_MARKER = 'yii\\helpers\\UnsetArrayValue'
export const REPLACE_MARKER = 'yii\\helpers\\ReplaceArrayValue'

/** An unknown value may be an array, so it can be merged with one. */
function canMerge(earlier: PhpValue, later: PhpValue): boolean {
  if (earlier instanceof PhpArray) return later instanceof PhpArray || later instanceof Unknown
  return earlier instanceof Unknown && later instanceof PhpArray
}

function mergeEntry(result: PhpArray, source: PhpArray, key: PhpKey, options: MergeOptions): void {
  const { isDeep, appends } = options
  const value = source.get(key) ?? null
  const place = source.places?.get(key)
  const earlier = result.get(key) ?? null
  const object = isDeep && value instanceof PhpObject ? value : undefined
  if (object?.type.name === UNSET_MARKER) {
    result.delete(key)
  } else if (object?.type.name === REPLACE_MARKER) {
    result.put(key, object.args[0] ?? null, place)
  } else if (typeof key === 'number' && appends) {
    // Yii keeps an integer key that is still free, where `array_merge()` numbers all of them anew.
    const keepsKey = isDeep && !result.has(key)
    result.put(keepsKey ? key : undefined, value, place)
  } else if (isDeep && canMerge(earlier, value)) {
    result.put(key, mergeArrays([earlier, value], options), place)
  } else {
    result.put(key, value, place)
  }
}

/** Merges arrays from left to right. An unknown value among them becomes an unknown part of the result. */
export function mergeArrays(values: PhpValue[], options: MergeOptions): PhpArray {
  const result = new PhpArray()
  for (const value of values) {
    if (value instanceof Unknown) result.addUnknownParts([value])
    if (!(value instanceof PhpArray)) continue
    result.addUnknownParts(value.unknownParts)
    for (const key of value.keys()) mergeEntry(result, value, key, options)
  }
  return result
}

/** Mirrors PHP's `array_merge()`. */
export const arrayMerge = (values: PhpValue[]): PhpArray => mergeArrays(values, MERGES.array_merge)

/** Joins the two values that a variable may have. What they agree on is kept, and `doubt` stands for the rest. */
export function commonPart(one: PhpValue | undefined, other: PhpValue | undefined, doubt: Unknown): PhpValue {
  if (one === other) return one ?? null
  if (one instanceof WholeFloat && other instanceof WholeFloat && one.value === other.value) return one
  if (one instanceof Constant && other instanceof Constant && one.what === other.what) return one
  if (!(one instanceof PhpArray && other instanceof PhpArray)) return doubt
  const result = new PhpArray().addUnknownParts([...one.unknownParts, ...other.unknownParts])
  for (const key of new Set([...one.keys(), ...other.keys()])) {
    result.put(key, commonPart(one.get(key), other.get(key), doubt), one.places?.get(key))
  }
  return result
}
