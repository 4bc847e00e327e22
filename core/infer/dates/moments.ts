/**
 * Finds the moments that an example may show, from the values of its fields. A pattern is then checked by printing
 * those moments and comparing with the example.
 */
import { DAY, daysFromCivil, daysInMonth, weekdayOf, type Instant } from '../../dates/civil.ts'
import type { Zone } from '../../dates/zones/zone.ts'
import type { DateField, Role } from './fields.ts'
import type { FieldValues } from './search.ts'

export interface Moment {
  instant: Instant
  zone: Zone
}

type Numbers = Partial<Record<Role, number>>

const range = (first: number, length: number): number[] => Array.from({ length }, (_, index) => first + index)

/** The calendar repeats after 28 years, so in one of these years any date falls on any weekday. */
const ANY_YEAR = range(2000, 28)
/** These days are in every month, and have each weekday once. */
const ANY_DAY = range(8, 7)
/** Only this many of the dates that fit an example are tried. */
const MAX_DATES = 2
const NOON = 12
const YEAR_OF_53_WEEKS = 2020
const HALF_A_YEAR = 182 * DAY

function possibleYears(year: number | undefined, fields: DateField[]): number[] {
  if (year === undefined) return ANY_YEAR
  return fields.some(({ isShortYear }) => isShortYear) ? [2000 + year, 1900 + year] : [year]
}

/** Days around a week of a year, in days since 1970. Locales count weeks differently, so printing picks among them. */
function daysNearWeek(week: number, year: number): number[] {
  const inFirstWeek = daysFromCivil(year, 1, 4)
  return range(inFirstWeek + 7 * (week - 2), 15)
}

/** Dates that fit, in days since 1970. What the example leaves out is varied until the weekday is right. */
function possibleDates(
  { year, quarter = 0, month: given, week, day, weekday }: Numbers,
  fields: DateField[],
): number[] {
  if (week !== undefined) return daysNearWeek(week, possibleYears(year ?? YEAR_OF_53_WEEKS, fields)[0]!)
  const month = given ?? quarter * 3 + 1
  const days = day === undefined ? ANY_DAY : [day]
  const dates = possibleYears(year, fields).flatMap((someYear) => {
    const existing = days.filter((someDay) => someDay <= daysInMonth(someYear, month))
    return existing.map((someDay) => daysFromCivil(someYear, month, someDay))
  })
  return dates.filter((date) => weekday === undefined || weekdayOf(date) === weekday).slice(0, MAX_DATES)
}

/** The times of day that fit, in seconds. The value of a name such as PM is an hour at which that name is printed. */
function possibleTimes(
  { hour: given, minute = 0, second = 0, meridiem = NOON }: Numbers,
  fields: DateField[],
): number[] {
  const hour = given ?? meridiem
  const hours = fields.some(({ isTwelveHour }) => isTwelveHour) ? [hour % 12, (hour % 12) + 12] : [hour]
  return hours.map((hour23) => hour23 * 3600 + minute * 60 + second)
}

/** The local times that fit the values, without a zone, as seconds since 1970. */
function wallTimes(values: FieldValues, fields: DateField[]): number[] {
  // Only the zone and the suffix have text for a value, and neither is read as a number.
  const numbers = values as Numbers
  const timesOfDay = possibleTimes(numbers, fields)
  const times = possibleDates(numbers, fields).flatMap((date) => timesOfDay.map((time) => date * DAY + time))
  // Without a month the dates fall in January. But the example may name a zone in summer, as "CEST" does.
  const mayBeSummer = values.zoneName !== undefined && values.month === undefined
  return mayBeSummer ? [...times, ...times.map((wall) => wall + HALF_A_YEAR)] : times
}

/** Whether the values name a day that their month does not have, as 30 February does. */
export function namesNoDay(values: FieldValues, fields: DateField[]): boolean {
  return possibleDates({ ...(values as Numbers), weekday: undefined }, fields).length === 0
}

/** The epoch seconds of a wall time. Where the clocks change that day, the offsets before and after are both tried. */
const epochSecondsOf = (wall: number, zone: Zone): number[] =>
  [wall - DAY, wall + DAY].map((nearby) => wall - zone.periodAt(nearby).offset)

/** The moments in these zones whose fields have these values. */
export function possibleMoments(values: FieldValues, fields: DateField[], zones: Zone[]): Moment[] {
  const micros = Number(values.fraction ?? 0)
  const walls = wallTimes(values, fields)
  return zones.flatMap((zone) => {
    const epochs = values.epoch === undefined ? walls.flatMap((wall) => epochSecondsOf(wall, zone)) : [values.epoch]
    return epochs.map((seconds) => ({ instant: { seconds: Number(seconds), micros }, zone }))
  })
}
