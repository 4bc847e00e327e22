/**
 * PHP's number functions: what is numeric, how a float prints, `round()` and `number_format()`.
 *
 * The last two mirror `_php_math_round()` and `_php_math_number_format_ex()`:
 * https://github.com/php/php-src/blob/php-8.2.0/ext/standard/math.c
 */
import type { PhpQuirks } from '../../releases/quirks.ts'
import {
  digitsOfNumber,
  grouped,
  parseDigits,
  digitsToText,
  roundFraction,
  roundSignificant,
  type Digits,
} from '../digits.ts'

const NUMERIC = /^[ \t\n\r\v\f]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[ \t\n\r\v\f]*$/

/** PHP's `is_numeric()`, which allows white space around the number. */
export const isNumeric = (text: string): boolean => NUMERIC.test(text)

/** Whether PHP would hold this number as an integer: it is whole, fits in 64 bits, and is not -0. */
export const isPhpInteger = (value: number): boolean =>
  Number.isInteger(value) && Math.abs(value) < 2 ** 63 && !Object.is(value, -0)

/**
 * The digits of the double's binary value, so that only an exact half counts as a tie: 1.005 gives 1.00499…. From 1e21
 * on, a double is whole, and a bigint has all its digits.
 */
export const exactDigits = (value: number): Digits =>
  parseDigits(Math.abs(value) >= 1e21 ? BigInt(value).toString() : value.toExponential(100))

/** Writes a number as PHP writes one with an exponent, such as `1.0E+25`. */
function exponential({ negative, digits, point }: Digits, decimals: number): string {
  const sign = negative ? '-' : ''
  const first = digits[0] ?? '0'
  const fraction = digits.slice(1).padEnd(decimals, '0')
  const mantissa = fraction ? `${first}.${fraction}` : first
  const exponent = digits ? point - 1 : 0
  return `${sign}${mantissa}E${exponent < 0 ? '' : '+'}${exponent}`
}

/** The default of PHP's `precision` setting. */
const PRECISION = 14
/** A float with more zeros than this after its point is written with an exponent. */
const MAX_LEADING_ZEROS = 3

/** What `(string) $float` gives. */
export function floatToString(value: number): string {
  if (Number.isNaN(value)) return 'NAN'
  if (!Number.isFinite(value)) return value < 0 ? '-INF' : 'INF'
  if (value === 0) return Object.is(value, -0) ? '-0' : '0'
  let number = digitsOfNumber(value)
  if (number.digits.length > PRECISION) number = roundSignificant(exactDigits(value), PRECISION, 'ROUND_HALFEVEN')
  const needsExponent = number.point > PRECISION || number.point < -MAX_LEADING_ZEROS
  return needsExponent ? exponential(number, 1) : digitsToText(number)
}

export const numberToString = (value: number): string => (isPhpInteger(value) ? String(value) : floatToString(value))

/** `(int) $float`, which wraps around past 64 bits. */
export const toInteger = (value: number): bigint =>
  Number.isFinite(value) ? BigInt.asIntN(64, BigInt(Math.trunc(value))) : 0n

const MAX_SPRINTF_DECIMALS = 53

/** What `sprintf('%.{decimals}E')` gives. */
export function sprintfE(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return floatToString(value)
  const shown = Math.min(decimals, MAX_SPRINTF_DECIMALS)
  return exponential(roundSignificant(exactDigits(value), shown + 1, 'ROUND_HALFEVEN'), shown)
}

/** A double holds the powers of ten exactly up to this one. */
const MAX_EXACT_POWER = 22
const POWERS = Array.from({ length: MAX_EXACT_POWER + 1 }, (_, power) => Number(`1e${power}`))
const powerOfTen = (power: number): number => POWERS[power] ?? 10 ** power

const roundHalfAway = (value: number): number => (value >= 0 ? Math.floor(value + 0.5) : Math.ceil(value - 0.5))
const scale = (value: number, places: number): number =>
  places >= 0 ? value * powerOfTen(places) : value / powerOfTen(-places)

