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

/** Further values for some of the formats, by the format's name. */
const BY_FORMAT = new Map([
  ['ordinal', ORDINALS],
  ['size', SIZES],
  ['shortSize', SIZES],
  ['percent', [{ value: '45', why: 'A percentage that is multiplied by 100 already' }]],
])

/** Two ties in a row tell the ways of rounding apart, since one has its even neighbour below and the other above. */
function valuesAtStep(step: number): AwkwardValue[] {
  const [, stepFraction = ''] = unitsToText(step).split('.')
  const written = (units: number): string => unitsToText(units, stepFraction.length)
  const tieAbove = (lower: number): AwkwardValue => ({
    value: unitsToText(lower + step / 2),
    why: `A tie between ${written(lower)} and ${written(lower + step)}`,
  })
  const nearOne = Math.floor(ONE / step) * step
  const sliver = Math.min(step, ONE) / 10
  return [
    tieAbove(nearOne),
    tieAbove(nearOne + step),
    tieAbove(-(nearOne + step)),
    { value: unitsToText(-sliver), why: 'Just below zero: it may print as minus zero' },
    { value: unitsToText(1000 * ONE - sliver), why: 'Just below 1000: rounding up adds a digit' },
  ]
}

/** `formatName` is empty for a number pattern that PHP runs without Yii. */
export function awkwardNumbers(print: Print, formatName: string): AwkwardValue[] {
  const step = roundingStep(print)
  const ties = step === undefined ? [] : valuesAtStep(step)
  return [...(BY_FORMAT.get(formatName) ?? []), ...ties, ...ANY_NUMBERS]
}
