/**
 * The ways to read the runs of a pattern so that it makes sense. Its author knew the dialect and slipped in a part, or
 * wrote the whole in another habit. Nothing is weighed here: every reading that makes sense counts.
 */
import { icu } from '../../../patterns/icu.ts'
import { php } from '../../../patterns/php.ts'
import type { Field, Style } from '../../../patterns/units.ts'
import { byDialect, doubledByYii, FOREIGN_HABITS, mistakenPhp, phpInCapitals, type Habit } from './habits.ts'
import type { Run } from './runs.ts'
import { makesSense, roleOf, type ReadRun } from './sense.ts'

export type Reading = ReadRun[]

export interface Written {
  text: string
  dialect: 'php' | 'icu'
  runs: Run[]
  /** True for a `php:` pattern that Yii hands to ICU. */
  isConverted: boolean
}

/** What the letters really mean in each dialect. */
export const OWN_HABITS = { php: byDialect(php), icu: byDialect(icu) }

const CALENDAR_YEAR: Field = { unit: 'year', style: 1 }

const isSameField = (a: Field, b: Field): boolean => a.unit === b.unit && a.style === b.style

/** Every choice of one meaning for each run that makes sense. */
function sensibleReadings({ text, dialect, runs }: Written, habit: Habit): Reading[] {
  let readings: Reading[] = [[]]
  for (const run of runs) {
    const [own] = OWN_HABITS[dialect](run.letters, text)
    const choices = habit(run.letters, text).map((field) => ({
      ...run,
      field,
      isSlip: !own || !isSameField(own, field),
    }))
    // To drop a role that is taken keeps the list short, however long the pattern is.
    readings = readings.flatMap((reading) =>
      choices
        .filter((choice) => !reading.some(({ field }) => roleOf(field) === roleOf(choice.field)))
        .map((choice) => [...reading, choice]),
    )
  }
  return readings.filter(makesSense)
}

/** The pattern as it stands, if it makes sense. */
export const ownReading = (written: Written): Reading | undefined =>
  sensibleReadings(written, OWN_HABITS[written.dialect])[0]

export const slipsOf = (reading: Reading): number => reading.filter(({ isSlip }) => isSlip).length

const slipsLess = (some: Reading, other: Reading): boolean =>
  slipsOf(some) < slipsOf(other) && some.every(({ isSlip }, index) => !isSlip || other[index]!.isSlip)

const leastChanged = (readings: Reading[]): Reading[] =>
  readings.filter((reading) => !readings.some((other) => slipsLess(other, reading)))

/** Readings that keep each letter that is right where it stands. */
function readingsInPart(written: Written, habits: Habit[]): Reading[] {
  const readings = habits.flatMap((habit) =>
    sensibleReadings(written, (letters, text) => {
      const own = OWN_HABITS[written.dialect](letters, text)
      const others = habit(letters, text).filter((field) => !own.some((kept) => isSameField(kept, field)))
      // ICU's Y is the commonest slip of all, and goes with any habit.
      const isWeekYear = written.dialect === 'icu' && letters === 'Y'
      return [...own, ...(isWeekYear ? [CALENDAR_YEAR] : others)]
    }),
  )
  return leastChanged(readings)
}

/** No habit writes minutes without their zero, so `H:m` is no right pattern of any. */
const padsMinutes = (reading: Reading): boolean =>
  reading.every(({ field }) => field.unit !== 'minute' || field.style !== 1)

/** How many digits the day and the month have, where they are numbers. */
function widthsOf(reading: Reading): Style[] {
  const styles = reading.filter(({ field }) => /^(day|month)$/.test(field.unit)).map(({ field }) => field.style)
  return styles.filter((style) => typeof style === 'number')
}

/**
 * Whether a whole reading takes a zero from one of PHP's own letters for no good reason. Whoever pads the month pads
 * the day too, as in `d/mm/yyyy`, and no habit has both the small `m` and the capitals of `d/m/YYYY`.
 */
function dropsZero(reading: Reading, inPart: Reading[]): boolean {
  const isEven = (widths: Style[]): boolean => widths.length === 2 && widths[0] === widths[1]
  const has = (spelling: RegExp): boolean => reading.some(({ letters }) => spelling.test(letters))
  const isOdd = new Set(widthsOf(reading)).size > 1 || (has(/^m$/) && has(/^YY/))
  return isOdd && inPart.some((other) => isEven(widthsOf(other)))
}

/** In an ICU pattern, such as `yyyy-MM-dd H:i`, every single letter may be PHP's if one of them has to be. */
function readingsWithPhpLetters(written: Written): Reading[] {
  const readings = FOREIGN_HABITS.flatMap((habit) =>
    sensibleReadings(written, (letters, text) =>
      letters.length === 1
        ? OWN_HABITS.php(letters, text)
        : [...OWN_HABITS.icu(letters, text), ...habit(letters, text)],
    ),
  )
  return leastChanged(readings.filter((reading) => reading.some(({ letters }) => /^[ijnlFgGm]$/.test(letters))))
}

/** A single `Y` and a single `m` are both slips in ICU, and together they are PHP's date. */
const hasPhpDate = ({ runs }: Written): boolean =>
  ['Y', 'm'].every((letter) => runs.some(({ letters }) => letters === letter))

/** The likeliest first. */
export function readingsOf(written: Written): Reading[] {
  const own = ownReading(written)
  if (own) return [own]

  const isPhp = written.dialect === 'php'
  const withPhpLetters = isPhp ? [] : readingsWithPhpLetters(written)
  const isAllSingle = written.runs.every(({ letters }) => letters.length === 1)
  if (withPhpLetters.length > 0 && hasPhpDate(written) && !isAllSingle) return withPhpLetters

  const nearHabits = isPhp ? [mistakenPhp] : [OWN_HABITS.php]
  const today = written.isConverted ? readingsInPart(written, [doubledByYii]) : []
  const inPart = readingsInPart(written, [...FOREIGN_HABITS, ...nearHabits])
  const foreign = FOREIGN_HABITS.flatMap((habit) => sensibleReadings(written, habit))
  const whole = [
    ...foreign.filter((reading) => padsMinutes(reading) && !(isPhp && dropsZero(reading, inPart))),
    ...(isPhp ? sensibleReadings(written, phpInCapitals) : withPhpLetters),
  ]
  const isMostlyForeign = inPart.every((reading) => 2 * slipsOf(reading) > reading.length)
  return isMostlyForeign ? [...today, ...whole, ...inPart] : [...today, ...inPart, ...whole]
}