/** Undoes `scale`. Where the power of ten is not exact, PHP goes through text. */
const unscale = (scaled: number, places: number): number =>
  Math.abs(places) <= MAX_EXACT_POWER ? scale(scaled, -places) : Number(`${scaled}e${-places}`)

/**
 * Rounds as a PHP without pre-rounding does. It compares the value with the unscaled midpoint, such as 1.005 for two
 * places, so that scaling adds no error.
 */
function roundOnce(value: number, places: number): number {
  const size = Math.abs(value)
  let whole = Math.floor(scale(size, places))
  if (scale(whole + 1, -places) === size) whole++
  const isWithinPrecision = whole < 1e16
  if (!isWithinPrecision) return value
  const tie = scale(whole + 0.5, -places)
  return Math.sign(value) * unscale(size >= tie ? whole + 1 : whole, places)
}

const PRE_ROUNDING_DIGITS = 15

/** An older PHP first rounds to 15 significant digits, so 1.005 rounds up. */
function roundTwice(value: number, places: number): number {
  const integerDigits = Math.floor(Math.log10(Math.abs(value))) + 1
  const precisePlaces = PRE_ROUNDING_DIGITS - integerDigits
  let scaled = scale(value, places)
  if (places < precisePlaces && places > -integerDigits) {
    const preRounded = roundHalfAway(scale(value, precisePlaces))
    scaled = scale(preRounded, places - precisePlaces)
  }
  const isWithinPrecision = Math.abs(scaled) < 1e15
  return isWithinPrecision ? unscale(roundHalfAway(scaled), places) : value
}

/** What `round()` gives. */
export function phpRound(value: number, places: number, quirks?: PhpQuirks): number {
  if (!Number.isFinite(value) || value === 0) return value
  return quirks?.lacksPreRounding ? roundOnce(value, places) : roundTwice(value, places)
}

/**
 * What `number_format()` gives for an integer, in a PHP that does not convert it to a float first. Negative decimals
 * round to tens, hundreds and so on.
 */
export function integerFormat(
  value: bigint,
  decimals: number,
  decimalSeparator: string,
  thousandSeparator: string,
): string {
  const unit = 10n ** BigInt(Math.max(0, -decimals))
  const size = value < 0 ? -value : value
  const rounded = ((size + unit / 2n) / unit) * unit
  const sign = value < 0 && rounded > 0 ? '-' : ''
  const fraction = decimals > 0 ? decimalSeparator + '0'.repeat(decimals) : ''
  return sign + grouped(String(rounded), thousandSeparator) + fraction
}

/** Writes a rounded number with a count of decimals. `toFixed` is faster, and is right for up to 15 digits. */
function fixed(size: number, places: number): string {
  // The bound is 10^(15 - places), written so that no power is negative.
  const fitsDouble = places <= 20 && size < powerOfTen(20) / powerOfTen(places + 5)
  return fitsDouble ? size.toFixed(places) : digitsToText(roundFraction(exactDigits(size), places, 'ROUND_HALFEVEN'))
}

/** What `number_format()` gives for a float. */
export function numberFormat(
  value: number,
  decimals: number,
  decimalSeparator: string,
  thousandSeparator: string,
  quirks?: PhpQuirks,
): string {
  const places = Math.max(0, decimals)
  const rounded = phpRound(value, quirks?.roundsIntegers ? decimals : places, quirks)
  if (!Number.isFinite(rounded)) return Number.isNaN(rounded) ? 'nan' : 'inf'
  const [integer = '', fraction = ''] = fixed(Math.abs(rounded), places).split('.')
  const sign = rounded < 0 ? '-' : ''
  const decimalsText = places ? decimalSeparator + fraction.padEnd(places, '0') : ''
  return sign + grouped(integer, thousandSeparator) + decimalsText
}
