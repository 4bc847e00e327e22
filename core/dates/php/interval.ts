/** PHP's `DateInterval`: read from ISO 8601 text, or taken between two instants as `DateTime::diff()` does. */
import { FormatlabError, describeValue, valueSpan } from '../../support/errors.ts'
import type { PhpQuirks } from '../../releases/quirks.ts'
import {
  DAY,
  daysInMonth,
  floorDiv,
  mod,
  secondsFromWall,
  wallFromSeconds,
  type Instant,
  type WallTime,
} from '../civil.ts'
import { UTC } from '../zones/php-zones.ts'
import type { Period, Zone } from '../zones/zone.ts'

export const INTERVAL_UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const
export type IntervalUnit = (typeof INTERVAL_UNITS)[number]

export interface Interval extends Record<IntervalUnit, number> {
  invert: boolean
}

interface End extends Instant {
  period: Period
  local: number
}

/** What a change of clocks between the two ends takes off the wall-clock difference, in seconds. */
function clockChange(one: End, two: End): number {
  const shift = two.period.offset - one.period.offset
  const elapsed = two.seconds - one.seconds
  if (one.period.saving && !two.period.saving) return elapsed + shift < DAY ? shift : 0
  if (one.period.saving || !two.period.saving) return 0
  const { from } = two.period
  const dayLaterIsSkipped = one.seconds + DAY > from && one.seconds + DAY <= from + shift
  return !dayLaterIsSkipped && (elapsed + shift) % DAY > two.seconds - from ? shift : 0
}

/** `time` is the seconds between the two times of day. What is negative borrows from the next larger unit. */
function between(start: WallTime, end: WallTime, time: number, invert: boolean): Interval {
  let months = (end.year - start.year) * 12 + end.month - start.month
  let day = end.day - start.day + floorDiv(time, DAY)
  const base = invert ? start : end
  for (let lender = base.year * 12 + base.month - 1; day < 0; months--) {
    const borrowed = invert ? lender++ : --lender
    day += daysInMonth(floorDiv(borrowed, 12), mod(borrowed, 12) + 1)
  }
  const { hour, minute, second } = wallFromSeconds(time)
  return { year: floorDiv(months, 12), month: mod(months, 12), day, hour, minute, second, invert }
}

/** PHP does not carry this over, so an hour or a minute can end up negative. */
const withShift = (interval: Interval, shift: number): Interval => ({
  ...interval,
  hour: interval.hour + Math.trunc(shift / 3600),
  minute: interval.minute + Math.trunc((shift % 3600) / 60),
})

/** The fields are subtracted in UTC, and a change of clocks is made up for only in a span of about a day or more. */
function utcDifference(from: Instant, to: Instant, zone: Zone): Interval {
  const invert = (from.seconds - to.seconds || from.micros - to.micros) > 0
  const [one, two] = invert ? [to, from] : [from, to]
  const [before, after] = [zone.periodAt(one.seconds), zone.periodAt(two.seconds)]
  const [shift, elapsed] = [after.offset - before.offset, two.seconds - one.seconds]
  const gained = !before.saving && after.saving && elapsed >= DAY - shift ? shift : 0
  const time = mod(two.seconds, DAY) - mod(one.seconds, DAY) + gained - (two.micros < one.micros ? 1 : 0)
  const interval = between(wallFromSeconds(one.seconds), wallFromSeconds(two.seconds), time, invert)
  if (!before.saving || after.saving || elapsed < DAY) return interval
  return elapsed < DAY - shift ? { ...interval, day: interval.day - 1, hour: 24 } : withShift(interval, shift)
}

/** `$from->diff($to)` with both in one zone. */
export function difference(from: Instant, to: Instant, zone: Zone, quirks?: PhpQuirks): Interval {
  if (quirks?.differenceInUtc) return utcDifference(from, to, zone)
  const ends = [from, to].map((instant): End => {
    const period = zone.periodAt(instant.seconds)
    return { ...instant, period, local: instant.seconds + period.offset }
  }) as [End, End]
  let invert = (ends[0].local - ends[1].local || ends[0].micros - ends[1].micros) > 0
  const [one, two] = invert ? [ends[1], ends[0]] : ends
  const [start, end] = [wallFromSeconds(one.local), wallFromSeconds(two.local)]
  let time = mod(two.local, DAY) - mod(one.local, DAY)
  // In the hour that repeats, the earlier wall time can be the later instant.
  if (one.seconds > two.seconds) [time, invert] = [Math.abs(time - (two.period.offset - one.period.offset)), !invert]
  if (two.micros < one.micros) time--

  const interval = withShift(between(start, end, time, invert), one.seconds > two.seconds ? 0 : -clockChange(one, two))

  if (!one.period.saving === !two.period.saving && two.seconds - one.seconds >= DAY) {
    const near = zone.periodAt(two.seconds - two.period.offset)
    if (two.seconds >= near.from - (one.period.offset - near.offset) && two.seconds < near.from)
      Object.assign(interval, { day: interval.day - 1, hour: 24 })
  }
  return interval
}

const DESIGNATED =
  /^P(?=\d|T\d)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/
const COMBINED = /^P(\d{4})-(0\d|1[0-2])-()([0-2]\d|3[01])T([01]\d|2[0-4]):([0-5]\d):([0-5]\d)$/
const ENDPOINT = /^(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d):?(\d\d)Z$/

function endpoint(text: string): Instant | undefined {
  const [year, month = 1, day = 1, hour = 0, minute = 0, second = 0] = ENDPOINT.exec(text)?.slice(1).map(Number) ?? []
  return year === undefined
    ? undefined
    : { seconds: secondsFromWall({ year, month, day, hour, minute, second }), micros: 0 }
}

/** `new DateInterval($text)`: `P1DT2H`, `P0001-00-04T05:06:00`, or two of a start, an end and a period with `/` between. */
export function parseInterval(text: string, quirks?: PhpQuirks): Interval {
  const parts = text
    .trim()
    .split('/', 5)
    .filter((part) => !/^R\d*$/.test(part))
  const periods = parts.map((part) => DESIGNATED.exec(part) ?? COMBINED.exec(part)).filter((match) => match !== null)
  const [start, end] = parts.map(endpoint).filter((instant) => instant !== undefined)
  const amounts = periods[0]?.slice(1).map((digits) => Number(digits ?? 0))
  if (periods.length + (start ? 1 : 0) + (end ? 1 : 0) === parts.length && !amounts?.some((amount) => amount >= 1e12)) {
    const [year = 0, month = 0, week = 0, day = 0, hour = 0, minute = 0, second = 0] = amounts ?? []
    const dropsWeeks = quirks?.daysReplaceWeeks && periods[0]?.[4] !== undefined
    if (amounts) return { year, month, day: (dropsWeeks ? 0 : week * 7) + day, hour, minute, second, invert: false }
    if (start && end) return difference(start, end, UTC, quirks)
  }
  throw new FormatlabError(
    'invalid-value',
    `${describeValue(text)} is not a duration: give seconds, or ISO 8601 text such as P1DT2H`,
    valueSpan(0, text.length),
  )
}
