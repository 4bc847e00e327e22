/**
 * How ICU settles the digit counts of a `NumberFormatter` where they contradict each other, and rounds by them. A
 * negative count is one that is not set, and a negative maximum is no bound.
 *
 * Mirrors `NumberPropertyMapper::oldToNew()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/number_mapper.cpp
 */
import { roundFraction, roundSignificant, type Digits } from '../digits.ts'
import { roundToIncrement } from '../exact.ts'
import { UNSET, type NumberProperties } from './pattern.ts'

/** ICU's `kMaxIntFracSig`, its bound on every count of digits. */
export const MAX_DIGITS = 999
/** ICU keeps this many decimals where nothing sets a count. */
export const DEFAULT_MAX_FRACTION = 6
/** In scientific notation, ICU ignores a maximum of integer digits above this. */
export const MAX_SCIENTIFIC_INTEGER = 8

/** Matches an increment whose only non-zero digit is a 1 or a 5, such as 0.05 or 10. */
const LONE_ONE_OR_FIVE = /^[0.]*[15][0.]*$/

interface Rounder {
  /** The range of decimals. It is `undefined` when rounding goes by significant digits or an increment, or is off. */
  decimals?: { min: number; max: number }
  /** ICU rounds to an increment by dividing, unless the increment matches `LONE_ONE_OR_FIVE`. */
  dividesByIncrement?: boolean
  round(number: Digits): Digits
  /** The count of decimals to pad a rounded number to. */
  minFraction(number: Digits): number
}

export interface Precision extends Rounder {
  minInteger: number
  /** A negative value means no bound. */
  maxInteger: number
  /** The exponent for a number with this many digits before the point. */
  exponent(point: number): number
}

type Counts = Pick<NumberProperties, 'minInteger' | 'maxInteger' | 'minFraction' | 'maxFraction'>

const unrounded = (number: Digits): Digits => number

function byFraction({ roundingMode }: NumberProperties, min: number, max: number): Rounder {
  if (max < 0) return { round: unrounded, minFraction: () => min }
  return { decimals: { min, max }, round: (number) => roundFraction(number, max, roundingMode), minFraction: () => min }
}

/** `digitsOfZero` is how many significant digits the integer part of 0 supplies. With 1, `@@@` prints 0 as `0.00`. */
const bySignificant = (
  { roundingMode }: NumberProperties,
  min: number,
  max: number,
  digitsOfZero: number,
): Rounder => ({
  round: max < 0 ? unrounded : (number) => roundSignificant(number, max, roundingMode),
  minFraction: ({ digits, point }) => Math.max(0, min - (digits ? point : digitsOfZero)),
})

/** How many integer digits a mantissa must have. Where their count may vary, as in `#00.0E0`, ICU requires only one. */
function requiredIntegerDigits(minInteger: number, maxInteger: number): number {
  const hasVariableMantissa = maxInteger > minInteger
  return hasVariableMantissa ? Math.min(minInteger, 1) : minInteger
}

/** In scientific notation, the counts of a pattern such as `0.00E0` stand for significant digits. */
function byScientificPattern(properties: NumberProperties, digitsOfZero: number): Rounder {
  const { minInteger, maxInteger, minFraction, maxFraction } = properties
  // `#E0` does not round at all, and `#.##E0` keeps three digits.
  if (minInteger === 0 && maxFraction === 0) return byFraction(properties, 0, UNSET)
  if (minInteger === 0 && minFraction === 0) return bySignificant(properties, 1, maxFraction + 1, digitsOfZero)
  // With `#00.0E0` only one integer digit is required, but the maximum still counts both zeros.
  const min = requiredIntegerDigits(minInteger, maxInteger) + minFraction
  const max = minInteger + maxFraction
  return bySignificant(properties, min, max, digitsOfZero)
}

/** A currency's own count of decimals fills in the bounds that are not set. */
function withCurrencyDigits(counts: Counts, digits: number | undefined): Counts {
  if (digits === undefined) return counts
  let { minFraction, maxFraction } = counts
  if (maxFraction < 0) maxFraction = Math.max(minFraction, digits)
  if (minFraction < 0) minFraction = Math.min(maxFraction, digits)
  return { minInteger: counts.minInteger, maxInteger: counts.maxInteger, minFraction, maxFraction }
}

