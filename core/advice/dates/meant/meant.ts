/**
 * Works out what the author of a wrong date pattern meant, in five steps:
 *
 * 1. `runs.ts` cuts the pattern into runs of letters, as its author saw it: `dd.mm.yyyy` has `dd`, `mm` and `yyyy`.
 * 2. `readings.ts` gives each run a meaning from one of the `habits.ts` of other libraries. A reading is one meaning for
 *    every run, and a slip is a run whose meaning is not the one that the dialect gives it.
 * 3. `sense.ts` keeps the readings that make a sensible date.
 * 4. `write.ts` writes each of those as a right pattern.
 * 5. `doubts.ts` says whether a single reading that is left can be trusted.
 */
import type { DatePattern } from '../../../parts/date-pattern.ts'
import type { DateDialect } from '../../../patterns/dialect.ts'
import { perObject } from '../../../support/cache.ts'
import { isConvertedByYii } from '../fields.ts'
import { isInDoubt } from './doubts.ts'
import {
  OWN_HABITS,
  readingWithoutSlips,
  readingsOf,
  slipCount,
  type Reading,
  type PatternAsWritten,
} from './readings.ts'
import { cutIntoRuns } from './runs.ts'
import { mayTouch, roleOf, UNPADDED } from './sense.ts'
import { rewrite, withRightClock } from './write.ts'

/** A right pattern that may have been meant. */
interface Candidate {
  text: string
  dialect: DateDialect
  /** False where the dialect lacks a field of the reading, so that `text` only comes close to what was meant. */
  isExact: boolean
  reading: Reading
}

interface Meant {
  /** The candidates, the likeliest first. No two of them print the same. */
  candidates: Candidate[]
  /** True where there is one candidate, and no doubt about it. */
  isSure: boolean
}

/** A longer pattern is more than a date, and is not worth the search. */
const MAX_LENGTH = 200

/** A field in another language's letters, such as the Swedish åååå or the Russian ГГГГ. */
const TRANSLATED_FIELD = /(?![A-Za-z])(\p{L})\1/u

/** The letters that people type in the wrong case in an ICU date: `m` for `M`, `Y` for `y`, and `D` for `d`. */
const WRONG_CASE_LETTERS = ['m', 'Y', 'D']

/** Gives two candidates the same key if they print the same. */
function printKey({ reading }: Candidate, dialect: DateDialect): string {
  const styles = reading.map(({ field: { unit, style } }) => {
    // A full year has four digits however it is padded, and ICU has only one field for AM or PM.
    const hasOneStyle = unit === 'year' || (unit === 'meridiem' && dialect === 'icu')
    return hasOneStyle ? unit : `${unit} ${style}`
  })
  return styles.join()
}

function asWritten(context: DatePattern): PatternAsWritten {
  const { text, dialect } = context.pattern
  const { runs, texts } = cutIntoRuns(context)
  return { text, dialect, runs, texts, isConvertedByYii: isConvertedByYii(context) }
}

/** Where a fix would write PHP's `p` for an offset, makes it write `P`, which prints `+00:00` in place of `Z`. */
function withoutLowercaseP(reading: Reading): Reading {
  return reading.map((run) => {
    const wouldWriteLowercaseP = run.isSlip && run.field.style === 'colonUtc'
    return wouldWriteLowercaseP ? { ...run, field: { ...run.field, style: 'colon' } } : run
  })
}

function candidatesOf(context: DatePattern, written: PatternAsWritten, readings: Reading[]): Candidate[] {
  // Only PHP 8 has `p`, and Yii does not convert it.
  const lacksLowercaseP = written.dialect === 'php' && (context.server.quirks.lacksP || written.isConvertedByYii)
  return readings.map((original) => {
    let reading = withRightClock(original, context.prints)
    if (lacksLowercaseP) reading = withoutLowercaseP(reading)
    return { ...rewrite(written, reading), dialect: written.dialect, reading }
  })
}

