/** PHP's functions of arrays. */
import type { Call, Library, Native } from '../native.ts'
import { areEqual, asText, compare, OPERATORS, truthOf } from '../operators.ts'
import { COSTS } from '../run.ts'
import { isScalar, merged, PhpArray, type PhpValue, type Scalar } from '../values.ts'

/** Unlike the others, a merge takes what is unknown, and keeps it as a gap. */
export const merging =
  (deep: boolean, appends: boolean): Native =>
  ({ args, frame: { run } }) => {
    for (const arg of args) if (arg instanceof PhpArray) run.spend(deep ? run.weigh(arg) : arg.size)
    return merged(args, deep, appends)
  }

/** Unlike the other merges, this makes a list of two values that have one key. */
function gathered(call: Call, arrays: PhpValue[]): PhpArray {
  const result = merged(arrays, false)
  for (const key of [...result.keys()].filter((one) => typeof one === 'string')) {
    const all = arrays.flatMap((array) => (array instanceof PhpArray && array.has(key) ? [array.get(key)!] : []))
    call.frame.run.spend(COSTS.entry)
    if (all.length > 1)
      result.put(
        key,
        gathered(
          call,
          all.map((one) => (isScalar(one) ? PhpArray.list([one]) : one)),
        ),
        result.places?.get(key),
      )
  }
  return result
}

const values = (call: Call, index = 0): PhpValue[] => [...call.array(index).values()]
const texts = (call: Call, index = 0): string[] => values(call, index).map((value) => asText(call.plain(value)))

function counted(call: Call, length: number, make: (index: number) => PhpValue): PhpValue[] {
  call.frame.run.spend(Math.max(length, 0) * COSTS.entry)
  return Array.from({ length }, (_, index) => make(index))
}

function range(call: Call): PhpValue {
  const letters = [0, 1].every((index) => /^[a-z]$/i.test(call.text(index)))
  const [from = 0, to = 0] = [0, 1].map((index) => (letters ? call.text(index).charCodeAt(0) : call.number(index)))
  const step = Math.abs(call.number(2, 1)) * (to < from ? -1 : 1)
  if (step === 0) call.refuse()
  const at = (index: number): PhpValue => (letters ? String.fromCharCode(from + index * step) : from + index * step)
  return PhpArray.list(counted(call, Math.floor((to - from) / step + 1e-9) + 1, at))
}

function search(call: Call): PhpValue {
  const found = [...call.array(1)].find(
    ([, item]) => areEqual(call.value(0), call.known(item), call.flag(2)) ?? call.refuse(),
  )
  return found ? found[0] : false
}

const renumbered = (entries: [string | number, PhpValue][], keepsKeys = false): PhpArray =>
  PhpArray.of(entries.map(([key, value]) => [typeof key === 'string' || keepsKeys ? key : undefined, value]))

const keeping =
  (test: (call: Call) => (key: string | number, value: PhpValue) => boolean): Native =>
  (call) => {
    const keeps = test(call)
    return PhpArray.of([...call.array(0)].filter(([key, value]) => keeps(key, value)))
  }

const extreme =
  (sign: number): Native =>
  (call) =>
    (call.args.length === 1 ? values(call) : call.args)
      .map((value) => call.plain(value))
      .reduce<PhpValue | undefined>(
        (best, value) => (best === undefined || compare(value, call.plain(best)) * sign > 0 ? value : best),
        undefined,
      ) ?? null

const count: Native = (call) => {
  const array = call.atMost(1).value(0)
  return array instanceof PhpArray ? (array.gaps[0] ?? array.size) : call.refuse('is given no array')
}

export const ARRAYS: Library = {
  functions: {
    array_merge: merging(false, true),
    array_replace: merging(false, false),
    array_replace_recursive: merging(true, false),
    array_merge_recursive: (call) => gathered(call, call.args),
    count,
    sizeof: count,
    range,
    min: extreme(-1),
    max: extreme(1),
    array_search: search,
    in_array: (call) => search(call) !== false,
    array_key_exists(call) {
      const array = call.value(1)
      return array instanceof PhpArray
        ? array.at(call.text(0)) !== undefined || (array.gaps[0] ?? false)
        : call.refuse()
    },
    array_keys: (call) => PhpArray.list(call.atMost(1).array(0).keys()),
    array_values: (call) => PhpArray.list(values(call)),
    array_flip: (call) => PhpArray.of([...call.array(0)].map(([key, value]) => [asText(call.plain(value)), key])),
    array_sum: (call) =>
      values(call).reduce<Scalar>((sum, value) => OPERATORS['+']!(sum, call.plain(value)) ?? call.refuse(), 0),
    array_reverse: (call) => renumbered([...call.array(0)].reverse(), call.flag(1)),
    array_slice(call) {
      const rest = [...call.array(0)].slice(call.number(1))
      return renumbered(rest.slice(0, call.number(2, rest.length)), call.flag(3))
    },
    array_combine(call) {
      const [keys, items] = [texts(call), values(call, 1)]
      return keys.length === items.length ? PhpArray.of(keys.map((key, index) => [key, items[index]!])) : call.refuse()
    },
    array_fill: (call) =>
      PhpArray.of(
        counted(call, call.number(1), () => call.args[2] ?? null).map((value, index) => [
          call.number(0) + index,
          value,
        ]),
      ),
    array_fill_keys: (call) => PhpArray.of(texts(call).map((key) => [key, call.args[1] ?? null])),
    array_column: (call) =>
      PhpArray.list(
        values(call.atMost(2)).flatMap((row) => {
          const cell = row instanceof PhpArray && row.gaps.length === 0 ? row.at(call.text(1)) : call.refuse()
          return cell === undefined ? [] : [cell]
        }),
      ),
    array_map: (call) =>
      PhpArray.of([...call.atMost(2).array(1)].map(([key, value]) => [key, call.callback(0, value)])),
    array_filter: keeping(
      (call) => (_, value) => call.known(truthOf(call.atMost(2).args[1] ? call.callback(1, value) : value)),
    ),
    array_unique: keeping((call) => {
      const seen = new Set<string>()
      return (_, value) => seen.size < seen.add(asText(call.plain(value))).size
    }),
    array_diff: keeping((call) => {
      const others = new Set(texts(call.atMost(2), 1))
      return (_, value) => !others.has(asText(call.plain(value)))
    }),
    array_diff_key: keeping((call) =>
      (
        (others) => (key) =>
          !others.has(key)
      )(call.atMost(2).array(1)),
    ),
    array_intersect_key: keeping((call) =>
      (
        (others) => (key) =>
          others.has(key)
      )(call.atMost(2).array(1)),
    ),
    array_push(call) {
      const array = call.array(0).copy()
      for (const value of call.args.slice(1)) array.put(undefined, value)
      return (call.write(0, array), array.size)
    },
    array_pop: (call) => (call.write(0, PhpArray.of([...call.array(0)].slice(0, -1))), values(call).at(-1) ?? null),
    array_shift: (call) => (call.write(0, renumbered([...call.array(0)].slice(1))), values(call)[0] ?? null),
    reset: (call) => (call.array(0).size > 0 ? values(call)[0]! : false),
    compact: (call) =>
      PhpArray.of(
        call.args.map((_, index) => [
          call.text(index),
          call.frame.value({ ...call.node, kind: 'variable', name: call.text(index) }),
        ]),
      ),
    call_user_func: (call) => call.callback(0, ...call.args.slice(1)),
    call_user_func_array: (call) => call.callback(0, ...values(call, 1)),
  },
}
