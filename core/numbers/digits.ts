/**
 * A decimal number as a string of digits, so that rounding sees the decimal that was written, such as 1.005, and not
 * the nearest double, 1.00499….
 */
import { checkLimit } from '../support/limits.ts'
import { trimEndOf } from '../support/text.ts'

export interface Digits {
  negative: boolean
  /** The significant digits, with no zeros at either end. For zero, the string is empty. */
  digits: string
  /** How many digits stand before the decimal point: 2 for 12.5, 0 for 0.5, and -1 for 0.05. */
  point: number
}

export const ROUNDING_MODES = [
  'ROUND_CEILING',
  'ROUND_FLOOR',
  'ROUND_DOWN',
  'ROUND_UP',
  'ROUND_HALFEVEN',
  'ROUND_HALFDOWN',
  'ROUND_HALFUP',
] as const
export type RoundingMode = (typeof ROUNDING_MODES)[number]

const ZERO = '0'.charCodeAt(0)

/** Reads `-12.5`, `1e21` or `.5`. The text must be numeric. */
export function parseDigits(text: string): Digits {
  const negative = text[0] === '-'
  const start = negative || text[0] === '+' ? 1 : 0
  const exponentAt = Math.max(text.indexOf('e'), text.indexOf('E'))
  const end = exponentAt < 0 ? text.length : exponentAt
  const exponent = exponentAt < 0 ? 0 : Number(text.slice(exponentAt + 1))
  const dotAt = text.indexOf('.')
  const integer = text.slice(start, dotAt < 0 ? end : dotAt)
  const all = dotAt < 0 ? integer : integer + text.slice(dotAt + 1, end)
  let leadingZeros = 0
  while (all.charCodeAt(leadingZeros) === ZERO) leadingZeros++
  const digits = trimEndOf(all.slice(leadingZeros), '0')
  return { negative, digits, point: digits ? integer.length - leadingZeros + exponent : 0 }
}

/** The shortest digits that give the double back, which is what ICU rounds. */
export const digitsOfNumber = (value: number): Digits =>
  value === 0 ? { negative: Object.is(value, -0), digits: '', point: 0 } : parseDigits(String(value))

/** A double has this many bits after its first. */
const FRACTION_BITS = 52
/** A double holds the powers of ten up to this one exactly. */
const MAX_EXACT_POWER = 22

/**
 * The first 15 or 16 digits of a double, as ICU estimates them. ICU works out the exact digits before it rounds, but
 * not before it multiplies or divides. Mirrors `DecimalQuantity::_setToDoubleFast()`.
 */
export function estimatedDigits(value: number): Digits {
  const size = Math.abs(value)
  if (Number.isSafeInteger(size)) return digitsOfNumber(value)
  let binaryExponent = Math.floor(Math.log2(size))
  // The logarithm of a number just below a power of two is rounded up.
  if (2 ** binaryExponent > size) binaryExponent--
  const decimals = Math.trunc((FRACTION_BITS - binaryExponent) / Math.log2(10))
  let scaled = size
  for (let left = Math.abs(decimals); left > 0; left -= MAX_EXACT_POWER) {
    const factor = Number(`1e${Math.min(left, MAX_EXACT_POWER)}`)
    scaled = decimals > 0 ? scaled * factor : scaled / factor
  }
  // This is ICU's `uprv_round()`. Unlike `Math.round`, it moves an odd number above 2 ** 52 to the next even one.
  const rounded = Math.floor(scaled + 0.5)
  return { ...shifted(digitsOfNumber(rounded), -decimals), negative: value < 0 }
}

/** Refuses numeric text that would print as more digits than the limit. */
export function checkNumberSize(text: string): void {
  const [mantissa = '', exponent = '0'] = text.split(/e/i)
  checkLimit('digits', Math.max(mantissa.replace(/\D/g, '').length, Math.abs(Number(exponent))))
}

