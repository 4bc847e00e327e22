/**
 * Finds the step to which a case rounds, by printing numbers until the output changes. The step may come from a pattern,
 * an argument, a currency, an increment or the config, and the output shows it whichever it is.
 */

/** Numbers are counted here in whole units of 10⁻¹¹, so that sums are exact. This is the number 1 in those units. */
export const ONE = 1e11
const UNIT_DECIMALS = 11
/** A boundary is found to within a unit, so a step is rounded to a multiple of this many units. */
const FINEST_STEP = 100
const WIDEST_STEP = 10_000 * ONE

/** What the case prints for a value, or `undefined` if it fails. */
export type Print = (value: string) => string | undefined

/** Writes a number of units as a decimal. */
export function unitsToText(units: number): string {
  const digits = String(Math.abs(units)).padStart(UNIT_DECIMALS + 1, '0')
  const integer = digits.slice(0, -UNIT_DECIMALS)
  const fraction = digits.slice(-UNIT_DECIMALS).replace(/0+$/, '')
  const sign = units < 0 ? '-' : ''
  return fraction === '' ? sign + integer : `${sign}${integer}.${fraction}`
}

/** The smallest number above `start` that prints differently from it. */
function nextBoundary(print: Print, start: number): number | undefined {
  const printedAtStart = print(unitsToText(start))
  const printsTheSame = (units: number): boolean => print(unitsToText(units)) === printedAtStart
  let distance = 1
  while (printsTheSame(start + distance)) {
    if (distance > WIDEST_STEP) return undefined
    distance *= 2
  }
  let same = start + Math.floor(distance / 2)
  let different = start + distance
  while (different - same > 1) {
    const middle = Math.floor((same + different) / 2)
    if (printsTheSame(middle)) same = middle
    else different = middle
  }
  return different
}

/** The step between the numbers just above 1 that the case can print, in units. A case that does not round has none. */
export function roundingStep(print: Print): number | undefined {
  if (print('1') === undefined) return undefined
  const first = nextBoundary(print, ONE)
  const second = first && nextBoundary(print, first)
  if (!first || !second) return undefined
  const step = Math.round((second - first) / FINEST_STEP) * FINEST_STEP
  return step > 0 ? step : undefined
}