/** Makes sure that at least one digit is printed, and that no maximum is below its minimum. */
function settled({ minInteger, maxInteger, minFraction, maxFraction }: Counts, isScientific: boolean): Counts {
  const mayStartAtPoint = minInteger === 0 && maxFraction !== 0
  if (mayStartAtPoint) {
    // With no integer digits allowed, a decimal is the only digit left to print.
    const needsDecimal = minFraction === 0 && maxInteger === 0
    if (minFraction < 0 || needsDecimal) minFraction = 1
  } else {
    minFraction = Math.max(0, minFraction)
    if (minInteger <= 0 || minInteger > MAX_DIGITS) minInteger = 1
  }
  if (maxFraction >= 0) maxFraction = Math.max(maxFraction, minFraction)
  if (maxInteger > MAX_DIGITS) maxInteger = UNSET
  if (maxInteger >= 0) maxInteger = Math.max(maxInteger, minInteger)
  if (isScientific) {
    if (maxInteger > MAX_SCIENTIFIC_INTEGER) maxInteger = minInteger
    else minInteger = requiredIntegerDigits(minInteger, maxInteger)
  }
  return { minInteger, maxInteger, minFraction, maxFraction }
}

/** Whether rounding goes by significant digits. An increment wins over them. */
export const usesSignificant = ({ minSignificant, maxSignificant, increment }: NumberProperties): boolean =>
  increment === undefined && (minSignificant >= 0 || maxSignificant >= 0)

/**
 * ICU ignores an increment that is too fine to show, that is, at most half a unit of the last decimal: 0.005 or less
 * with two decimals. Mirrors `ignoreRoundingIncrement()`.
 */
const isTooFine = (increment: string, maxFraction: number): boolean =>
  maxFraction >= 0 && Number(increment) * 2 * 10 ** maxFraction <= 1

function rounderOf(properties: NumberProperties, counts: Counts, isMoney: boolean): Rounder {
  const { increment, minSignificant, maxSignificant, roundingMode } = properties
  const { minInteger, maxInteger, minFraction, maxFraction } = counts
  if (increment !== undefined && !isTooFine(increment, maxFraction)) {
    return {
      dividesByIncrement: !LONE_ONE_OR_FIVE.test(increment),
      round: (number) => roundToIncrement(number, increment, roundingMode),
      minFraction: () => minFraction,
    }
  }
  const isScientific = properties.exponentDigits >= 0
  // `00.0E0` prints zero as `00.0E0`, so both of its integer zeros count as significant.
  const digitsOfZero = isScientific && maxInteger === minInteger ? minInteger : 1
  if (usesSignificant(properties)) {
    const min = Math.min(Math.max(minSignificant, 1), MAX_DIGITS)
    const max = maxSignificant < 0 ? MAX_DIGITS : Math.max(min, maxSignificant)
    return bySignificant(properties, min, max, digitsOfZero)
  }
  const setsFraction = properties.minFraction >= 0 || properties.maxFraction >= 0
  if (isMoney && !setsFraction) return byFraction(properties, minFraction, maxFraction)
  if (isScientific) return byScientificPattern(properties, digitsOfZero)
  return byFraction(properties, minFraction, setsFraction ? maxFraction : DEFAULT_MAX_FRACTION)
}

/** How many digits stand before the point of a mantissa. With `##0.0E0`, the exponent is a multiple of three. */
function mantissaDigits({ minInteger, maxInteger }: Counts, point: number): number {
  if (maxInteger === minInteger) return maxInteger
  if (maxInteger <= 1) return 1
  const exponent = Math.floor((point - 1) / maxInteger) * maxInteger
  return point - exponent
}

/** `currencyDigits` is the currency's own count of decimals, if the formatter prints money. */
export function precisionOf(properties: NumberProperties, currencyDigits: number | undefined): Precision {
  const counts = settled(withCurrencyDigits(properties, currencyDigits), properties.exponentDigits >= 0)
  return {
    minInteger: counts.minInteger,
    maxInteger: counts.maxInteger,
    exponent: (point) => point - mantissaDigits(counts, point),
    ...rounderOf(properties, counts, currencyDigits !== undefined),
  }
}