/** Multiplies a number by ten to the power of `places`. */
export const shifted = (number: Digits, places: number): Digits =>
  places && number.digits ? { negative: number.negative, digits: number.digits, point: number.point + places } : number

/** The digit at an index. A negative index is a leading zero. */
const digitAt = (digits: string, index: number): number => (index < 0 ? 0 : digits.charCodeAt(index) - ZERO)

/** Whether dropping the digits after the first `keep` rounds away from zero. */
function roundsAway({ negative, digits }: Digits, keep: number, mode: RoundingMode): boolean {
  if (mode === 'ROUND_UP') return true
  if (mode === 'ROUND_DOWN') return false
  if (mode === 'ROUND_CEILING') return !negative
  if (mode === 'ROUND_FLOOR') return negative
  const firstDropped = digitAt(digits, keep)
  const isTie = firstDropped === 5 && digits.length === keep + 1
  if (!isTie) return firstDropped >= 5
  if (mode === 'ROUND_HALFEVEN') return digitAt(digits, keep - 1) % 2 === 1
  return mode === 'ROUND_HALFUP'
}

/** Keeps the first `keep` digits. */
export function roundSignificant(number: Digits, keep: number, mode: RoundingMode): Digits {
  const { negative, digits, point } = number
  if (keep >= digits.length || !digits) return number
  if (!roundsAway(number, keep, mode)) {
    const kept = keep > 0 ? trimEndOf(digits.slice(0, keep), '0') : ''
    return { negative, digits: kept, point: kept ? point : 0 }
  }
  // Adding one turns the nines at the end into zeros, and raises the digit before them.
  let last = keep - 1
  while (last >= 0 && digits[last] === '9') last--
  if (last < 0) return { negative, digits: '1', point: point + 1 - Math.min(keep, 0) }
  return { negative, digits: digits.slice(0, last) + String(digitAt(digits, last) + 1), point }
}

export const roundFraction = (number: Digits, decimals: number, mode: RoundingMode): Digits =>
  roundSignificant(number, number.point + decimals, mode)

/** The digits before the point. For a number below 1, the string is empty. */
export const integerPart = ({ digits, point }: Digits): string =>
  point > 0 ? digits.slice(0, point).padEnd(point, '0') : ''

export const fractionPart = ({ digits, point }: Digits): string =>
  point >= 0 ? digits.slice(point) : '0'.repeat(-point) + digits

/** Writes a number with no exponent, no padding zeros, and no sign on zero. */
export function digitsToText(number: Digits): string {
  const sign = number.negative && number.digits ? '-' : ''
  const integer = integerPart(number) || '0'
  const fraction = fractionPart(number)
  return fraction ? `${sign}${integer}.${fraction}` : sign + integer
}

/**
 * Groups digits from the right: `primary` digits, then `secondary` at a time. `write` turns a group's Latin digits into
 * those of the locale.
 */
export function grouped(
  integer: string,
  separator: string,
  primary = 3,
  secondary = primary,
  write = (text: string): string => text,
): string {
  if (primary <= 0 || integer.length <= primary) return write(integer)
  const lastGroupAt = integer.length - primary
  let text = write(integer.slice(lastGroupAt))
  for (let end = lastGroupAt; end > 0; end -= secondary) {
    const group = integer.slice(Math.max(0, end - secondary), end)
    text = write(group) + separator + text
  }
  return text
}

/** A double holds any decimal of this many digits. */
const SAFE_DIGITS = 15

/**
 * Reads numeric text as a `number` where that loses no digit. Otherwise an integer becomes a bigint, and a decimal
 * stays text.
 */
export function exactNumber(text: string): number | bigint | string {
  const value = Number(text)
  if (/^-?\d+$/.test(text)) return Number.isSafeInteger(value) ? value : BigInt(text)
  if (text.length <= SAFE_DIGITS || /e/i.test(text)) return value
  const isUnchanged = digitsToText(digitsOfNumber(value)) === digitsToText(parseDigits(text))
  return isUnchanged ? value : text
}