const fewestSlips = (readings: Reading[]): number => Math.min(...readings.map(slipCount))

/**
 * An ICU pattern of single letters, such as `Y-m-d`, may be a PHP pattern that lacks its `php:`. This gives the
 * candidates for it as a PHP pattern, if it is likelier as PHP than as ICU.
 */
function candidatesAsPhp(context: DatePattern, { runs }: PatternAsWritten, icuReadings: Reading[]): Candidate[] {
  const { dialect, text } = context.pattern
  const isAllSingle = runs.every(({ letters }) => letters.length === 1)
  if (dialect === 'php' || !isAllSingle || text.includes("'")) return []
  const phpContext = context.readAs('php')
  const writtenInPhp = asWritten(phpContext)
  const phpReadings = readingsOf(writtenInPhp)
  const hasLetterThatIcuLacks = runs.some(({ letters }) => 'ijnl'.includes(letters))
  const isLikelier = hasLetterThatIcuLacks || fewestSlips(phpReadings) < fewestSlips(icuReadings)
  return isLikelier ? candidatesOf(phpContext, writtenInPhp, phpReadings) : []
}

/**
 * Whether a reading as ICU explains the pattern as simply as a missing `php:` does. That is so only if its one slip is
 * a letter in the wrong case, as the `m` is in `d/m/y`.
 */
function rivalsPhp(reading: Reading): boolean {
  const [slip, ...others] = reading.filter(({ isSlip }) => isSlip)
  if (!slip || others.length > 0) return false
  return WRONG_CASE_LETTERS.includes(slip.letters) && slip.field.style === UNPADDED
}

function findMeant(context: DatePattern): Meant {
  const { text } = context.pattern
  if (text.length > MAX_LENGTH || TRANSLATED_FIELD.test(text)) return { candidates: [], isSure: false }
  const written = asWritten(context)
  const readings = readingsOf(written)
  const phpCandidates = readingWithoutSlips(written) ? [] : candidatesAsPhp(context, written, readings)
  const keptReadings = phpCandidates.length > 0 ? readings.filter(rivalsPhp) : readings
  const inOwnDialect = candidatesOf(context, written, keptReadings)
  // A single letter is too little to suggest another dialect first.
  const found = written.runs.length === 1 ? [...inOwnDialect, ...phpCandidates] : [...phpCandidates, ...inOwnDialect]
  // Of the candidates that print the same, only the first is kept.
  const keys = found.map((candidate) => printKey(candidate, written.dialect))
  const candidates = found.filter((_, index) => keys.indexOf(keys[index]!) === index)

  if (candidates.length !== 1) return { candidates, isSure: false }
  const { isExact, reading } = candidates[0]!
  return { candidates, isSure: isExact && !isInDoubt(context, reading) }
}

/** What the author of a pattern may have meant. Several rules ask this of one pattern, so the answer is kept. */
export const meantBy = perObject(findMeant)

/** Whether a pattern makes sense just as it is written. */
export function isRightAsWritten(context: DatePattern): boolean {
  const { candidates, isSure } = meantBy(context)
  return isSure && candidates[0]!.text === context.pattern.text
}

/**
 * Whether each run is a common field of the pattern's own dialect, and any two runs with nothing between them
 * are a pair that dates really have, as in `Ymd`. Other letters side by side are more likely a word.
 */
export function hasOnlyOwnFields(context: DatePattern): boolean {
  const { text, dialect } = context.pattern
  if (text.length > MAX_LENGTH) return false
  const { runs } = cutIntoRuns(context)
  const roles = runs.map(({ letters }) => {
    const [field] = OWN_HABITS[dialect](letters, text)
    return field && roleOf(field)
  })
  return roles.every((role, index) => {
    if (!role) return false
    const before = roles[index - 1]
    const touchesBefore = before && runs[index]!.gap === ''
    return !touchesBefore || mayTouch(before, role)
  })
}
