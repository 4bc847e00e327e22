/** How a number skeleton rounds. */
import { fractionPart, roundFraction, roundSignificant, type Digits, type RoundingMode } from '../../digits.ts'
import { roundToIncrement } from '../../exact.ts'
import { currencyDigits } from '../affixes.ts'
import type { NumberSettings } from '../settings.ts'
import type { Bounds, Skeleton, SkeletonPrecision } from './syntax.ts'

export interface Rounded extends Digits {
  leastDecimals: number
}

type Rounder = (number: Digits) => Rounded

const pointOf = ({ digits, point }: Digits): number => (digits ? point : 1)

const byFraction =
  ([least, most]: Bounds, mode: RoundingMode): Rounder =>
  (number) => ({ leastDecimals: least, ...(most < 0 ? number : roundFraction(number, most, mode)) })

const bySignificant =
  ([least, most]: Bounds, mode: RoundingMode): Rounder =>
  (number) => {
    const rounded = most < 0 ? number : roundSignificant(number, most, mode)
    return { leastDecimals: Math.max(0, least - pointOf(rounded)), ...rounded }
  }

const byContest =
  (
    fraction: Bounds,
    significant: Bounds,
    contest: NonNullable<SkeletonPrecision['contest']>,
    mode: RoundingMode,
  ): Rounder =>
  (number) => {
    const [ofFraction, ofSignificant] = [fraction[1] < 0 ? Infinity : fraction[1], significant[1] - pointOf(number)]
    const decimals = (contest.finerWins ? Math.max : Math.min)(ofFraction, ofSignificant)
    const rounded = roundFraction(number, decimals, mode)
    const zeros = Math.max(0, significant[0] - pointOf(rounded))
    const significantWins = ofSignificant >= ofFraction === contest.finerWins
    return {
      leastDecimals: contest.keepsZeros ? Math.max(zeros, fraction[0]) : significantWins ? zeros : fraction[0],
      ...rounded,
    }
  }

function byPrecision(
  { precision, notation, unit, rounding = 'ROUND_HALFEVEN' }: Skeleton,
  settings: NumberSettings,
): Rounder {
  const { fraction, significant, contest, increment } = precision ?? {}
  if (increment)
    return (number) => ({
      leastDecimals: increment.split('.')[1]?.length ?? 0,
      ...roundToIncrement(number, increment, rounding),
    })
  if (contest) return byContest(fraction!, significant!, contest, rounding)
  if (significant) return bySignificant(significant, rounding)
  if (!precision && notation?.compact)
    return (number) => ({ leastDecimals: 0, ...roundSignificant(number, Math.max(2, number.point), rounding) })
  return byFraction(
    fraction ?? (unit?.currency ? [currencyDigits(settings), currencyDigits(settings)] : [0, 6]),
    rounding,
  )
}

export function rounderOf(skeleton: Skeleton, settings: NumberSettings): Rounder {
  const round = byPrecision(skeleton, settings)
  if (!skeleton.precision?.bareWhole) return round
  return (number) => {
    const rounded = round(number)
    return fractionPart(rounded) ? rounded : { ...rounded, leastDecimals: 0 }
  }
}
