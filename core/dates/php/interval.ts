/** PHP's `DateInterval`: read from ISO 8601 text, or taken between two instants as `DateTime::diff()` does. */
import { FormatlabError, shown, valueSpan } from '../../support/errors.ts'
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

function borrowDays(interval: Interval, { year, month }: WallTime): void {
  for (let months = year * 12 + month - 1; interval.day < 0; interval.month--) {
    const borrowed = interval.invert ? months++ : --months
    interval.day += daysInMonth(floorDiv(borrowed, 12), mod(borrowed, 12) + 1)
  }
  interval.year += floorDiv(interval.month, 12)
  interval.month = mod(interval.month, 12)
}

/** `$from->diff($to)` with both in one zone. */
export function difference(from: Instant, to: Instant, zone: Zone): Interval {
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

  const days = end.day - start.day + floorDiv(time, DAY)
  const interval = {
    year: end.year - start.year,
    month: end.month - start.month,
    day: days,
    hour: 0,
    minute: 0,
    second: mod(time, 60),
    invert,
  }
  borrowDays(interval, invert ? start : end)
  const change = one.seconds > two.seconds ? 0 : clockChange(one, two)
  interval.hour = floorDiv(mod(time, DAY), 3600) - Math.trunc(change / 3600)
  interval.minute = floorDiv(mod(time, 3600), 60) - Math.trunc((change % 3600) / 60)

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
export function parseInterval(text: string): Interval {
  const parts = text
    .trim()
    .split('/', 5)
    .filter((part) => !/^R\d*$/.test(part))
  const periods = parts.map((part) => DESIGNATED.exec(part) ?? COMBINED.exec(part)).filter((match) => match !== null)
  const [start, end] = parts.map(endpoint).filter((instant) => instant !== undefined)
  const amounts = periods[0]?.slice(1).map((digits) => Number(digits ?? 0))
  if (periods.length + (start ? 1 : 0) + (end ? 1 : 0) === parts.length && !amounts?.some((amount) => amount >= 1e12)) {
    const [year = 0, month = 0, week = 0, day = 0, hour = 0, minute = 0, second = 0] = amounts ?? []
    if (amounts) return { year, month, day: week * 7 + day, hour, minute, second, invert: false }
    if (start && end) return difference(start, end, UTC)
  }
  throw new FormatlabError(
    'invalid-value',
    `${shown(text)} is not a duration: give seconds, or ISO 8601 text such as P1DT2H`,
    valueSpan(0, text.length),
  )
}
