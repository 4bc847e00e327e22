/** PHP's conversions between its scalar types. See https://www.php.net/manual/en/language.types.type-juggling.php */
import { exactNumber } from '../../../numbers/digits.ts'
import { floatToString, toInteger } from '../../../numbers/php/number.ts'
import { floatOf, isFloat, PhpArray, Unknown, WholeFloat, type PhpValue, type Scalar } from './values.ts'

export const PHP_INT_MAX = 2n ** 63n - 1n
export const PHP_INT_MIN = -(2n ** 63n)

/** The number that a text starts with, such as `-1.5e3` in `-1.5e3 apples`. */
const LEADING_NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i
/** A leading number that has neither a fraction nor an exponent. */
const LEADING_INTEGER = /^\s*([+-]?\d+)(?![\d.]|e[+-]?\d)/i

/** Mirrors `(string) $value`. */
export function asText(value: Scalar): string {
  if (isFloat(value)) return floatToString(Number(value))
  if (value === true) return '1'
  return value === null || value === false ? '' : String(value)
}

/** `json_encode()` and `serialize()` write a float without an exponent in this range. */
const RANGE_WITHOUT_EXPONENT = { from: 1e-4, below: 1e17 }

/** A float as `json_encode()` and `serialize()` write it, such as `0.5` or `1.0e+25`. */
export function jsonFloat(value: number): string {
  if (value === 0) return Object.is(value, -0) ? '-0' : '0'
  const size = Math.abs(value)
  if (size >= RANGE_WITHOUT_EXPONENT.from && size < RANGE_WITHOUT_EXPONENT.below) return String(value)
  return value.toExponential().replace(/^(-?\d)e/, '$1.0e')
}

/** Mirrors `(float) $value`, but gives a JavaScript number. */
export function asNumber(value: Scalar): number {
  if (typeof value !== 'string') return Number(value)
  return Number(LEADING_NUMBER.exec(value)?.[0] ?? 0)
}

/** Mirrors `(bool) $value`. An empty array with an unknown part may not be empty, so its truth is unknown. */
export function truthOf(value: PhpValue): boolean | Unknown {
  if (value instanceof Unknown) return value
  if (value instanceof PhpArray) return value.size > 0 ? true : (value.unknownParts[0] ?? false)
  if (value instanceof WholeFloat) return value.value !== 0
  return Boolean(value) && value !== '0'
}

/** An integer stays exact up to 64 bits, and past those becomes a float. */
export function fromBigInt(value: bigint): number | bigint {
  if (value > PHP_INT_MAX || value < PHP_INT_MIN) return Number(value)
  return exactNumber(String(value)) as number | bigint
}

/** A JavaScript number holds an integer of up to 15 digits exactly. */
const SHORT_INTEGER = /^\d{1,15}$/
/** An integer in base 16, 8, 2 or 10. */
const INTEGER_LITERAL = /^(0[xob]|\d+$)/i
/** The zero that makes `017` octal, where JavaScript wants `0o17`. */
const OCTAL_PREFIX = /^0(?=[0-7]+$)/

/** The value of a number as the source writes it, such as `1_000`, `0x1F` or `1.5e3`. */
export function numberLiteral(raw: string): Scalar {
  const text = raw.replaceAll('_', '').replace(OCTAL_PREFIX, '0o')
  if (SHORT_INTEGER.test(text)) return Number(text)
  return INTEGER_LITERAL.test(text) ? fromBigInt(BigInt(text)) : floatOf(Number(text))
}

/** The integer or the float that arithmetic takes a value for. */
export function asNumeric(value: Scalar): number | bigint | WholeFloat {
  if (typeof value === 'boolean' || value === null) return Number(value)
  if (typeof value !== 'string') return value
  const digits = LEADING_INTEGER.exec(value)?.[1]
  if (digits !== undefined) return fromBigInt(BigInt(digits))
  return LEADING_NUMBER.test(value) ? floatOf(asNumber(value)) : 0
}

/**
 * Mirrors `(int) $value`. Beyond 64 bits, a float wraps around, while a numeric string is clamped to the largest or
 * smallest integer.
 */
export function asInteger(value: Scalar): number | bigint {
  const number = asNumeric(value)
  if (!isFloat(number)) return number
  const float = Number(number)
  const isOutOfRange = Math.abs(float) >= Number(PHP_INT_MAX)
  if (typeof value === 'string' && isOutOfRange) return float < 0 ? PHP_INT_MIN : PHP_INT_MAX
  return fromBigInt(toInteger(float))
}

/** The casts from one scalar to another, by the parser's names for them. */
export const CASTS: Record<string, (value: Scalar) => Scalar> = {
  int: asInteger,
  float: (value) => floatOf(asNumber(value)),
  string: asText,
}
