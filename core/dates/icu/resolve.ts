/**
 * Works out a day, a time and an instant from the fields that were parsed.
 *
 * Mirrors `Calendar::computeTime()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/calendar.cpp
 */
import { ADAR_I, isHebrewLeapYear } from '../calendars/hebrew.ts'
import { DAY, floorDiv, HOUR, JULIAN_DAY_OF_1970, mod, weekdayOf } from '../civil.ts'
import { icuWallToUtc } from '../zones/icu-zones.ts'
import type { Zone } from '../zones/zone.ts'
import type { FieldName } from './field-name.ts'
import type { FieldParser } from './field-parser.ts'

/** The greatest year of an era in ICU's Gregorian calendar. */
const MAX_YEAR = 144_683
/** A year of two digits falls in the hundred years that began this many years ago. */
const TWO_DIGIT_YEARS_BACK = 80
const WEEK_FIELDS: FieldName[] = ['week', 'monthWeek', 'weekdayInMonth']

const latestYearField = (parser: FieldParser): FieldName | undefined =>
  parser.latest('year', 'weekYear', 'extendedYear')

/**
 * The year in the calendar's continuous count, which ignores eras. If the text has no year, it is the year of 1 January
 * 1970.
 */
function resolveYear(parser: FieldParser, century: number): number {
  const { calendar } = parser.dates
  const field = latestYearField(parser)
  if (!field) return calendar.dateOf(0).year
  const year = parser.get(field)! + century
  if (field !== 'year') return year
  if (year < 1 || year > MAX_YEAR) parser.reject('year', `there is no year ${year}`)
  return calendar.yearOf(year, parser.get('era'))
}

/** In digits, the months of a common Hebrew year are numbered without a gap for Adar I. */
function skipsAdarI(parser: FieldParser, year: number): boolean {
  const month = parser.fields.get('month')
  if (!month || parser.dates.calendar.section !== 'hebrew') return false
  return month.value >= ADAR_I && !isHebrewLeapYear(year) && /\d/.test(parser.text[month.start]!)
}

/** The month's position in its year. From a leap month on, the position is one more than the month's written number. */
function resolveMonth(parser: FieldParser, year: number): number {
  const { calendar } = parser.dates
  let month = parser.get('month') ?? 1
  if (skipsAdarI(parser, year)) month++
  // A leap month repeats the number of the month before it. In a year without one, `Infinity` is never reached.
  const leapMonth = calendar.leapMonth?.(year) || Infinity
  const isRepeated = month + 1 === leapMonth
  if (parser.isLeapMonth && !isRepeated) parser.reject('month', 'that year has no such leap month')
  if (month >= leapMonth || (parser.isLeapMonth && isRepeated)) month++
  const exists = month >= 1 && calendar.dateOf(calendar.daysOf(year, month, 1)).year === year
  if (!exists) parser.reject('month', `there is no month ${month}`)
  return month
}

/** ICU checks the day of the month and the day of the year even where another field decides the date. */
function checkDays(parser: FieldParser, year: number, month: number): void {
  const { calendar } = parser.dates
  const day = parser.get('day') ?? 1
  const monthLength = calendar.dateOf(calendar.daysOf(year, month + 1, 1) - 1).day
  if (day < 1) parser.reject('day', `there is no day ${day}`)
  if (day > monthLength) parser.reject('day', `that month has ${monthLength} days`)
  const yearDay = parser.get('yearDay') ?? 1
  const yearLength = calendar.daysOf(year + 1, 1, 1) - calendar.daysOf(year, 1, 1)
  if (yearDay < 1 || yearDay > yearLength) parser.reject('yearDay', `that year has no day ${yearDay}`)
}

/**
 * The field that decides the day, as ICU's `kDatePrecedence` ranks them. The field that was set last wins, but a week
 * beats a day only if the text also has a weekday.
 */
function decidingField(parser: FieldParser): FieldName {
  const hasWeekday = parser.fields.has('weekday')
  const complete = hasWeekday ? parser.latest('day', 'yearDay', ...WEEK_FIELDS) : parser.latest('day', 'yearDay')
  const field = complete ?? parser.latest(...WEEK_FIELDS, 'weekday')
  if (field) return field
  const isWeekYearAlone = latestYearField(parser) === 'weekYear' && !parser.fields.has('month')
  return isWeekYearAlone ? 'week' : 'day'
}

/** The day that the fields name, in days since 1970-01-01. `century` is added to the year. */
export function resolveDay(parser: FieldParser, century = 0): number {
  const julianDay = parser.get('julianDay')
  if (julianDay !== undefined) return julianDay - JULIAN_DAY_OF_1970

  const { calendar, weeks } = parser.dates
  const year = resolveYear(parser, century)
  const month = resolveMonth(parser, year)
  const yearStart = calendar.daysOf(year, 1, 1)
  const monthStart = calendar.daysOf(year, month, 1)
  checkDays(parser, year, month)

  const weekday = parser.get('weekday') ?? weeks.firstDay
  const dayInWeek = mod(weekday - weeks.firstDay, 7)
  const weeksBefore = (field: FieldName): number => (parser.get(field) ?? 1) - 1
  const decidedBy = decidingField(parser)
  parser.observer?.resolveMonth({ year, month, decidedBy })
  switch (decidedBy) {
    case 'day':
      return calendar.daysOf(year, month, parser.get('day') ?? 1)
    case 'yearDay':
      return yearStart + parser.get('yearDay')! - 1
    case 'week':
      return weeks.firstWeekStart(yearStart) + 7 * weeksBefore('week') + dayInWeek
    case 'monthWeek':
      return weeks.firstWeekStart(monthStart) + 7 * weeksBefore('monthWeek') + dayInWeek
    default: {
      const firstSuchWeekday = monthStart + mod(weekday - weekdayOf(monthStart), 7)
      return firstSuchWeekday + 7 * weeksBefore('weekdayInMonth')
    }
  }
}

