/** What every calendar offers, and the parts that several calendars are built from. */
import { floorDiv, mod, type CivilDate } from '../civil.ts'

/** A calendar that ICU counts in. Days count from 1970-01-01, months from 1, and years do not restart with an era. */
export interface Calendar {
  /** The section of the locale data that names its months and eras. */
  section: string
  dateOf(days: number): CivilDate
  /** The reverse of `dateOf`. */
  daysOf(year: number, month: number, day: number): number
  /** The index of a date's era, and its year within that era. */
  eraOf(date: CivilDate): { era: number; year: number }
  /** The reverse of `eraOf`. The default is the current era. */
  yearOf(yearOfEra: number, era?: number): number
  /** The Gregorian year in which a year begins, as ICU's `Calendar::getRelatedYear()` reckons it. */
  relatedYear(year: number): number
  /**
   * The position of a year's leap month among its months, counted from 1, or 0 if the year has none. Only the Chinese
   * and Korean calendars have this method. Their leap month repeats the number of the month before it.
   */
  leapMonth?(year: number): number
}

/** Gives the first day of a month, in days since 1970-01-01. */
export type MonthStart = (year: number, month: number) => number

type Conversions = Pick<Calendar, 'dateOf' | 'daysOf'>
type Eras = Pick<Calendar, 'eraOf' | 'yearOf'>

/**
 * Derives both conversions from where the months start. `dateOf` guesses the year from its mean length, then searches.
 */
export function byMonthStarts(start: MonthStart, meanYearLength: number, monthsInYear = 12): Conversions {
  return {
    daysOf(year, month, day) {
      const carriedYears = floorDiv(month - 1, monthsInYear)
      return start(year + carriedYears, mod(month - 1, monthsInYear) + 1) + day - 1
    },
    dateOf(days) {
      let year = Math.floor((days - start(1, 1)) / meanYearLength) + 1
      while (start(year, 1) > days) year--
      while (start(year + 1, 1) <= days) year++
      let month = monthsInYear
      while (start(year, month) > days) month--
      return { year, month, day: days - start(year, month) + 1 }
    },
  }
}

/** Two eras like BC and AD. The second starts in `firstYear`, and the years before that count backwards. */
export const twoEras = (firstYear: number): Eras => ({
  eraOf: ({ year }) =>
    year >= firstYear ? { era: 1, year: year - firstYear + 1 } : { era: 0, year: firstYear - year },
  yearOf: (year, era) => (era === 0 ? firstYear - year : firstYear + year - 1),
})

/** A single era, whose years are ahead of the calendar's own count by `offset`. */
export const oneEra = (offset = 0): Eras => ({
  eraOf: ({ year }) => ({ era: 0, year: year + offset }),
  yearOf: (year) => year - offset,
})

/** The data stores a lunar year as one number, with a bit set for each month of 30 days. `index` counts from 0. */
export const lunarMonthLength = (packedYear: number, index: number): number => ((packedYear >> index) & 1 ? 30 : 29)

/** The first day of each of some consecutive months, followed by the day after the last month. */
export function monthStarts(firstDay: number, lengths: number[]): number[] {
  const starts = [firstDay]
  for (const length of lengths) starts.push(starts.at(-1)! + length)
  return starts
}
