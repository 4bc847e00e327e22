/** Arithmetic on the proleptic Gregorian calendar, in whole days since 1970-01-01, for any year that PHP can print. */

export const DAY = 86_400

export const floorDiv = (a: number, b: number): number => Math.floor(a / b)
export const mod = (a: number, b: number): number => a - Math.floor(a / b) * b

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
export const daysInMonth = (year: number, month: number): number =>
  month === 2 && isLeapYear(year) ? 29 : MONTH_LENGTHS[month - 1]!

/** Months and days out of range carry over, as they do in PHP. */
export function daysFromCivil(year: number, month: number, day: number): number {
  // Counting years from March puts the leap day last.
  const months = year * 12 + month - 3
  const years = Math.floor(months / 12)
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400)
  return years * 365 + leapDays + Math.floor((153 * (months - years * 12) + 2) / 5) + day - 719_469
}

export interface CivilDate {
  year: number
  month: number
  day: number
}

export function civilFromDays(days: number): CivilDate {
  const shifted = days + 719_468
  const cycle = Math.floor(shifted / 146_097)
  const inCycle = (shifted - cycle * 146_097) | 0
  const years = ((inCycle - ((inCycle / 1460) | 0) + ((inCycle / 36_524) | 0) - ((inCycle / 146_096) | 0)) / 365) | 0
  const inYear = inCycle - (365 * years + (years >> 2) - ((years / 100) | 0))
  const fromMarch = ((5 * inYear + 2) / 153) | 0
  const month = fromMarch < 10 ? fromMarch + 3 : fromMarch - 9
  return {
    year: years + cycle * 400 + (month <= 2 ? 1 : 0),
    month,
    day: inYear - (((153 * fromMarch + 2) / 5) | 0) + 1,
  }
}

/** 0 is Sunday. */
export const weekdayOf = (days: number): number => mod(days + 4, 7)

export function isoWeek(days: number): { year: number; week: number } {
  const thursday = days - mod(days + 3, 7) + 3
  const { year } = civilFromDays(thursday)
  return { year, week: floorDiv(thursday - daysFromCivil(year, 1, 1), 7) + 1 }
}

export interface WallTime extends CivilDate {
  hour: number
  minute: number
  second: number
}

export const secondsFromWall = (t: WallTime): number =>
  daysFromCivil(t.year, t.month, t.day) * DAY + t.hour * 3600 + t.minute * 60 + t.second

export function wallFromSeconds(seconds: number): WallTime {
  const days = Math.floor(seconds / DAY)
  const time = seconds - days * DAY
  const { year, month, day } = civilFromDays(days)
  return { year, month, day, hour: (time / 3600) | 0, minute: ((time / 60) | 0) % 60, second: time % 60 }
}

/** A point in time at PHP's precision. `micros` is never negative. */
export interface Instant {
  seconds: number
  micros: number
}

export function instantFromMillis(millis: number): Instant {
  const seconds = Math.floor(millis / 1000)
  return { seconds, micros: Math.round((millis - seconds * 1000) * 1000) }
}

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ')
export const DAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

const TWO_DIGITS = Array.from({ length: 100 }, (_, n) => String(n).padStart(2, '0'))
export const pad2 = (n: number): string => TWO_DIGITS[n] ?? String(n)
export const pad = (n: number, width: number): string => String(n).padStart(width, '0')
