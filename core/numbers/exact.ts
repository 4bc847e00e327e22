/** Exact decimal arithmetic, for increments and multipliers. */
import { Decimal } from 'decimal.js'
import { parseDigits, digitsToText, type Digits, type RoundingMode } from './digits.ts'

/** This precision is enough for the product of two numbers at the digit limit. */
const Exact = Decimal.clone({ precision: 4000 })

const MODES: Record<RoundingMode, Decimal.Rounding> = {
  ROUND_CEILING: Decimal.ROUND_CEIL,
  ROUND_FLOOR: Decimal.ROUND_FLOOR,
  ROUND_DOWN: Decimal.ROUND_DOWN,
  ROUND_UP: Decimal.ROUND_UP,
  ROUND_HALFEVEN: Decimal.ROUND_HALF_EVEN,
  ROUND_HALFDOWN: Decimal.ROUND_HALF_DOWN,
  ROUND_HALFUP: Decimal.ROUND_HALF_UP,
}

const exact = (number: Digits): Decimal => new Exact(digitsToText(number))

/** Rounds to a multiple of the increment. A negative number that rounds to zero keeps its sign, as it does in ICU. */
export const roundToIncrement = (number: Digits, increment: string, mode: RoundingMode): Digits => ({
  ...parseDigits(exact(number).toNearest(increment, MODES[mode]).toFixed()),
  negative: number.negative,
})

export function multiplied(number: Digits, factor: string | number): Digits {
  const product = parseDigits(exact(number).times(factor).toFixed())
  const flipsSign = Number(factor) < 0
  return { ...product, negative: flipsSign ? !number.negative : number.negative }
}

/** A quotient that does not end gets this many significant digits more than the number has. */
const EXTRA_QUOTIENT_DIGITS = 20

export function divided(number: Digits, divisor: string | number): Digits {
  const quotient = exact(number).dividedBy(divisor)
  return parseDigits(quotient.toSignificantDigits(number.digits.length + EXTRA_QUOTIENT_DIGITS).toFixed())
}
