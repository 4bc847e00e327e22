/**
 * The interval between two instants, as PHP's `DateTime::diff()` takes it.
 *
 * Mirrors `timelib_diff()`: https://github.com/php/php-src/blob/php-8.2.0/ext/date/lib/interval.c
 */
import type { PhpQuirks } from '../../releases/quirks.ts'
import {
  DAY,
  daysInMonth,
  floorDiv,
  HOUR,
  MINUTE,
  mod,
  wallFromSeconds,
  type Instant,
  type WallTime,
} from '../civil.ts'
import type { Period, Zone } from '../zones/zone.ts'

/** PHP's `DateInterval`. */
export interface Interval extends WallTime {
  /** Whether the interval runs backwards in time. */
  invert: boolean
}

/** One end of an interval. */
interface Endpoint extends Instant {
  period: Period
  /** The wall time, in seconds since 1970. */
  local: number
}

function endpointOf({ seconds, micros }: Instant, zone: Zone): Endpoint {
  const period = zone.periodAt(seconds)
  return { seconds, micros, period, local: seconds + period.offset }
}

const isSummer = ({ period }: Endpoint): boolean => period.saving !== 0

/** The seconds by which the clocks were put forward between two endpoints. It is negative if they were put back. */
const shiftBetween = (start: Endpoint, end: Endpoint): number => end.period.offset - start.period.offset

const timeOfDayDifference = (start: number, end: number): number => mod(end, DAY) - mod(start, DAY)

/**
 * Subtracts two dates field by field. `time` is the seconds between the two times of day. A field that comes out
 * negative borrows from the next larger one, as in `timelib_do_rel_normalize()`.
 */
export function subtract(start: WallTime, end: WallTime, time: number, invert: boolean): Interval {
  let months = (end.year - start.year) * 12 + end.month - start.month
  let day = end.day - start.day + floorDiv(time, DAY)
  // Days are borrowed from the months before the end. An inverted interval borrows from the start's month onwards.
  const monthsSinceYear0 = ({ year, month }: WallTime): number => year * 12 + month - 1
  let borrowedMonth = invert ? monthsSinceYear0(start) : monthsSinceYear0(end) - 1
  while (day < 0) {
    day += daysInMonth(floorDiv(borrowedMonth, 12), mod(borrowedMonth, 12) + 1)
    months--
    borrowedMonth += invert ? 1 : -1
  }
  const { hour, minute, second } = wallFromSeconds(time)
  return { year: floorDiv(months, 12), month: mod(months, 12), day, hour, minute, second, invert }
}

/** Adds seconds to the hours and minutes. PHP does not normalise the result, so either field can end up negative. */
const withShift = (interval: Interval, shift: number): Interval => ({
  ...interval,
  hour: interval.hour + Math.trunc(shift / HOUR),
  minute: interval.minute + Math.trunc((shift % HOUR) / MINUTE),
})

/** A day on which the clocks go back has 25 hours, so PHP can give 24 hours in place of the last day. */
const withLastDayInHours = (interval: Interval): Interval => ({ ...interval, day: interval.day - 1, hour: 24 })

/**
 * An older PHP subtracts the fields in UTC, and makes up for a change of clocks only in a span of about a day or more.
 */
function utcDifference(from: Endpoint, to: Endpoint): Interval {
  const invert = from.seconds === to.seconds ? from.micros > to.micros : from.seconds > to.seconds
  const start = invert ? to : from
  const end = invert ? from : to
  const shift = shiftBetween(start, end)
  const elapsed = end.seconds - start.seconds
  const entersSummer = !isSummer(start) && isSummer(end)
  const leavesSummer = isSummer(start) && !isSummer(end)

  let time = timeOfDayDifference(start.seconds, end.seconds)
  if (entersSummer && elapsed >= DAY - shift) time += shift
  if (end.micros < start.micros) time--
  const interval = subtract(wallFromSeconds(start.seconds), wallFromSeconds(end.seconds), time, invert)
  if (!leavesSummer || elapsed < DAY) return interval
  return elapsed < DAY - shift ? withLastDayInHours(interval) : withShift(interval, shift)
}

/** The seconds that a change of clocks between two endpoints takes off the difference of their wall clocks. */
function clockChange(start: Endpoint, end: Endpoint, quirks: PhpQuirks | undefined): number {
  if (isSummer(start) === isSummer(end)) return 0
  const shift = shiftBetween(start, end)
  const onWallClock = end.local - start.local
  const changedAt = end.period.from
  const isInLeftOverHours = onWallClock % DAY > end.seconds - changedAt
  if (isSummer(start)) {
    const counts = onWallClock < DAY || (quirks?.countsRepeatedHour && isInLeftOverHours)
    return counts ? shift : 0
  }
  // The start of summer time counts only if it falls in the hours that are left over after the whole days.
  const dayLater = start.seconds + DAY
  const dayLaterIsSkipped = dayLater > changedAt && dayLater <= changedAt + shift
  return isInLeftOverHours && !dayLaterIsSkipped ? shift : 0
}

/**
 * Whether an interval of a day or more, with both ends in summer time or both in standard time, ends just before the
 * clocks go back.
 */
function endsBeforeClockChange(start: Endpoint, end: Endpoint, zone: Zone): boolean {
  if (isSummer(start) !== isSummer(end) || end.seconds - start.seconds < DAY) return false
  const near = zone.periodAt(end.seconds - end.period.offset)
  const setBack = start.period.offset - near.offset
  return end.seconds >= near.from - setBack && end.seconds < near.from
}

/** Mirrors `timelib_diff_with_tzid()`, which subtracts what the wall clocks show. */
function wallClockDifference(from: Endpoint, to: Endpoint, zone: Zone, quirks: PhpQuirks | undefined): Interval {
  let invert = from.local === to.local ? from.micros > to.micros : from.local > to.local
  const start = invert ? to : from
  const end = invert ? from : to
  let time = timeOfDayDifference(start.local, end.local)
  // In the hour that repeats, the earlier wall time can be the later instant.
  const isReversed = start.seconds > end.seconds
  if (isReversed) {
    time = Math.abs(time - shiftBetween(start, end))
    invert = !invert
  }
  if (end.micros < start.micros) time--
  const interval = subtract(wallFromSeconds(start.local), wallFromSeconds(end.local), time, invert)
  if (isReversed) return interval
  if (endsBeforeClockChange(start, end, zone)) return withLastDayInHours(interval)
  return withShift(interval, -clockChange(start, end, quirks))
}

/** What `$from->diff($to)` gives when both are in one zone. */
export function difference(from: Instant, to: Instant, zone: Zone, quirks?: PhpQuirks): Interval {
  const first = endpointOf(from, zone)
  const second = endpointOf(to, zone)
  return quirks?.differenceInUtc ? utcDifference(first, second) : wallClockDifference(first, second, zone, quirks)
}
