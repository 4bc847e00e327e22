/** PHP's own ways with numbers: what is numeric, how a float prints, `round()` and `number_format()`. */
import type { PhpQuirks } from '../../releases/quirks.ts'
import { digitsOfNumber, grouped, parseDigits, plain, roundFraction, roundSignificant, type Digits } from '../digits.ts'

const NUMERIC = /^[ \t\n\r\v\f]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[ \t\n\r\v\f]*$/

export const isNumeric = (text: string): boolean => NUMERIC.test(text)

/** A JSON number arrives in PHP as an integer where it is one. */
export const isPhpInteger = (value: number): boolean =>
  Number.isInteger(value) && Math.abs(value) < 2 ** 63 && !Object.is(value, -0)

/** Every digit of the double, so that a tie is a true one. */
export const exactDigits = (value: number): Digits =>
  parseDigits(Math.abs(value) >= 1e21 ? BigInt(value).toString() : value.toExponential(100))

function exponential({ negative, digits, point }: Digits, decimals: number): string {
  const fraction = digits.slice(1).padEnd(decimals, '0')
  const exponent = digits ? point - 1 : 0
  return `${negative ? '-' : ''}${digits[0] ?? 0}${fraction && '.'}${fraction}E${exponent < 0 ? '-' : '+'}${Math.abs(exponent)}`
}

/** `(string) $float`, at PHP's default precision of 14 digits. */
export function floatToString(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NAN' : value < 0 ? '-INF' : 'INF'
  if (value === 0) return Object.is(value, -0) ? '-0' : '0'
  const shortest = digitsOfNumber(value)
  const number = shortest.digits.length <= 14 ? shortest : roundSignificant(exactDigits(value), 14, 'ROUND_HALFEVEN')
  return number.point > 14 || number.point < -3 ? exponential(number, 1) : plain(number)
}

export const numberToString = (value: number): string => (isPhpInteger(value) ? String(value) : floatToString(value))

/** `(int) $float`, which wraps around past 64 bits. */
export const toInteger = (value: number): bigint =>
  Number.isFinite(value) ? BigInt.asIntN(64, BigInt(Math.trunc(value))) : 0n

/** `sprintf('%.{decimals}E')`. */
export const sprintfE = (value: number, decimals: number): string =>
  Number.isFinite(value)
    ? exponential(
        roundSignificant(exactDigits(value), Math.min(decimals, 53) + 1, 'ROUND_HALFEVEN'),
        Math.min(decimals, 53),
      )
    : floatToString(value)

const halfAway = (value: number): number => (value >= 0 ? Math.floor(value + 0.5) : Math.ceil(value - 0.5))
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`))
const powerOfTen = (power: number): number => POWERS[power] ?? 10 ** power
const scale = (value: number, places: number): number =>
  places >= 0 ? value * powerOfTen(places) : value / powerOfTen(-places)

/** Compares the value itself with the tie, scaled back, so that scaling adds no error. */
function roundOnce(value: number, places: number): number {
  const size = Math.abs(value)
  const back = (scaled: number): number =>
    Math.abs(places) < 23 ? scale(scaled, -places) : Number(`${scaled}e${-places}`)
  let whole = Math.floor(scale(size, places))
  if (scale(whole + 1, -places) === size) whole++
  if (!(whole < 1e16)) return value
  return Math.sign(value) * back(size >= scale(whole + 0.5, -places) ? whole + 1 : whole)
}

export function phpRound(value: number, places: number, quirks?: PhpQuirks): number {
  if (!Number.isFinite(value) || value === 0) return value
  if (quirks?.lacksPreRounding) return roundOnce(value, places)
  const precise = 14 - Math.floor(Math.log10(Math.abs(value)))
  // PHP pre-rounds to 15 digits, so 1.005 rounds up.
  const preRounds = precise > places && precise - 15 < places
  const scaled = preRounds ? scale(halfAway(scale(value, precise)), places - precise) : scale(value, places)
  if (!(Math.abs(scaled) < 1e15)) return value
  return Math.abs(places) < 23 ? scale(halfAway(scaled), -places) : Number(`${halfAway(scaled)}e${-places}`)
}

/** `number_format()` of an integer, in a PHP that makes no float of it. */
export function integerFormat(
  value: bigint,
  decimals: number,
  decimalSeparator: string,
  thousandSeparator: string,
): string {
  const unit = 10n ** BigInt(Math.max(0, -decimals))
  const size = (((value < 0 ? -value : value) + unit / 2n) / unit) * unit
  const fraction = decimals > 0 ? decimalSeparator + '0'.repeat(decimals) : ''
  return (value < 0 && size > 0 ? '-' : '') + grouped(String(size), thousandSeparator) + fraction
}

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
  const size = Math.abs(rounded)
  const fixed =
    places <= 20 && size < powerOfTen(20) / powerOfTen(places + 5)
      ? size.toFixed(places)
      : plain(roundFraction(exactDigits(size), places, 'ROUND_HALFEVEN'))
  const [integer = '', fraction = ''] = fixed.split('.')
  return (
    (rounded < 0 ? '-' : '') +
    grouped(integer, thousandSeparator) +
    (places ? decimalSeparator + fraction.padEnd(places, '0') : '')
  )
}
