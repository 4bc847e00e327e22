/** How a number skeleton rounds. */
import { roundFraction, roundSignificant, type Digits } from '../digits.ts'
import { roundToIncrement } from '../exact.ts'
import { currencyDigits } from './affixes.ts'
import type { NumberSettings } from './settings.ts'
import type { Skeleton } from './skeleton-syntax.ts'

/** How the skeleton rounds, and the least count of decimals for a rounded number. */
export function rounderOf(
  { precision, notation, unit, rounding = 'ROUND_HALFEVEN' }: Skeleton,
  settings: NumberSettings,
): [(number: Digits) => Digits, (number: Digits) => number] {
  const { fraction, significant, increment } = precision ?? {}
  if (increment)
    return [(number) => roundToIncrement(number, increment, rounding), () => increment.split('.')[1]?.length ?? 0]
  if (significant) {
    const [least, most] = significant
    return [
      (number) => (most < 0 ? number : roundSignificant(number, most, rounding)),
      ({ digits, point }) => Math.max(0, least - (digits ? point : 1)),
    ]
  }
  if (!precision && notation?.compact)
    return [(number) => roundSignificant(number, Math.max(2, number.point), rounding), () => 0]
  const [least, most] = fraction ?? (unit?.currency ? [currencyDigits(settings), currencyDigits(settings)] : [0, 6])
  return [(number) => (most < 0 ? number : roundFraction(number, most, rounding)), () => least]
}