/** As `resolveDay`, for a year of two digits. Its century depends on what day it is `today`. */
export function resolveDayNear(parser: FieldParser, today: number): number {
  const { calendar } = parser.dates
  const now = calendar.dateOf(today)
  const firstYear = calendar.eraOf(now).year - TWO_DIGIT_YEARS_BACK
  const twoDigits = parser.get(parser.latest('year', 'weekYear')!)!
  let century = floorDiv(firstYear, 100) * 100
  if (twoDigits < firstYear % 100) century += 100
  // The window of a hundred years starts on today's date, so an earlier day of its first year belongs a century later.
  const day = resolveDay(parser, century)
  const firstDay = calendar.daysOf(now.year - TWO_DIGIT_YEARS_BACK, now.month, now.day)
  const isInFirstYear = twoDigits === firstYear % 100
  return isInFirstYear && day < firstDay ? resolveDay(parser, century + 100) : day
}

/** The hour in the middle of a day period. Mirrors `DayPeriodRules::getMidPointForDayPeriod()`. */
function middleOfPeriod(parser: FieldParser, period: string): number {
  if (period === 'noon') return 12
  const byHour = parser.dates.periodsByHour()
  // A period starts at the hour that follows another period. The night may start at 21, although hour 0 is listed
  // first.
  const firstHour = byHour.findIndex((key, hour) => key === period && byHour.at(hour - 1) !== period)
  if (firstHour < 0) return 0
  const length = byHour.filter((key) => key === period).length
  return (firstHour + length / 2) % 24
}

/**
 * The hour of the 24-hour clock. A day period such as "in the evening" picks the half of the day that is nearer to it.
 */
function resolveHour(parser: FieldParser): number {
  const field = parser.latest('hour', 'hour12')
  // AM or PM after the hour makes ICU use the 12-hour clock, so `15:42 PM` loses its 15 and is read as 12:42.
  const isOverruled = !parser.typed && parser.latest('hour', 'pm') === 'pm'
  const hour =
    field === 'hour' && !isOverruled ? parser.get('hour')! : (parser.get('hour12') ?? 0) + (parser.get('pm') ? 12 : 0)
  if (!parser.period) return hour
  const middle = middleOfPeriod(parser, parser.period)
  if (!field) return middle
  const isUnambiguous = hour > 12 || (hour === 0 && parser.fields.has('hour'))
  if (isUnambiguous) return hour
  const morningHour = hour % 12
  const distance = morningHour + (parser.get('minute') ?? 0) / 60 - middle
  // The morning hour is meant if it lies within six hours of the middle of the period.
  return distance >= -6 && distance < 6 ? morningHour : morningHour + 12
}

const LAST_HOURS = { hour: 23, hour12: 11 }

/** A run of numbers such as `HHmm` lets an hour up to 24 through, which a strict calendar then refuses. */
function checkHours(parser: FieldParser): void {
  for (const name of ['hour', 'hour12'] as const) {
    const hour = parser.get(name) ?? 0
    if (hour > LAST_HOURS[name]) parser.reject(name, `that clock has no hour ${hour}`)
  }
}

/** The milliseconds since midnight. */
export function resolveMillis(parser: FieldParser): number {
  const valueOf = (name: FieldName): number => parser.get(name) ?? 0
  const latest = parser.latest('dayMillis', 'hour', 'hour12', 'pm', 'minute', 'second', 'millis')
  if (latest === 'dayMillis') return valueOf('dayMillis')
  if (!parser.lenient) checkHours(parser)
  const hour = resolveHour(parser)
  parser.observer?.resolveHour(hour)
  const minutes = hour * 60 + valueOf('minute')
  const seconds = minutes * 60 + valueOf('second')
  return seconds * 1000 + valueOf('millis')
}

/** The Unix timestamp of a wall time, in the zone that the text names or else in `defaultZone`. */
export function resolveTimestamp(parser: FieldParser, wall: number, defaultZone: Zone): number {
  const { zone = defaultZone, kind } = parser.zone ?? {}
  const seconds = icuWallToUtc(zone, wall)
  if (kind === 'standard' || kind === 'daylight') {
    // A name such as "Summer Time" settles the offset, even in winter.
    const { offset, saving } = zone.periodAt(seconds ?? wall)
    const standardOffset = offset - saving
    // If the zone is not on summer time at that date, a daylight name counts as one hour ahead.
    const namedSaving = kind === 'daylight' ? saving || HOUR : 0
    return wall - standardOffset - namedSaving
  }
  if (seconds !== undefined) return seconds
  parser.reject(parser.latest('hour', 'hour12') ?? 'day', `the clocks of ${zone.name} skip that time`)
  // A lenient parser takes the offset from before the clocks changed.
  return wall - zone.periodAt(wall - DAY).offset
}
