/** PHP's conversions and operators, on values that are known. */
import { exactNumber } from '../../numbers/digits.ts'
import { floatToString, isNumeric, toInteger } from '../../numbers/php/number.ts'
import { floatOf, isFloat, isScalar, PhpArray, Unknown, WholeFloat, type PhpValue, type Scalar } from './values.ts'

export function asText(value: Scalar): string {
  if (isFloat(value)) return floatToString(Number(value))
  if (value === true) return '1'
  return value === null || value === false ? '' : String(value)
}

/** A float as `json_encode()` and `serialize()` write it: with its exponent from 1e17 up and below 1e-4. */
export function jsonFloat(value: number): string {
  if (value === 0) return Object.is(value, -0) ? '-0' : '0'
  const isPlain = Math.abs(value) < 1e17 && Math.abs(value) >= 1e-4
  return isPlain ? String(value) : value.toExponential().replace(/^(-?\d)e/, '$1.0e')
}

export const asNumber = (value: Scalar): number =>
  typeof value === 'string' ? Number(/^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i.exec(value)?.[0] ?? 0) : Number(value)

export function truthOf(value: PhpValue): boolean | Unknown {
  if (value instanceof PhpArray) return value.size > 0 || (value.gaps[0] ?? false)
  if (value instanceof WholeFloat) return value.value !== 0
  return value instanceof Unknown ? value : Boolean(value) && value !== '0'
}

const MOST_INTEGER = 2n ** 63n - 1n
const LEAST_INTEGER = -(2n ** 63n)

/** An integer stays exact up to 64 bits, and past those becomes a float. */
function fromBigInt(value: bigint): number | bigint {
  return value > MOST_INTEGER || value < LEAST_INTEGER ? Number(value) : (exactNumber(String(value)) as number | bigint)
}

export function numberLiteral(raw: string): Scalar {
  const text = raw.replaceAll('_', '').replace(/^0(?=[0-7]+$)/, '0o')
  if (/^\d{1,15}$/.test(text)) return Number(text)
  return /^(0[xob]|\d+$)/i.test(text) ? fromBigInt(BigInt(text)) : floatOf(Number(text))
}

/** The integer or the float that arithmetic takes a value for. */
function numericOf(value: Scalar): number | bigint | WholeFloat {
  if (typeof value !== 'string') return typeof value === 'boolean' || value === null ? Number(value) : value
  const digits = /^\s*([+-]?\d+)(?![\d.]|e[+-]?\d)/i.exec(value)?.[1]
  if (digits !== undefined) return fromBigInt(BigInt(digits))
  return /^\s*[+-]?\.?\d/.test(value) ? floatOf(asNumber(value)) : 0
}

/** `(int) $value`. A float past 64 bits wraps around, and text past them stops at the last integer. */
export function asInteger(value: Scalar): number | bigint {
  const number = numericOf(value)
  if (!isFloat(number)) return number
  const float = Number(number)
  if (typeof value === 'string' && Math.abs(float) >= 2 ** 63) return float < 0 ? LEAST_INTEGER : MOST_INTEGER
  return fromBigInt(toInteger(float))
}

/** As `<=>` in PHP 8. */
export function compare(left: Scalar, right: Scalar): number {
  const order = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0)
  const hasText = typeof left === 'string' || typeof right === 'string'
  if (typeof left === 'boolean' || typeof right === 'boolean' || (!hasText && (left === null || right === null)))
    return order(truthOf(left), truthOf(right))
  const isNumber = (side: Scalar): boolean => side !== null && (typeof side !== 'string' || isNumeric(side))
  return isNumber(left) && isNumber(right) ? order(Number(left), Number(right)) : order(asText(left), asText(right))
}

/** `undefined` where that cannot be told. */
export function areEqual(left: PhpValue, right: PhpValue, strictly: boolean): boolean | undefined {
  if (left instanceof Unknown || right instanceof Unknown) return undefined
  if (strictly && isFloat(left) && isFloat(right)) return Number(left) === Number(right)
  if (isScalar(left) && isScalar(right)) return strictly ? left === right : compare(left, right) === 0
  if (left instanceof PhpArray && right instanceof PhpArray)
    return left.gaps.length + right.gaps.length > 0 || (left.size === right.size && left.size > 0)
      ? undefined
      : left.size === right.size
  if (strictly) return left === right
  const [truth, plain] = isScalar(left) ? [truthOf(right), left] : [truthOf(left), right]
  return typeof truth === 'boolean' && (plain === null || typeof plain === 'boolean')
    ? truth === Boolean(plain)
    : undefined
}

type Operator = (left: Scalar, right: Scalar) => Scalar | undefined

/** `onIntegers` gives `undefined` where the result of two integers is a float. */
const arithmetic =
  (onFloats: (a: number, b: number) => number, onIntegers: (a: bigint, b: bigint) => bigint | undefined): Operator =>
  (left, right) => {
    const a = numericOf(left)
    const b = numericOf(right)
    const result = onFloats(Number(a), Number(b))
    if (!Number.isFinite(result)) return undefined
    if (isFloat(a) || isFloat(b)) return floatOf(result)
    const exact = onIntegers(BigInt(a), BigInt(b))
    return exact === undefined ? floatOf(result) : fromBigInt(exact)
  }

const bitwise =
  (operate: (a: bigint, b: bigint) => bigint | undefined): Operator =>
  (left, right) => {
    const result = operate(BigInt(asInteger(left)), BigInt(asInteger(right)))
    return result === undefined ? undefined : fromBigInt(BigInt.asIntN(64, result))
  }

/** Each gives `undefined` where PHP would throw. */
export const OPERATORS: Record<string, Operator> = {
  '+': arithmetic(
    (a, b) => a + b,
    (a, b) => a + b,
  ),
  '-': arithmetic(
    (a, b) => a - b,
    (a, b) => a - b,
  ),
  '*': arithmetic(
    (a, b) => a * b,
    (a, b) => a * b,
  ),
  '**': arithmetic(
    (a, b) => a ** b,
    (a, b) => (b < 0n ? undefined : a ** b),
  ),
  '/': arithmetic(
    (a, b) => a / b,
    (a, b) => (a % b === 0n ? a / b : undefined),
  ),
  '%': bitwise((a, b) => (b === 0n ? undefined : a % b)),
  '|': bitwise((a, b) => a | b),
  '&': bitwise((a, b) => a & b),
  '^': bitwise((a, b) => a ^ b),
  '<<': bitwise((a, b) => (b < 0n ? undefined : b > 63n ? 0n : a << b)),
  '>>': bitwise((a, b) => (b < 0n ? undefined : a >> b)),
  '<': (a, b) => compare(a, b) < 0,
  '>': (a, b) => compare(a, b) > 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>=': (a, b) => compare(a, b) >= 0,
  '<=>': compare,
  xor: (a, b) => truthOf(a) !== truthOf(b),
}

export const CASTS: Record<string, (value: Scalar) => Scalar> = {
  int: asInteger,
  float: (value) => floatOf(asNumber(value)),
  string: asText,
}
