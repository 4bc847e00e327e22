/**
 * The Islamic calendars: two that go by arithmetic, and those that go by a table of the moon.
 *
 * Mirrors `IslamicCalendar::monthStart()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/islamcal.cpp
 */
import type { Supplement } from '../../locales/store.ts'
import { floorDiv } from '../civil.ts'
import { byMonthStarts, lunarMonthLength, monthStarts, oneEra, type Calendar, type MonthStart } from './calendar.ts'
import { daysFromJulian } from './gregorian.ts'

/** The civil calendar starts on a Friday. Astronomers start it on the day before. */
const CIVIL_EPOCH = daysFromJulian(622, 7, 16)
const ASTRONOMICAL_EPOCH = CIVIL_EPOCH - 1
const DAYS_IN_COMMON_YEAR = 354
const MEAN_YEAR_LENGTH = 354.367
/** Months of 30 and 29 days take turns. */
const MEAN_MONTH_LENGTH = 29.5

function arithmeticMonthStart(epoch: number): MonthStart {
  return (year, month) => {
    // Eleven years in thirty have a leap day.
    const leapDays = floorDiv(3 + 11 * year, 30)
    return epoch + (year - 1) * DAYS_IN_COMMON_YEAR + leapDays + Math.ceil(MEAN_MONTH_LENGTH * (month - 1))
  }
}

/**
 * Islamic years are about 11 days shorter than Gregorian years. ICU approximates the drift: from 1397 on, the Gregorian
 * lead of 579 years shrinks by two in every 67 years, the first time after 33.
 */
const CYCLE = { firstYear: 1397, years: 67, half: 33, gregorianLead: 579 }

/**
 * The Gregorian year in which an Islamic year begins.
 *
 * Mirrors `gregoYearFromIslamicStart()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/calendar.cpp
 */
function relatedYear(year: number): number {
  const isForwards = year >= CYCLE.firstYear
  const distance = isForwards ? year - CYCLE.firstYear : CYCLE.firstYear - 1 - year
  const wholeCycles = floorDiv(distance, CYCLE.years)
  const rest = distance % CYCLE.years
  const cycle = isForwards ? wholeCycles : -wholeCycles - 1
  const isInSecondHalf = isForwards ? rest >= CYCLE.half : rest <= CYCLE.half
  const yearsGained = 2 * cycle + (isInSecondHalf ? 1 : 0)
  return year + CYCLE.gregorianLead - yearsGained
}

function islamicCalendar(start: MonthStart): Calendar {
  return { section: 'islamic', ...byMonthStarts(start, MEAN_YEAR_LENGTH), ...oneEra(), relatedYear }
}

const civilMonthStart = arithmeticMonthStart(CIVIL_EPOCH)

export const ISLAMIC_CIVIL = islamicCalendar(civilMonthStart)
export const ISLAMIC_TABULAR = islamicCalendar(arithmeticMonthStart(ASTRONOMICAL_EPOCH))

/** A calendar that follows the moon. Its table runs from 1300 to 1600 AH, and other years go by the civil calendar. */
export function observedIslamicCalendar([
  firstYear,
  firstDay,
  years,
]: Supplement['calendarTables']['islamic']): Calendar {
  const lengths = years.flatMap((year) => Array.from({ length: 12 }, (_, index) => lunarMonthLength(year, index)))
  const starts = monthStarts(firstDay, lengths)
  return islamicCalendar((year, month) => starts[(year - firstYear) * 12 + month - 1] ?? civilMonthStart(year, month))
}
