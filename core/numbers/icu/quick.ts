/**
 * A fast path that prints ordinary doubles by float arithmetic. It gives up wherever its result could differ from that
 * of the exact decimal rounding in `print.ts`.
 */
import { trimEndOf } from '../../support/text.ts'
import { grouped } from '../digits.ts'
import { groupSizes, type NumberProperties } from './pattern.ts'
import type { Precision } from './precision.ts'

const THREE_DIGITS = Array.from({ length: 1000 }, (_, value) => String(value).padStart(3, '0'))
const TWO_DIGITS = THREE_DIGITS.slice(0, 100).map((digits) => digits.slice(1))

/**
 * A value is scaled so that its last printed decimal becomes the units digit: 12.345 with two decimals is 1234.5. Below
 * this limit, the float error of that multiplication is less than 0.002.
 */
const SCALED_LIMIT = 2 ** 42
/** A scaled value within this distance of an integer is at least 0.002 from a tie, so it rounds correctly. */
const MAX_SAFE_DISTANCE = 0.498
const MAX_DECIMALS = 8

/** Prints a number above zero in Latin digits, or gives `undefined` if the number needs exact rounding. */
type QuickPrinter = (magnitude: number) => string | undefined

function groupedInThrees(integer: number, separator: string): string {
  let text = ''
  let rest = integer
  while (rest >= 1000) {
    const thousands = Math.floor(rest / 1000)
    text = separator + THREE_DIGITS[rest - thousands * 1000]! + text
    rest = thousands
  }
  return rest + text
}

function paddedFraction(value: number, decimals: number): string {
  if (decimals === 2) return TWO_DIGITS[value]!
  return decimals === 0 ? '' : String(value).padStart(decimals, '0')
}

/** Gives `undefined` for settings that the fast path does not handle. */
export function quickPrinter(
  properties: NumberProperties,
  { decimals, minInteger, maxInteger }: Precision,
  { decimal, group }: { decimal: string; group: string },
): QuickPrinter | undefined {
  const { roundingMode, shift, multiplier, decimalAlwaysShown } = properties
  const isSupported = minInteger === 1 && maxInteger < 0 && multiplier === 1 && !decimalAlwaysShown
  const roundsToNearest = roundingMode.startsWith('ROUND_HALF')
  if (!isSupported || !roundsToNearest || !decimals || decimals.max > MAX_DECIMALS) return undefined
  const { min, max } = decimals
  const unit = Number(`1e${max}`)
  const scale = Number(`1e${max + shift}`)
  const { primary, secondary } = groupSizes(properties)
  const isInThrees = primary === 3 && secondary === 3

  return (magnitude) => {
    const scaled = magnitude * scale
    const rounded = Math.round(scaled)
    const isSafe = scaled < SCALED_LIMIT && Math.abs(scaled - rounded) <= MAX_SAFE_DISTANCE
    if (!isSafe) return undefined
    const whole = Math.floor(rounded / unit)
    const integer = isInThrees ? groupedInThrees(whole, group) : grouped(String(whole), group, primary, secondary)
    let fraction = paddedFraction(rounded - whole * unit, max)
    if (min < max) fraction = trimEndOf(fraction, '0').padEnd(min, '0')
    return fraction ? integer + decimal + fraction : integer
  }
}
