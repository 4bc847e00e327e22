/**
 * The Hebrew calendar. Every year has thirteen numbered months here, but Adar I has no days in a common year.
 *
 * Mirrors `HebrewCalendar::startOfYear()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/hebrwcal.cpp
 */
import type { IcuQuirks } from '../../releases/quirks.ts'
import { floorDiv, mod } from '../civil.ts'
import { byMonthStarts, oneEra, type Calendar } from './calendar.ts'

const HESHVAN = 2
const KISLEV = 3
/** The leap month. */
export const ADAR_I = 6
export const ADAR = 7
/** In a leap year Adar is called Adar II. A locale lists that name after the other thirteen. */
export const INDEX_OF_ADAR_II = 13
/** Hebrew numerals leave the thousands out of a year: 5784 is written as 784. */
export const HEBREW_MILLENNIUM = 5000

/** The calendar measures time in parts of an hour (halakim), and here a day starts at noon. */
const PARTS_PER_HOUR = 1080
const PARTS_PER_DAY = 24 * PARTS_PER_HOUR
/** The time from one new moon to the next. */
const LUNAR_MONTH = { days: 29, parts: 12 * PARTS_PER_HOUR + 793 }
/** The time of day of the first new moon of the year 1. */
const FIRST_NEW_MOON = 11 * PARTS_PER_HOUR + 204
/** A new moon after these times postpones the new year, by the traditional rules called GaTaRaD and BeTUTaKPaT. */
const LATE_ON_TUESDAY = 15 * PARTS_PER_HOUR + 204
const LATE_ON_MONDAY = 21 * PARTS_PER_HOUR + 589

/** The count of days starts on a Monday. */
const MONDAY = 0
const TUESDAY = 1
/** A year never starts on a Wednesday, a Friday or a Sunday. */
const FORBIDDEN_WEEKDAYS = [2, 4, 6]

/** The days from the calendar's epoch to 1970-01-01. */
const DAYS_BEFORE_1970 = 2_092_590
/** A Hebrew year minus this is the year that ICU relates it to in the Gregorian calendar. */
const YEARS_AHEAD = 3760
const MEAN_YEAR_LENGTH = 365.2468
const MONTH_LENGTHS = [30, 29, 30, 29, 30, 30, 29, 30, 29, 30, 29, 30, 29]

/** Seven years in nineteen are leap years. */
export const isHebrewLeapYear = (year: number): boolean => mod(12 * year + 17, 19) >= 12

/** The first day of a year. It is the day of the new moon of Tishri, the first month, unless a rule postpones it. */
function newYear(year: number, quirks: IcuQuirks): number {
  // Nineteen years have 235 months.
  const monthsBefore = floorDiv(235 * year - 234, 19)
  const parts = monthsBefore * LUNAR_MONTH.parts + FIRST_NEW_MOON
  const timeOfDay = mod(parts, PARTS_PER_DAY)
  let day = monthsBefore * LUNAR_MONTH.days + floorDiv(parts, PARTS_PER_DAY)
  if (FORBIDDEN_WEEKDAYS.includes(mod(day, 7))) {
    day++
    if (!quirks.hebrewDelayedTwice) return day - DAYS_BEFORE_1970
  }
  // These two rules keep a common year from having 356 days, and a leap year from having 382.
  const weekday = mod(day, 7)
  if (weekday === TUESDAY && timeOfDay > LATE_ON_TUESDAY && !isHebrewLeapYear(year)) day += 2
  else if (weekday === MONDAY && timeOfDay > LATE_ON_MONDAY && isHebrewLeapYear(year - 1)) day++
  return day - DAYS_BEFORE_1970
}

function monthLength(year: number, month: number, yearLength: number): number {
  // A complete year has 355 or 385 days, and a deficient one has 353 or 383.
  const isComplete = yearLength % 10 === 5
  const isDeficient = yearLength % 10 === 3
  if (month === HESHVAN && isComplete) return 30
  if (month === KISLEV && isDeficient) return 29
  if (month === ADAR_I && !isHebrewLeapYear(year)) return 0
  return MONTH_LENGTHS[month - 1]!
}

export function hebrewCalendar(quirks: IcuQuirks): Calendar {
  function monthStart(year: number, month: number): number {
    let start = newYear(year, quirks)
    const yearLength = newYear(year + 1, quirks) - start
    for (let earlier = 1; earlier < month; earlier++) start += monthLength(year, earlier, yearLength)
    return start
  }
  return {
    section: 'hebrew',
    ...byMonthStarts(monthStart, MEAN_YEAR_LENGTH, MONTH_LENGTHS.length),
    ...oneEra(),
    relatedYear: (year) => year - YEARS_AHEAD,
  }
}
