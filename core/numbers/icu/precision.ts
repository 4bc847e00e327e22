/** How ICU settles the digit counts of a `NumberFormatter` where they contradict each other, and rounds by them. */
import { roundFraction, roundSignificant, type Digits } from '../digits.ts'
import { roundToIncrement } from '../exact.ts'
import type { NumberProperties } from './pattern.ts'

const MOST_DIGITS = 999

export interface Precision {
  minInteger: number
  /** -1 for no bound. */
  maxInteger: number
  /** Set where rounding is to a count of decimals and nothing else. */
  decimals?: { least: number; most: number }
  round(number: Digits): Digits
  /** The least count of decimals for a rounded number. */
  minFraction(number: Digits): number
  /** The exponent for a number with this many digits before the point. */
  exponent(point: number): number
}

type Rounder = Pick<Precision, 'decimals' | 'round' | 'minFraction'>

const byFraction = ({ roundingMode }: NumberProperties, least: number, most: number): Rounder => ({
  decimals: most < 0 ? undefined : { least, most },
  round: most < 0 ? (number) => number : (number) => roundFraction(number, most, roundingMode),
  minFraction: () => least,
})

const bySignificant = ({ roundingMode }: NumberProperties, least: number, most: number, zeroWidth = 1): Rounder => ({
  round: most < 0 ? (number) => number : (number) => roundSignificant(number, most, roundingMode),
  minFraction: ({ digits, point }) => Math.max(0, least - (digits ? point : zeroWidth)),
})

function fractionBounds(
  { minFraction, maxFraction }: NumberProperties,
  currencyDigits: number | undefined,
): [number, number] {
  if (currencyDigits === undefined) return [minFraction, maxFraction]
  if (minFraction < 0)
    return maxFraction < 0 ? [currencyDigits, currencyDigits] : [Math.min(maxFraction, currencyDigits), maxFraction]
  return [minFraction, maxFraction < 0 ? Math.max(minFraction, currencyDigits) : maxFraction]
}

/** In scientific notation the counts of a pattern such as `0.00E0` stand for significant digits. */
function scientificRounder(properties: NumberProperties, zeroWidth: number): Rounder {
  const { minInteger, maxInteger, minFraction, maxFraction } = properties
  if (minInteger === 0 && maxFraction === 0) return byFraction(properties, 0, -1)
  if (minInteger === 0 && minFraction === 0) return bySignificant(properties, 1, maxFraction + 1, zeroWidth)
  const shownInteger = maxInteger > minInteger && minInteger > 1 ? 1 : minInteger
  return bySignificant(properties, shownInteger + minFraction, minInteger + maxFraction, zeroWidth)
}

export function precisionOf(properties: NumberProperties, currencyDigits: number | undefined): Precision {
  const { increment, minSignificant, maxSignificant, roundingMode } = properties
  let { minInteger, maxInteger } = properties
  let [minFraction, maxFraction] = fractionBounds(properties, currencyDigits)
  const unset = minFraction < 0 && maxFraction < 0
  if (minInteger === 0 && maxFraction !== 0) {
    if (minFraction < 0 || (minFraction === 0 && maxInteger === 0)) minFraction = 1
  } else {
    minFraction = Math.max(0, minFraction)
    if (minInteger <= 0 || minInteger > MOST_DIGITS) minInteger = 1
  }
  if (maxFraction >= 0) maxFraction = Math.max(maxFraction, minFraction)
  if (maxInteger >= 0) maxInteger = maxInteger > MOST_DIGITS ? -1 : Math.max(maxInteger, minInteger)

  const scientific = properties.exponentDigits >= 0
  if (scientific && maxInteger > 8) maxInteger = minInteger
  else if (scientific && maxInteger > minInteger && minInteger > 1) minInteger = 1
  const zeroWidth = scientific && maxInteger === minInteger ? minInteger : 1

  const pick = (): Rounder => {
    // ICU ignores an increment that is too fine to show.
    if (increment !== undefined && (maxFraction < 0 || Number(increment) * 2 * 10 ** maxFraction > 1))
      return { round: (number) => roundToIncrement(number, increment, roundingMode), minFraction: () => minFraction }
    if (increment === undefined && (minSignificant >= 0 || maxSignificant >= 0)) {
      const least = Math.min(Math.max(minSignificant, 1), MOST_DIGITS)
      return bySignificant(
        properties,
        least,
        maxSignificant < 0 ? MOST_DIGITS : Math.max(least, maxSignificant),
        zeroWidth,
      )
    }
    const byCurrency = currencyDigits !== undefined && properties.minFraction < 0 && properties.maxFraction < 0
    return scientific && !byCurrency
      ? scientificRounder(properties, zeroWidth)
      : byFraction(properties, minFraction, unset ? 6 : maxFraction)
  }
  const digitsShown = (point: number): number => {
    if (maxInteger === minInteger) return maxInteger
    return maxInteger <= 1 ? 1 : ((((point - 1) % maxInteger) + maxInteger) % maxInteger) + 1
  }
  return { minInteger, maxInteger, exponent: (point) => point - digitsShown(point), ...pick() }
}
