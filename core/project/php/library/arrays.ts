/** PHP's functions of arrays. */
import type { Call, Library, Native } from '../runtime/native.ts'
import { asText, truthOf } from '../values/conversions.ts'
import { COSTS } from '../runtime/budget.ts'
import { isScalar, PhpArray, type PhpKey, type PhpValue, type Scalar } from '../values/values.ts'
import { arrayMerge, mergeArrays, MERGES, type MergeOptions } from '../values/merge.ts'
import { add, areEqual, compare } from '../values/operators.ts'

type ArrayEntry = [key: PhpKey, value: PhpValue]

const entriesAt = (call: Call, index: number): ArrayEntry[] => [...call.array(index)]
const valuesAt = (call: Call, index: number): PhpValue[] => [...call.array(index).values()]
const textOf = (call: Call, value: PhpValue): string => asText(call.scalar(value))
const textsAt = (call: Call, index: number): string[] => valuesAt(call, index).map((value) => textOf(call, value))

/**
 * Makes a function that merges its arguments. Unlike the other functions, it takes unknown ones, and keeps them as
 * unknown parts.
 */
export function mergeFunction(options: MergeOptions): Native {
  return ({ args, frame: { run } }) => {
    for (const arg of args) {
      if (arg instanceof PhpArray) run.spend(options.isDeep ? run.countCells(arg) : arg.size)
    }
    return mergeArrays(args, options)
  }
}

/** Mirrors `array_merge_recursive()`, which makes a list of the values that share a text key. */
function mergeRecursive(call: Call, values: PhpValue[]): PhpArray {
  const result = arrayMerge(values)
  const arrays = values.filter((value) => value instanceof PhpArray)
  const textKeys = [...result.keys()].filter((key) => typeof key === 'string')
  for (const key of textKeys) {
    call.frame.run.spend(COSTS.entry)
    const items = arrays.map((array) => array.get(key)).filter((item) => item !== undefined)
    if (items.length < 2) continue
    const asArrays = items.map((item) => (isScalar(item) ? PhpArray.list([item]) : item))
    result.put(key, mergeRecursive(call, asArrays), result.places?.get(key))
  }
  return result
}

/** Makes `length` items. The run's budget is charged first, so that a huge length throws before memory is taken. */
function generate<Item>(call: Call, length: number, itemAt: (index: number) => Item): Item[] {
  call.frame.run.spend(Math.max(length, 0) * COSTS.entry)
  return Array.from({ length }, (_, index) => itemAt(index))
}

const LETTER = /^[a-z]$/i
/** Without this margin, rounding would drop the last value of `range(0, 0.3, 0.1)`. */
const ROUNDING_MARGIN = 1e-9

function range(call: Call): PhpValue {
  const isOfLetters = LETTER.test(call.text(0)) && LETTER.test(call.text(1))
  const boundAt = (index: number): number => (isOfLetters ? call.text(index).charCodeAt(0) : call.number(index))
  const from = boundAt(0)
  const to = boundAt(1)
  const step = Math.abs(call.number(2, 1)) * (to < from ? -1 : 1)
  if (step === 0) call.giveUp()
  const length = Math.floor((to - from) / step + ROUNDING_MARGIN) + 1
  const numbers = generate(call, length, (index) => from + index * step)
  return PhpArray.list(isOfLetters ? numbers.map((code) => String.fromCharCode(code)) : numbers)
}

function search(call: Call): PhpKey | false {
  for (const [key, item] of call.array(1)) {
    const isEqual = areEqual(call.value(0), call.known(item), call.flag(2))
    if (isEqual === undefined) call.giveUp()
    if (isEqual) return key
  }
  return false
}

/** Numbers the integer keys anew from 0, and keeps the text keys. */
const renumber = (entries: ArrayEntry[]): PhpArray =>
  PhpArray.of(entries.map(([key, value]) => [typeof key === 'string' ? key : undefined, value]))

/** The entries of the first argument that pass a test, with their keys. */
const keepEntries = (call: Call, test: (value: PhpValue, key: PhpKey) => boolean): PhpArray =>
  PhpArray.of(entriesAt(call, 0).filter(([key, value]) => test(value, key)))

/** Mirrors `min()` and `max()`, which take either one array or several values. */
function extreme(call: Call, isBetter: (order: number) => boolean): Scalar {
  const values = call.args.length === 1 ? valuesAt(call, 0) : call.args
  const scalars = values.map((value) => call.scalar(value))
  if (scalars.length === 0) return null
  return scalars.reduce((best, value) => (isBetter(compare(value, best)) ? value : best))
}

function count(call: Call): PhpValue {
  const array = call.atMost(1).value(0)
  if (!(array instanceof PhpArray)) call.giveUp('is given no array')
  return call.complete(array).size
}

