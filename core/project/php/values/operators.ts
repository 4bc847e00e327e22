/**
 * PHP 8's comparisons and arithmetic, on values that are known.
 * They mirror https://github.com/php/php-src/blob/php-8.2.0/Zend/zend_operators.c
 */
import { isNumeric } from '../../../numbers/php/number.ts'
import { asInteger, asNumeric, asText, fromBigInt, truthOf } from './conversions.ts'
import { floatOf, isFloat, isScalar, PhpArray, Unknown, type PhpValue, type Scalar } from './values.ts'

function order<T>(left: T, right: T): number {
  if (left < right) return -1
  return left > right ? 1 : 0
}

/** A boolean makes both sides compare by their truth. So does null, except against text, where it counts as `''`. */
function comparesByTruth(left: Scalar, right: Scalar): boolean {
  if (typeof left === 'boolean' || typeof right === 'boolean') return true
  if (typeof left === 'string' || typeof right === 'string') return false
  return left === null || right === null
}

const isNumberLike = (value: Scalar): boolean => (typeof value === 'string' ? isNumeric(value) : value !== null)

/** Two integers are compared exactly, also past 2^53. */
function compareNumbers(left: Scalar, right: Scalar): number {
  const a = asNumeric(left)
  const b = asNumeric(right)
  return isFloat(a) || isFloat(b) ? order(Number(a), Number(b)) : order(a, b)
}

/** Mirrors `<=>`, which is `zend_compare()`. */
export function compare(left: Scalar, right: Scalar): number {
  if (comparesByTruth(left, right)) return order(truthOf(left), truthOf(right))
  if (isNumberLike(left) && isNumberLike(right)) return compareNumbers(left, right)
  return order(asText(left), asText(right))
}

/** Elements are not compared, so two arrays are told apart only by their sizes. */
function areArraysEqual(left: PhpArray, right: PhpArray): boolean | undefined {
  if (left.unknownParts.length > 0 || right.unknownParts.length > 0) return undefined
  if (left.size !== right.size) return false
  return left.size === 0 ? true : undefined
}

/**
 * Evaluates `compound == other` for an array or an object, if `other` is null or a boolean. Otherwise it gives
 * `undefined`.
 */
function equalsByTruth(compound: PhpValue, other: PhpValue): boolean | undefined {
  if (other !== null && typeof other !== 'boolean') return undefined
  const truth = truthOf(compound)
  return truth instanceof Unknown ? undefined : truth === Boolean(other)
}

/** Mirrors `===` where `isStrict`, and otherwise `==`. It gives `undefined` where the answer cannot be told. */
export function areEqual(left: PhpValue, right: PhpValue, isStrict: boolean): boolean | undefined {
  if (left instanceof Unknown || right instanceof Unknown) return undefined
  if (left instanceof PhpArray && right instanceof PhpArray) return areArraysEqual(left, right)
  if (isStrict) return isFloat(left) && isFloat(right) ? Number(left) === Number(right) : left === right
  if (!isScalar(left)) return equalsByTruth(left, right)
  if (!isScalar(right)) return equalsByTruth(right, left)
  return compare(left, right) === 0
}

/** An operator gives `undefined` where PHP would throw, or where the result is not finite. */
type Operator = (left: Scalar, right: Scalar) => Scalar | undefined

interface Arithmetic {
  onFloats: (a: number, b: number) => number
  /** It gives `undefined` where the result of two integers is a float, as that of `7 / 2` is. */
  onIntegers: (a: bigint, b: bigint) => bigint | undefined
}

function arithmetic({ onFloats, onIntegers }: Arithmetic): Operator {
  return (left, right) => {
    const a = asNumeric(left)
    const b = asNumeric(right)
    const float = onFloats(Number(a), Number(b))
    if (!Number.isFinite(float)) return undefined
    if (isFloat(a) || isFloat(b)) return floatOf(float)
    const exact = onIntegers(BigInt(a), BigInt(b))
    return exact === undefined ? floatOf(float) : fromBigInt(exact)
  }
}

const INTEGER_BITS = 64

/** An operator that turns both sides into integers, and whose result wraps around at 64 bits. */
function integerOperator(operate: (a: bigint, b: bigint) => bigint | undefined): Operator {
  return (left, right) => {
    const result = operate(BigInt(asInteger(left)), BigInt(asInteger(right)))
    return result === undefined ? undefined : fromBigInt(BigInt.asIntN(INTEGER_BITS, result))
  }
}

function shiftLeft(value: bigint, places: bigint): bigint | undefined {
  if (places < 0n) return undefined
  return places >= INTEGER_BITS ? 0n : value << places
}

export const add = arithmetic({ onFloats: (a, b) => a + b, onIntegers: (a, b) => a + b })

/**
 * The binary operators on scalars, except those of equality, of joining text, and those that may skip their right side.
 */
export const OPERATORS: Record<string, Operator> = {
  '+': add,
  '-': arithmetic({ onFloats: (a, b) => a - b, onIntegers: (a, b) => a - b }),
  '*': arithmetic({ onFloats: (a, b) => a * b, onIntegers: (a, b) => a * b }),
  '**': arithmetic({ onFloats: (a, b) => a ** b, onIntegers: (a, b) => (b < 0n ? undefined : a ** b) }),
  '/': arithmetic({ onFloats: (a, b) => a / b, onIntegers: (a, b) => (a % b === 0n ? a / b : undefined) }),
  '%': integerOperator((a, b) => (b === 0n ? undefined : a % b)),
  '|': integerOperator((a, b) => a | b),
  '&': integerOperator((a, b) => a & b),
  '^': integerOperator((a, b) => a ^ b),
  '<<': integerOperator(shiftLeft),
  '>>': integerOperator((a, b) => (b < 0n ? undefined : a >> b)),
  '<': (a, b) => compare(a, b) < 0,
  '>': (a, b) => compare(a, b) > 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>=': (a, b) => compare(a, b) >= 0,
  '<=>': compare,
  xor: (a, b) => truthOf(a) !== truthOf(b),
}
