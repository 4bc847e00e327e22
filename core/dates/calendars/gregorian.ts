/**
 * The Gregorian calendar, and those that differ from it only in how they count years.
 *
 * Mirrors `GregorianCalendar::handleComputeFields()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/gregocal.cpp
 */
import type { Supplement } from '../../locales/store.ts'
import { civilFromDays, daysFromCivil, daysSinceMarch, floorDiv, mod } from '../civil.ts'
import { byMonthStarts, oneEra, twoEras, type Calendar } from './calendar.ts'

const FIRST_GREGORIAN_DAY = daysFromCivil(1582, 10, 15)
/** 1 March of the Julian year 0, in days since 1970-01-01. */
const JULIAN_MARCH_OF_YEAR_0 = -719_470
const BUDDHIST_YEARS_AHEAD = 543
const FIRST_YEAR_OF_ROC = 1912

/** The days from 1970-01-01 to a date of the Julian calendar. As in `daysFromCivil`, years start in March here. */
export function daysFromJulian(year: number, month: number, day: number): number {
  const months = year * 12 + month - 3
  const years = floorDiv(months, 12)
  const leapDays = floorDiv(years, 4)
  return JULIAN_MARCH_OF_YEAR_0 + years * 365 + leapDays + daysSinceMarch(mod(months, 12)) + day - 1
}

const julian = byMonthStarts((year, month) => daysFromJulian(year, month, 1), 365.25)

/** ICU's Gregorian calendar is Julian before 15 October 1582. */
export const GREGORIAN: Calendar = {
  section: 'gregorian',
  dateOf: (days) => (days >= FIRST_GREGORIAN_DAY ? civilFromDays(days) : julian.dateOf(days)),
  daysOf(year, month, day) {
    const days = daysFromCivil(year, month, day)
    return days >= FIRST_GREGORIAN_DAY ? days : daysFromJulian(year, month, day)
  },
  ...twoEras(1),
  relatedYear: (year) => year,
}

export const BUDDHIST: Calendar = { ...GREGORIAN, section: 'buddhist', ...oneEra(BUDDHIST_YEARS_AHEAD) }

/** The calendar of the Republic of China, which is used in Taiwan. */
export const ROC: Calendar = { ...GREGORIAN, section: 'roc', ...twoEras(FIRST_YEAR_OF_ROC) }

/** A date as a number that sorts in order of time, such as 20190501. */
const sortKey = (year: number, month: number, day: number): number => year * 10_000 + month * 100 + day

/** A Japanese era can start on any day. A date before the first era counts as part of it. */
export function japaneseCalendar({ calendarTables }: Supplement): Calendar {
  const eraStarts = calendarTables.japanese
  const firstYearOf = (era: number): number => eraStarts[era]?.[0] ?? 1
  return {
    ...GREGORIAN,
    section: 'japanese',
    eraOf({ year, month, day }) {
      const latestBegun = eraStarts.findLastIndex((start) => sortKey(...start) <= sortKey(year, month, day))
      const era = Math.max(0, latestBegun)
      return { era, year: year - firstYearOf(era) + 1 }
    },
    yearOf: (year, era = eraStarts.length - 1) => firstYearOf(era) + year - 1,
  }
}
