/**
 * How a number skeleton rounds.
 *
 * Mirrors `RoundingImpl::apply()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/number_rounding.cpp
 */
import { fractionPart, roundFraction, roundSignificant, type Digits, type RoundingMode } from '../../digits.ts'
import { roundToIncrement } from '../../exact.ts'
import { currencyDigits } from '../affixes.ts'
import { DEFAULT_MAX_FRACTION } from '../precision.ts'
import type { NumberSettings } from '../settings.ts'
import type { Bounds, Priority, Skeleton } from './syntax.ts'

export interface Rounded extends Digits {
  /** The count of decimals to pad the number to. */
  minFraction: number
}

export type Rounder = (number: Digits) => Rounded

/** By default, compact notation rounds to a whole number but keeps this many digits, as in 1.2K and 123K. */
const COMPACT_DIGITS = 2

/** The count of digits before the point. The number 0 counts as having one digit. */
const pointOf = ({ digits, point }: Digits): number => (digits ? point : 1)

/** The decimals that it takes to show so many significant digits. */
const decimalsFor = (significant: number, number: Digits): number => Math.max(0, significant - pointOf(number))

function byFraction({ min, max }: Bounds, mode: RoundingMode): Rounder {
  return (number) => ({ minFraction: min, ...roundFraction(number, max, mode) })
}

function bySignificant({ min, max }: Bounds, mode: RoundingMode): Rounder {
  return (number) => {
    const rounded = roundSignificant(number, max, mode)
    return { minFraction: decimalsFor(min, rounded), ...rounded }
  }
}

function byIncrement(increment: string, mode: RoundingMode): Rounder {
  const minFraction = increment.split('.')[1]?.length ?? 0
  return (number) => ({ minFraction, ...roundToIncrement(number, increment, mode) })
}

/** Rounds for a skeleton that bounds both the decimals and the significant digits, such as `.00/@@#r`. */
function byPriority(fraction: Bounds, significant: Bounds, priority: Priority, mode: RoundingMode): Rounder {
  return (number) => {
    const significantDecimals = significant.max - pointOf(number)
    const significantIsFiner = significantDecimals >= fraction.max
    const significantWins = priority.relaxed ? significantIsFiner : !significantIsFiner
    const rounded = roundFraction(number, significantWins ? significantDecimals : fraction.max, mode)
    const significantZeros = decimalsFor(significant.min, rounded)
    if (priority.keepsZeros) return { minFraction: Math.max(significantZeros, fraction.min), ...rounded }
    return { minFraction: significantWins ? significantZeros : fraction.min, ...rounded }
  }
}

function byPrecision(
  { precision, notation, unit, rounding = 'ROUND_HALFEVEN' }: Skeleton,
  settings: NumberSettings,
): Rounder {
  const { fraction, significant, priority, increment } = precision ?? {}
  if (increment) return byIncrement(increment, rounding)
  if (priority) return byPriority(fraction!, significant!, priority, rounding)
  if (significant) return bySignificant(significant, rounding)
  if (fraction) return byFraction(fraction, rounding)
  if (!precision && notation?.compact) {
    return (number) => ({
      minFraction: 0,
      ...roundSignificant(number, Math.max(COMPACT_DIGITS, number.point), rounding),
    })
  }
  if (!unit?.currency) return byFraction({ min: 0, max: DEFAULT_MAX_FRACTION }, rounding)
  const digits = currencyDigits(settings)
  return byFraction({ min: digits, max: digits }, rounding)
}

export function rounderOf(skeleton: Skeleton, settings: NumberSettings): Rounder {
  const round = byPrecision(skeleton, settings)
  if (!skeleton.precision?.hidesZerosIfWhole) return round
  return (number) => {
    const rounded = round(number)
    return fractionPart(rounded) ? rounded : { ...rounded, minFraction: 0 }
  }
}
