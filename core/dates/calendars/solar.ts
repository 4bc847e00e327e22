/** The solar calendars that have months of their own: Persian, Indian, Coptic and Ethiopic. */
import { daysFromCivil, floorDiv, isLeapYear } from '../civil.ts'
import { byMonthStarts, oneEra, twoEras, type Calendar } from './calendar.ts'
import { daysFromJulian } from './gregorian.ts'

/** The first day of the Persian year 1, in days since 1970-01-01. */
const PERSIAN_EPOCH = -492_268

/**
 * Mirrors `PersianCalendar::handleComputeMonthStart()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/persncal.cpp
 */
function persianMonthStart(year: number, month: number): number {
  // Eight years in 33 have a leap day, and the first six months have 31 days.
  const leapDays = floorDiv(8 * year + 21, 33)
  const longMonths = Math.min(month - 1, 6)
  return PERSIAN_EPOCH + 365 * (year - 1) + leapDays + 30 * (month - 1) + longMonths
}

export const PERSIAN: Calendar = {
  section: 'persian',
  ...byMonthStarts(persianMonthStart, 365.2424),
  ...oneEra(),
  relatedYear: (year) => year + 622,
}

const INDIAN_YEARS_BEHIND = 78

/** Mirrors `IndianToJD()`: https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/indiancal.cpp */
function indianMonthStart(year: number, month: number): number {
  // The year starts on 22 March. In a leap year it starts a day earlier, and its first month is a day longer.
  const gregorianYear = year + INDIAN_YEARS_BEHIND
  const march22 = daysFromCivil(gregorianYear, 3, 22)
  if (month === 1) return isLeapYear(gregorianYear) ? march22 - 1 : march22
  // The five months after the first have 31 days.
  const longMonths = Math.min(month - 2, 5)
  return march22 + 30 * (month - 1) + longMonths
}

export const INDIAN: Calendar = {
  section: 'indian',
  ...byMonthStarts(indianMonthStart, 365.2425),
  ...oneEra(),
  relatedYear: (year) => year + INDIAN_YEARS_BEHIND + 1,
}

/**
 * A year of twelve months of 30 days and a short thirteenth. The year 1 starts on 29 August of a Julian year.
 *
 * Mirrors `CECalendar::ceToJD()`: https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/cecal.cpp
 */
function alexandrianCalendar(section: string, firstJulianYear: number): Calendar {
  const epoch = daysFromJulian(firstJulianYear, 8, 29)
  const monthStart = (year: number, month: number): number =>
    epoch + 365 * (year - 1) + floorDiv(year, 4) + 30 * (month - 1)
  return {
    section,
    ...byMonthStarts(monthStart, 365.25, 13),
    ...twoEras(1),
    relatedYear: (year) => year + firstJulianYear,
  }
}

export const COPTIC = alexandrianCalendar('coptic', 284)

/** Ethiopia's earlier era, Amete Alem, counts from the creation of the world. */
const AMETE_ALEM_YEARS_AHEAD = 5500

export const ETHIOPIC: Calendar = {
  ...alexandrianCalendar('ethiopic', 8),
  eraOf: ({ year }) => (year > 0 ? { era: 1, year } : { era: 0, year: year + AMETE_ALEM_YEARS_AHEAD }),
}

export const ETHIOPIC_AMETE_ALEM: Calendar = {
  ...ETHIOPIC,
  section: 'ethiopic-amete-alem',
  ...oneEra(AMETE_ALEM_YEARS_AHEAD),
  relatedYear: (year) => ETHIOPIC.relatedYear(year) - AMETE_ALEM_YEARS_AHEAD,
}
