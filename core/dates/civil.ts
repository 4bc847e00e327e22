/** Arithmetic on the proleptic Gregorian calendar, in whole days since 1970-01-01, for any year that PHP can print. */

/** The lengths of a minute, an hour and a day, in seconds. */
export const MINUTE = 60
export const HOUR = 3600
export const DAY = 86_400

/** Division and remainder that round down, unlike `%`, so that times before 1970 need no special case. */
export const floorDiv = (a: number, b: number): number => Math.floor(a / b)
export const mod = (a: number, b: number): number => a - Math.floor(a / b) * b

/** Divides a number from 0 to 2^31 and drops the remainder. `| 0` keeps V8 on integer arithmetic, which is faster. */
export const intDiv = (a: number, b: number): number => (a / b) | 0

/** Changes the sign of a number. Unlike `-value`, it never gives `-0`. */
export const negated = (value: number): number => 0 - value

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
export const daysInMonth = (year: number, month: number): number =>
  month === 2 && isLeapYear(year) ? 29 : MONTH_LENGTHS[month - 1]!

// The conversions below start each year in March, which puts the leap day last. The method is Howard Hinnant's, and
// timelib uses it too, in `timelib_epoch_days_from_time()` and `timelib_unixtime2date()`:
// https://github.com/php/php-src/blob/php-8.2.0/ext/date/lib/tm2unixtime.c
// https://github.com/php/php-src/blob/php-8.2.0/ext/date/lib/unixtime2tm.c
const MARCH = 3
const DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468
const DAYS_IN_400_YEARS = 146_097
const DAYS_IN_100_YEARS = 36_524
const DAYS_IN_4_COMMON_YEARS = 1460
/** From March on, the lengths of the months repeat after five: 31, 30, 31, 30, 31. */
const DAYS_IN_5_MONTHS = 153

/** The days from 1 March to the start of a month, where March is month 0 and February is month 11. */
export const daysSinceMarch = (month: number): number => Math.floor((DAYS_IN_5_MONTHS * month + 2) / 5)

/** The days from 1970-01-01 to a date. Months and days out of range carry over, as they do in PHP. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const months = year * 12 + month - MARCH
  const years = Math.floor(months / 12)
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400)
  return years * 365 + leapDays + daysSinceMarch(months - years * 12) + day - (DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 + 1)
}

/** A date whose month and day count from 1. */
export interface CivilDate {
  year: number
  month: number
  day: number
}

/** The date that lies so many days after 1970-01-01. */
export function civilFromDays(days: number): CivilDate {
  // The calendar repeats in cycles of 400 years.
  const sinceYear0 = days + DAYS_FROM_MARCH_OF_YEAR_0_TO_1970
  const cycle = Math.floor(sinceYear0 / DAYS_IN_400_YEARS)
  const dayOfCycle = sinceYear0 - cycle * DAYS_IN_400_YEARS
  const leapDays =
    intDiv(dayOfCycle, DAYS_IN_4_COMMON_YEARS) -
    intDiv(dayOfCycle, DAYS_IN_100_YEARS) +
    intDiv(dayOfCycle, DAYS_IN_400_YEARS - 1)
  const yearOfCycle = intDiv(dayOfCycle - leapDays, 365)
  const dayOfYear = dayOfCycle - (365 * yearOfCycle + intDiv(yearOfCycle, 4) - intDiv(yearOfCycle, 100))
  const monthsSinceMarch = intDiv(5 * dayOfYear + 2, DAYS_IN_5_MONTHS)
  const month = ((monthsSinceMarch + MARCH - 1) % 12) + 1
  const marchYear = cycle * 400 + yearOfCycle
  return {
    year: month < MARCH ? marchYear + 1 : marchYear,
    month,
    day: dayOfYear - daysSinceMarch(monthsSinceMarch) + 1,
  }
}

/** The Julian day number of 1970-01-01. Astronomers, and ICU's `g`, count days in this way. */
export const JULIAN_DAY_OF_1970 = 2_440_588

/** The days of the week, as `weekdayOf` numbers them. */
export const WEEKDAY = { sunday: 0, monday: 1, tuesday: 2, wednesday: 3, thursday: 4, friday: 5, saturday: 6 }

/** The day of the week, from 0 for Sunday. 1970-01-01 was a Thursday. */
export const weekdayOf = (days: number): number => mod(days + WEEKDAY.thursday, 7)

/** The ISO 8601 week of a day. A week starts on Monday, and belongs to the year that holds its Thursday. */
export function isoWeek(days: number): { year: number; week: number } {
  const monday = days - mod(weekdayOf(days) - WEEKDAY.monday, 7)
  const thursday = monday + 3
  const { year } = civilFromDays(thursday)
  return { year, week: floorDiv(thursday - daysFromCivil(year, 1, 1), 7) + 1 }
}

/** What a calendar and a clock on the wall show, in no particular time zone. */
export interface WallTime extends CivilDate {
  hour: number
  minute: number
  second: number
}

/** The Unix timestamp that a wall time would have in UTC. */
export const secondsFromWall = (wall: WallTime): number =>
  daysFromCivil(wall.year, wall.month, wall.day) * DAY + wall.hour * HOUR + wall.minute * MINUTE + wall.second

/** The wall time in UTC of a Unix timestamp. For another zone, add its offset first. */
export function wallFromSeconds(seconds: number): WallTime {
  const days = Math.floor(seconds / DAY)
  const time = seconds - days * DAY
  const { year, month, day } = civilFromDays(days)
  return { year, month, day, hour: intDiv(time, HOUR), minute: intDiv(time, MINUTE) % 60, second: time % MINUTE }
}

/** A point in time at PHP's precision. */
export interface Instant {
  /** Whole seconds since 1970-01-01 in UTC. */
  seconds: number
  /** Microseconds after that second. They are never negative. */
  micros: number
}

export function instantFromMillis(millis: number): Instant {
  const seconds = Math.floor(millis / 1000)
  return { seconds, micros: Math.round((millis - seconds * 1000) * 1000) }
}

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ')
export const DAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

/** The texts `00` to `99`. Nearly every date needs several, so they are made once. */
const TWO_DIGITS = Array.from({ length: 100 }, (_, value) => String(value).padStart(2, '0'))
export const pad2 = (value: number): string => TWO_DIGITS[value] ?? String(value)
export const pad = (value: number, width: number): string => String(value).padStart(width, '0')
