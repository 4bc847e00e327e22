/**
 * The Chinese calendar and its Korean twin, Dangi. Their eras are cycles of sixty years.
 *
 * ICU works the months out by astronomy, and Formatlab looks them up in a table. Compare
 * `ChineseCalendar::computeChineseFields()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/chnsecal.cpp
 */
import type { Supplement } from '../../locales/store.ts'
import { FormatlabError } from '../../support/errors.ts'
import { floorDiv, mod } from '../civil.ts'
import { lunarMonthLength, monthStarts, type Calendar } from './calendar.ts'

/** The Gregorian year that is each calendar's year 0. */
const EPOCH_YEARS = { chinese: -2637, dangi: -2333 }
const YEARS_IN_CYCLE = 60
/** The number of the cycle that began in 1984. */
const CURRENT_CYCLE = 78
/** Every year has thirteen months here. In a common year the last has no days. */
const MONTHS = 13

/**
 * A packed year has a bit for the length of each month, and its higher bits hold the position of its leap month, or 0.
 */
const leapMonthOf = (packedYear: number): number => packedYear >> MONTHS

function monthLengths(packedYear: number): number[] {
  const lengths = Array.from({ length: MONTHS }, (_, index) => lunarMonthLength(packedYear, index))
  if (!leapMonthOf(packedYear)) lengths[MONTHS - 1] = 0
  return lengths
}

export function lunisolarCalendar(section: 'chinese' | 'dangi', { calendarTables }: Supplement): Calendar {
  const [firstGregorianYear, firstDay, years] = calendarTables[section]
  const starts = monthStarts(firstDay, years.flatMap(monthLengths))
  const endOfTable = starts.at(-1)!
  const epochYear = EPOCH_YEARS[section]
  const firstYear = firstGregorianYear - epochYear
  // Both calendars count their cycles from the Chinese year 1.
  const startOfCycles = EPOCH_YEARS.chinese + 1 - epochYear

  function outOfRange(): never {
    const range = `${firstGregorianYear} to ${firstGregorianYear + years.length - 1}`
    throw new FormatlabError('unsupported', `Formatlab has the ${section} calendar for the years ${range}`)
  }

  return {
    section,
    dateOf(days) {
      const index = starts.findLastIndex((start) => start <= days)
      if (index < 0 || days >= endOfTable) outOfRange()
      return { year: firstYear + floorDiv(index, MONTHS), month: (index % MONTHS) + 1, day: days - starts[index]! + 1 }
    },
    daysOf(year, month, day) {
      const start = starts[(year - firstYear) * MONTHS + month - 1] ?? outOfRange()
      return start + day - 1
    },
    eraOf({ year }) {
      const elapsed = year - startOfCycles
      return { era: floorDiv(elapsed, YEARS_IN_CYCLE) + 1, year: mod(elapsed, YEARS_IN_CYCLE) + 1 }
    },
    yearOf: (year, cycle = CURRENT_CYCLE) => startOfCycles + (cycle - 1) * YEARS_IN_CYCLE + year - 1,
    relatedYear: (year) => year + epochYear,
    leapMonth: (year) => leapMonthOf(years[year - firstYear] ?? outOfRange()),
  }
}
