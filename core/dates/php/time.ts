/** What PHP's two date parsers find in text, and how PHP turns that into an instant. */
import {
  daysInMonth,
  floorDiv,
  mod,
  MONTH_NAMES,
  secondsFromWall,
  wallFromSeconds,
  type Instant,
  type WallTime,
} from '../civil.ts'
import { phpWallToUtc, type PhpZones } from '../zones/php-zones.ts'
import type { Zone } from '../zones/zone.ts'
import { applyRelative, type Amounts, type Relative } from './relative.ts'
import { checkedSeconds, fromEpoch } from './timestamp.ts'

export { checkedSeconds, fromEpoch }

/** The fields that a text gave, like timelib's `timelib_time`. */
export interface PhpTime extends Partial<Amounts> {
  zone?: Zone
  relative?: Relative
}

/** The server's zones and clock, which reading a date depends on. */
export interface ReadingContext {
  zones: PhpZones
  /** The zone of a text that names none. */
  zone: Zone
  now: () => Instant
  /** Lists of names to read in place of the English ones, from January and from Sunday. */
  names?: { months: string[][]; days: string[][] }
}

/** A date that was read from text. */
export interface Reading {
  instant: Instant
  zone: Zone
  /** The fields that the text itself gave. */
  parsedFields: PhpTime
  /**
   * All the fields, with the missing ones filled in. Overflow is not normalised, so 31 February is still 31 February.
   */
  wall: WallTime
  /** `wall` after the text's relative part, such as the name of a day, has moved it. */
  moved: WallTime
}

export const MIDNIGHT = { hour: 0, minute: 0, second: 0, micros: 0 }
export const EPOCH_DATE = { year: 1970, month: 1, day: 1 }
const MICROS_PER_SECOND = 1e6

/** Gives the relative part of a parsed time, and creates it if there is none yet. */
export function relativeOf(time: PhpTime): Relative {
  time.relative ??= { year: 0, month: 0, day: 0, hour: 0, minute: 0, second: 0, micros: 0, weekdayFrom: 'tomorrow' }
  return time.relative
}

/** The year that some digits mean. Two digits mean 1970 to 2069. */
export function fullYear(digits: string): number {
  const year = Number(digits)
  if (digits.length >= 4 || year >= 100) return year
  return year < 70 ? 2000 + year : 1900 + year
}

/** Says why these fields name no real date or time, or gives `undefined` if they name one. */
export function whyInvalid({ year, month, day, hour, minute, second }: WallTime): string | undefined {
  if (month < 1 || month > 12) return `there is no month ${month}`
  if (day < 1) return `there is no day ${day}`
  if (day > daysInMonth(year, month)) return `${MONTH_NAMES[month - 1]} ${year} has ${daysInMonth(year, month)} days`
  if (hour > 23 || minute > 59 || second > 59) return 'the clock runs from 00:00:00 to 23:59:59'
  return undefined
}

/**
 * Turns what a text gave into an instant. Missing fields come from the clock in the context's zone, even where the text
 * names another zone.
 *
 * Mirrors `php_date_initialize()`: https://github.com/php/php-src/blob/php-8.2.0/ext/date/php_date.c
 */
export function resolveTime(parsedFields: PhpTime, context: ReadingContext): Reading {
  const { year, month, day, hour, minute, second, relative, zone = context.zone } = parsedFields
  const { quirks } = context.zones
  const fields = [year, month, day, hour, minute, second]
  const needsClock = fields.includes(undefined) || relative !== undefined
  const now = needsClock ? context.now() : { seconds: 0, micros: 0 }
  const today = wallFromSeconds(now.seconds + context.zone.periodAt(now.seconds).offset)
  const wall = {
    year: year ?? today.year,
    month: month ?? today.month,
    day: day ?? today.day,
    hour: hour ?? today.hour,
    minute: minute ?? today.minute,
    second: second ?? today.second,
  }
  // The clock's microseconds are kept only by a text that gives no field at all.
  const defaultMicros = fields.some((field) => field !== undefined) ? 0 : now.micros
  const micros = (parsedFields.micros ?? defaultMicros) + (relative?.micros ?? 0)
  const moved = relative ? applyRelative(wall, relative, floorDiv(micros, MICROS_PER_SECOND), quirks) : wall
  const prefersEarlier = parsedFields.zone !== undefined && quirks.namedZoneIsEarlier
  const seconds = phpWallToUtc(zone, checkedSeconds(secondsFromWall(moved)), prefersEarlier)
  return {
    instant: { seconds: checkedSeconds(seconds), micros: mod(micros, MICROS_PER_SECOND) },
    zone,
    parsedFields,
    wall,
    moved,
  }
}
