/** Converts between PHP's values and plain JavaScript data. */
import { isScalar, PhpArray, Unknown, WholeFloat, type PhpValue, type Scalar } from './values.ts'

/**
 * Turns a list into an array, and any other PHP array into an object.
 * Unknown values, objects, closures and arrays with unknown parts are not data, so `substitute` says what stands for
 * them.
 */
export function toPlain(value: PhpValue, substitute: (reason: Unknown) => unknown): unknown {
  if (value instanceof WholeFloat) return value.value
  if (isScalar(value)) return value
  if (value instanceof Unknown) return substitute(value)
  if (!(value instanceof PhpArray)) return substitute(value.place)
  if (value.unknownParts[0]) return substitute(value.unknownParts[0])
  if (value.isList) return [...value.values()].map((item) => toPlain(item, substitute))
  return Object.fromEntries([...value].map(([key, item]) => [key, toPlain(item, substitute)]))
}

/** Turns plain data, such as parsed JSON, into the value that PHP would hold. */
export function fromPlain(value: unknown): PhpValue {
  if (typeof value !== 'object' || value === null) return (value ?? null) as Scalar
  return PhpArray.of(Object.entries(value).map(([key, item]) => [key, fromPlain(item)]))
}