const FUNCTIONS: Record<string, Native> = {
  array_merge: mergeFunction(MERGES.array_merge),
  array_replace: mergeFunction(MERGES.array_replace),
  array_replace_recursive: mergeFunction(MERGES.array_replace_recursive),
  array_merge_recursive: (call) => mergeRecursive(call, call.args),
  count,
  sizeof: count,
  range,
  min: (call) => extreme(call, (order) => order < 0),
  max: (call) => extreme(call, (order) => order > 0),
  array_search: search,
  in_array: (call) => search(call) !== false,
  array_keys: (call) => PhpArray.list(call.atMost(1).array(0).keys()),
  array_values: (call) => PhpArray.list(valuesAt(call, 0)),
  array_flip: (call) => PhpArray.of(entriesAt(call, 0).map(([key, value]) => [textOf(call, value), key])),
  array_fill_keys: (call) => PhpArray.of(textsAt(call, 0).map((key) => [key, call.args[1] ?? null])),
  call_user_func: (call) => call.callback(0, ...call.args.slice(1)),
  call_user_func_array: (call) => call.callback(0, ...valuesAt(call, 1)),

  array_key_exists(call: Call) {
    const array = call.value(1)
    if (!(array instanceof PhpArray)) call.giveUp()
    if (array.at(call.text(0)) !== undefined) return true
    return array.unknownParts[0] ?? false
  },
  array_sum(call) {
    let sum: Scalar = 0
    for (const value of valuesAt(call, 0)) sum = add(sum, call.scalar(value)) ?? call.giveUp()
    return sum
  },
  array_reverse(call) {
    const reversed = entriesAt(call, 0).reverse()
    const preservesKeys = call.flag(1)
    return preservesKeys ? PhpArray.of(reversed) : renumber(reversed)
  },
  array_slice(call) {
    const rest = entriesAt(call, 0).slice(call.number(1))
    const slice = rest.slice(0, call.number(2, rest.length))
    const preservesKeys = call.flag(3)
    return preservesKeys ? PhpArray.of(slice) : renumber(slice)
  },
  array_combine(call) {
    const keys = textsAt(call, 0)
    const values = valuesAt(call, 1)
    if (keys.length !== values.length) call.giveUp()
    return PhpArray.of(keys.map((key, index) => [key, values[index]!]))
  },
  array_fill(call) {
    const value = call.args[2] ?? null
    return PhpArray.of(generate<ArrayEntry>(call, call.number(1), (index) => [call.number(0) + index, value]))
  },
  array_column(call: Call) {
    const column = new PhpArray()
    for (const row of valuesAt(call.atMost(2), 0)) {
      if (!(row instanceof PhpArray) || row.unknownParts.length > 0) call.giveUp()
      const cell = row.at(call.text(1))
      if (cell !== undefined) column.put(undefined, cell)
    }
    return column
  },
  array_map(call) {
    const entries = entriesAt(call.atMost(2), 1)
    return PhpArray.of(entries.map(([key, value]) => [key, call.callback(0, value)]))
  },
  array_filter(call) {
    const hasCallback = Boolean(call.atMost(2).args[1])
    return keepEntries(call, (value) => call.known(truthOf(hasCallback ? call.callback(1, value) : value)))
  },
  array_unique(call) {
    const seen = new Set<string>()
    return keepEntries(call, (value) => {
      const text = textOf(call, value)
      const isFirst = !seen.has(text)
      seen.add(text)
      return isFirst
    })
  },
  array_diff(call) {
    const others = new Set(textsAt(call.atMost(2), 1))
    return keepEntries(call, (value) => !others.has(textOf(call, value)))
  },
  array_diff_key(call) {
    const others = call.atMost(2).array(1)
    return keepEntries(call, (_value, key) => !others.has(key))
  },
  array_intersect_key(call) {
    const others = call.atMost(2).array(1)
    return keepEntries(call, (_value, key) => others.has(key))
  },
  array_push(call) {
    const array = call.array(0).copy()
    for (const value of call.args.slice(1)) array.put(undefined, value)
    call.write(0, array)
    return array.size
  },
  array_pop(call) {
    const entries = entriesAt(call, 0)
    const [, last = null] = entries.pop() ?? []
    call.write(0, PhpArray.of(entries))
    return last
  },
  array_shift(call) {
    const entries = entriesAt(call, 0)
    const [, first = null] = entries.shift() ?? []
    call.write(0, renumber(entries))
    return first
  },
  reset(call) {
    const [first = false] = call.array(0).values()
    return first
  },
  compact(call) {
    const names = call.args.map((_, index) => call.text(index))
    const valueOf = (name: string): PhpValue =>
      call.frame.value<'variable'>({ kind: 'variable', name, loc: call.node.loc })
    return PhpArray.of(names.map((name) => [name, valueOf(name)]))
  },
}

export const ARRAYS: Library = { functions: FUNCTIONS }
