/** Awkward values for a case that prints a number. */
import { ONE, roundingStep, unitsToText, type Print } from './precision.ts'
import type { AwkwardValue } from './value.ts'

const ANY_NUMBERS: AwkwardValue[] = [
  { value: '0', why: 'Zero' },
  { value: '-1234.5', why: 'Negative' },
  { value: '0.000012', why: 'Tiny' },
  { value: '1234567890123', why: 'Huge: 13 digits' },
  { value: '9007199254740993', why: 'The first integer that a float cannot hold' },
  { value: '1,5', why: 'A decimal comma, which PHP does not read' },
]

const ORDINALS: AwkwardValue[] = [
  { value: '1', why: '1st in English' },
  { value: '11', why: 'Ends in 1, but is 11th in English' },
  { value: '22', why: '22nd in English' },
  { value: '113', why: 'Ends in 3, but is 113th in English' },
]

const SIZES: AwkwardValue[] = [
  { value: '1000', why: 'A kilobyte, but short of a kibibyte' },
  { value: '1024', why: 'A kibibyte exactly' },
  { value: '1048575', why: 'One byte short of a mebibyte' },
]

const PERCENTAGE: AwkwardValue = { value: '45', why: 'A percentage that is multiplied by 100 already' }

/** Names the two neighbours of a tie as the case prints them, which for a percent is not as they are passed. */
function tieAbove(print: Print, lower: number, step: number): AwkwardValue[] {
  const below = print(unitsToText(lower))
  const above = print(unitsToText(lower + step))
  if (below === undefined || above === undefined || below === above) return []
  return [{ value: unitsToText(lower + step / 2), why: `A tie between ${below} and ${above}` }]
}

/** A number just below `limit`, if the case rounds it up to that, so that every digit changes. */
function roundedUpTo(print: Print, limit: number, sliver: number): AwkwardValue[] {
  const value = unitsToText(limit - sliver)
  const printed = print(unitsToText(limit))
  return printed !== undefined && print(value) === printed ? [{ value, why: `Just rounds up to ${printed}` }] : []
}

/** A number just below the next step, if the case does not round it up to that. */
function cutOff(print: Print, lower: number, step: number): AwkwardValue[] {
  const value = unitsToText(lower + step - step / 10)
  if (print(value) !== print(unitsToText(lower))) return []
  return [{ value, why: `Nearly ${print(unitsToText(lower + step))}, but it is cut off` }]
}

/** Significant digits and scientific notation never round a number to zero, and so have no minus zero. */
function minusZero(print: Print, sliver: number): AwkwardValue[] {
  if (print(unitsToText(sliver)) !== print('0')) return []
  return [{ value: unitsToText(-sliver), why: 'Just below zero: it may print as minus zero' }]
}

function valuesAtStep(print: Print): AwkwardValue[] {
  const step = roundingStep(print)
  if (step === undefined) return []
  const nearOne = Math.floor(ONE / step) * step
  const sliver = Math.min(step, ONE) / 10
  // Two ties in a row tell the ways of rounding apart, since one has its even neighbour below and the other above.
  const ties = [nearOne, nearOne + step, -(nearOne + step)].flatMap((lower) => tieAbove(print, lower, step))
  const carries = [ONE, 1000 * ONE].flatMap((limit) => roundedUpTo(print, limit, sliver))
  return [...cutOff(print, nearOne, step), ...ties, ...minusZero(print, sliver), ...carries]
}

/** `formatName` is empty for a number pattern that PHP runs without Yii. */
export function awkwardNumbers(print: Print, formatName: string): AwkwardValue[] {
  // An ordinal is of a whole number, so it has no step to round to.
  if (formatName === 'ordinal') return [...ORDINALS, { value: '1.5', why: 'A fraction' }, ...ANY_NUMBERS]
  return [...(formatName === 'percent' ? [PERCENTAGE] : []), ...valuesAtStep(print), ...ANY_NUMBERS]
}

/** A size is rounded in its unit, so its ties are sought in kilobytes, each of which has `base` bytes. */
export function awkwardSizes(printBytes: Print, base: number): AwkwardValue[] {
  const toBytes = (kilobytes: string): string => String(Number(kilobytes) * base)
  const print: Print = (kilobytes) => printBytes(toBytes(kilobytes))
  const step = roundingStep(print)
  if (step === undefined) return [...SIZES, ...ANY_NUMBERS]
  // With one decimal, 1.25 and 1.75 are ties that a float holds exactly. Each further decimal halves their fractions.
  const decimals = Math.round(Math.log10(ONE / step))
  const exactTies = [1, 3].map((odd) => ONE + (odd * ONE) / 2 ** (decimals + 1))
  const ties = exactTies.flatMap((tie) => tieAbove(print, tie - step / 2, step))
  return [...SIZES, ...ties.map(({ value, why }) => ({ value: toBytes(value as string), why })), ...ANY_NUMBERS]
}
