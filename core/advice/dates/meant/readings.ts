/**
 * Lists the sensible readings of a pattern, in the terms of `meant.ts`. The author either knew the dialect and slipped
 * in a few runs (a partial reading), or wrote the whole pattern in another library's habit (a whole reading).
 */
import type { DateDialect } from '../../../patterns/dialect.ts'
import { icu } from '../../../patterns/icu.ts'
import { php } from '../../../patterns/php.ts'
import type { Field, Style } from '../../../patterns/units.ts'
import { byDialect, doubledByYii, FOREIGN_HABITS, mistakenPhp, phpInCapitals, type Habit } from './habits.ts'
import type { PatternRuns } from './runs.ts'
import { makesSense, roleOf, UNPADDED, type ReadRun } from './sense.ts'

/** One meaning for each run of a pattern. */
export type Reading = ReadRun[]

/** A pattern as it was written, with the runs that it is cut into. */
export interface PatternAsWritten extends PatternRuns {
  text: string
  dialect: DateDialect
  /** True for a `php:` pattern that Yii hands to ICU. */
  isConvertedByYii: boolean
}

/** What the letters really mean in each dialect. */
export const OWN_HABITS = { php: byDialect(php), icu: byDialect(icu) }

const CALENDAR_YEAR: Field = { unit: 'year', style: UNPADDED }

const isSameField = (a: Field, b: Field): boolean => a.unit === b.unit && a.style === b.style

/** Tries every way to give each run one of its meanings in a habit, and keeps the readings that make sense. */
function sensibleReadings({ text, dialect, runs }: PatternAsWritten, habit: Habit): Reading[] {
  let readings: Reading[] = [[]]
  for (const run of runs) {
    const [own] = OWN_HABITS[dialect](run.letters, text)
    const choices = habit(run.letters, text).map((field) => ({
      ...run,
      field,
      isSlip: !own || !isSameField(own, field),
    }))
    // No date has a role twice. Dropping such readings at once keeps the list short, however long the pattern is.
    readings = readings.flatMap((reading) =>
      choices
        .filter((choice) => !reading.some(({ field }) => roleOf(field) === roleOf(choice.field)))
        .map((choice) => [...reading, choice]),
    )
  }
  return readings.filter(makesSense)
}

/** The reading without slips, in which each run means what the dialect says, if that reading makes sense. */
export const readingWithoutSlips = (written: PatternAsWritten): Reading | undefined =>
  sensibleReadings(written, OWN_HABITS[written.dialect])[0]

export const slipCount = (reading: Reading): number => reading.filter(({ isSlip }) => isSlip).length

/** Whether `reading` has fewer slips than `other`, and each of them is a slip in `other` too. */
function changesLess(reading: Reading, other: Reading): boolean {
  if (slipCount(reading) >= slipCount(other)) return false
  return reading.every(({ isSlip }, index) => !isSlip || other[index]!.isSlip)
}

const leastChanged = (readings: Reading[]): Reading[] =>
  readings.filter((reading) => !readings.some((other) => changesLess(other, reading)))

/** The readings in which the author knew the dialect, and used one of `habits` for only some of the runs. */
function partialReadings(written: PatternAsWritten, habits: Habit[]): Reading[] {
  const readings = habits.flatMap((habit) =>
    sensibleReadings(written, (letters, text) => {
      const own = OWN_HABITS[written.dialect](letters, text)
      // ICU's `Y` (the week's year) in place of `y` is the commonest slip of all, so it is allowed in every habit.
      if (written.dialect === 'icu' && letters === 'Y') return [...own, CALENDAR_YEAR]
      const others = habit(letters, text).filter((field) => !own.some((kept) => isSameField(kept, field)))
      return [...own, ...others]
    }),
  )
  return leastChanged(readings)
}

/** Nobody wants minutes without a leading zero, so a reading of `H:m` that would print 9:05 as 9:5 is dropped. */
const padsMinutes = (reading: Reading): boolean =>
  reading.every(({ field }) => field.unit !== 'minute' || field.style !== UNPADDED)

