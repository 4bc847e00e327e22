/** PHP's conversions and operators, on values that are known. */
import { exactNumber } from '../../numbers/digits.ts'
import { isNumeric, numberToString } from '../../numbers/php/number.ts'
import { isScalar, PhpArray, Unknown, type PhpValue, type Scalar } from './values.ts'

export function asText(value: Scalar): string {
  if (typeof value === 'number') return numberToString(value)
  return value === true ? '1' : value === null || value === false ? '' : String(value)
}

export const asNumber = (value: Scalar): number =>
  typeof value === 'string' ? Number(/^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i.exec(value)?.[0] ?? 0) : Number(value)

export function truthOf(value: PhpValue): boolean | Unknown {
  if (value instanceof PhpArray) return value.size > 0 || (value.gaps[0] ?? false)
  return value instanceof Unknown ? value : Boolean(value) && value !== '0'
}

export function numberLiteral(raw: string): Scalar {
  const text = raw.replaceAll('_', '').replace(/^0(?=[0-7]+$)/, '0o')
  return exactNumber(/^0[xob]/i.test(text) ? String(BigInt(text)) : text)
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

const integerOf = (value: Scalar): bigint | undefined => {
  const number = typeof value === 'bigint' ? value : asNumber(value)
  return typeof number === 'bigint' ? number : Number.isSafeInteger(number) ? BigInt(number) : undefined
}

/** Integers stay exact up to 64 bits, and past those become floats. */
const arithmetic =
  (operate: (a: number, b: number) => number): Operator =>
  (left, right) => {
    const result = operate(asNumber(left), asNumber(right))
    if (!Number.isFinite(result)) return undefined
    const isSmall = Math.abs(result) < 2 ** 53 && typeof left !== 'bigint' && typeof right !== 'bigint'
    const [a, b] = isSmall || Math.abs(result) > 2 ** 63 ? [] : [integerOf(left), integerOf(right)]
    return a === undefined || b === undefined ? result + 0 : exactNumber(String(operate(a as never, b as never)))
  }

const bitwise =
  (operate: (a: bigint, b: bigint) => bigint | undefined): Operator =>
  (left, right) => {
    const [a, b] = [left, right].map((side) => integerOf(typeof side === 'bigint' ? side : Math.trunc(asNumber(side))))
    const result = a === undefined || b === undefined ? undefined : operate(a, b)
    return result === undefined ? undefined : exactNumber(String(BigInt.asIntN(64, result)))
  }

/** Each gives `undefined` where PHP would throw. */
export const OPERATORS: Record<string, Operator> = {
  '+': arithmetic((a, b) => a + b),
  '-': arithmetic((a, b) => a - b),
  '*': arithmetic((a, b) => a * b),
  '**': (a, b) => (asNumber(b) < 0 ? asNumber(a) ** asNumber(b) : arithmetic((x, y) => x ** y)(a, b)),
  '/': (a, b) => (asNumber(b) === 0 ? undefined : asNumber(a) / asNumber(b)),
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
  int: (value) => (/^-?\d+$/.test(asText(value)) ? exactNumber(asText(value)) : Math.trunc(asNumber(value)) + 0),
  float: asNumber,
  string: asText,
}