/** How many digits the day and the month have, where they are numbers. */
function widthsOf(reading: Reading): Style[] {
  const styles = reading.filter(({ field }) => /^(day|month)$/.test(field.unit)).map(({ field }) => field.style)
  return styles.filter((style) => typeof style === 'number')
}

/**
 * Whether a reading in a foreign habit would needlessly take the leading zero from PHP's `d` or `m`. In `d/mm/yyyy` a
 * spreadsheet's `d` has no zero, but a `partial` reading that pads both the day and the month is likelier.
 */
function dropsZero(reading: Reading, partial: Reading[]): boolean {
  const has = (spelling: RegExp): boolean => reading.some(({ letters }) => spelling.test(letters))
  // Whoever pads the month pads the day too, so the `d` of `d/mm/yyyy` is PHP's.
  const hasUnevenWidths = new Set(widthsOf(reading)).size > 1
  // No library has both the small `m` and the capitals of `d/m/YYYY`.
  const mixesCases = has(/^m$/) && has(/^YY/)
  if (!hasUnevenWidths && !mixesCases) return false
  return partial.map(widthsOf).some((widths) => widths.length === 2 && widths[0] === widths[1])
}

/** The single letters that are common in PHP, and that ICU lacks or hardly ever has by themselves. */
const TYPICAL_OF_PHP = /^[ijnlFgGm]$/

/**
 * The readings of an ICU pattern that mixes in PHP's letters, such as `yyyy-MM-dd H:i`. If one single letter is typical
 * of PHP, all the single letters are read as PHP's.
 */
function readingsWithPhpLetters(written: PatternAsWritten): Reading[] {
  const readings = FOREIGN_HABITS.flatMap((habit) =>
    sensibleReadings(written, (letters, text) =>
      letters.length === 1
        ? OWN_HABITS.php(letters, text)
        : [...OWN_HABITS.icu(letters, text), ...habit(letters, text)],
    ),
  )
  return leastChanged(readings.filter((reading) => reading.some(({ letters }) => TYPICAL_OF_PHP.test(letters))))
}

/**
 * Whether the pattern has a single `Y` and a single `m`. They are PHP's year and month, but ICU's week year
 * and minute.
 */
const hasPhpDate = ({ runs }: PatternAsWritten): boolean =>
  ['Y', 'm'].every((letter) => runs.some(({ letters }) => letters === letter))

/** The readings in which the whole pattern is written in one foreign habit. */
function wholeReadings(written: PatternAsWritten, partial: Reading[]): Reading[] {
  const readings = FOREIGN_HABITS.flatMap((habit) => sensibleReadings(written, habit)).filter(padsMinutes)
  if (written.dialect === 'icu') return readings
  return [...readings.filter((reading) => !dropsZero(reading, partial)), ...sensibleReadings(written, phpInCapitals)]
}

/** Every reading of a pattern that makes sense, the likeliest first. */
export function readingsOf(written: PatternAsWritten): Reading[] {
  const own = readingWithoutSlips(written)
  if (own) return [own]

  const isPhp = written.dialect === 'php'
  const withPhpLetters = isPhp ? [] : readingsWithPhpLetters(written)
  const isAllSingle = written.runs.every(({ letters }) => letters.length === 1)
  if (withPhpLetters.length > 0 && hasPhpDate(written) && !isAllSingle) return withPhpLetters

  // A doubled letter that happens to print well through Yii, as in `php:d mm Y`, is the likeliest reading of all.
  const asYiiPrints = written.isConvertedByYii ? partialReadings(written, [doubledByYii]) : []
  const phpHabit = isPhp ? mistakenPhp : OWN_HABITS.php
  const partial = partialReadings(written, [...FOREIGN_HABITS, phpHabit])
  const whole = [...wholeReadings(written, partial), ...withPhpLetters]
  const isMostlyForeign = partial.every((reading) => slipCount(reading) > reading.length / 2)
  return isMostlyForeign ? [...asYiiPrints, ...whole, ...partial] : [...asYiiPrints, ...partial, ...whole]
}
