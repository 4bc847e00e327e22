/**
 * Reads PHP's `DateInterval` from ISO 8601 text.
 *
 * Mirrors `timelib_strtointerval()`: https://github.com/php/php-src/blob/php-8.2.0/ext/date/lib/parse_iso_intervals.re
 */
import type { PhpQuirks } from '../../releases/quirks.ts'
import { FormatlabError, describeValue, valueSpan } from '../../support/errors.ts'
import { secondsFromWall, type Instant } from '../civil.ts'
import { UTC } from '../zones/php-zones.ts'
import { difference, type Interval } from './difference.ts'

export { difference, type Interval }

export const INTERVAL_UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const
export type IntervalUnit = (typeof INTERVAL_UNITS)[number]

/** The digits that a text has for each unit. */
type Groups = Partial<Record<IntervalUnit | 'week', string>>

/** A period with a letter after each amount, such as `P1Y2M3W4DT5H6M7S`. */
const DESIGNATED_PERIOD =
  /^P(?=\d|T\d)(?:(?<year>\d+)Y)?(?:(?<month>\d+)M)?(?:(?<week>\d+)W)?(?:(?<day>\d+)D)?(?:T(?=\d)(?:(?<hour>\d+)H)?(?:(?<minute>\d+)M)?(?:(?<second>\d+)S)?)?$/
/** A period that is written like a date, such as `P0001-00-04T05:06:00`. */
const COMBINED_PERIOD =
  /^P(?<year>\d{4})-(?<month>0\d|1[0-2])-(?<day>[0-2]\d|3[01])T(?<hour>[01]\d|2[0-4]):(?<minute>[0-5]\d):(?<second>[0-5]\d)$/
/** A start or an end, such as `2024-03-01T13:00:00Z`. */
const ENDPOINT = /^(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d):?(\d\d)Z$/
/** A count of repeats, such as `R4`, which a `DateInterval` ignores. */
const RECURRENCES = /^R\d*$/
/** Bounds the work on bad input. A valid text has fewer parts between its slashes. */
const MAX_PARTS = 5
/** PHP reads at most twelve digits of an amount. */
const AMOUNT_LIMIT = 1e12

const matchPeriod = (text: string): Groups | undefined =>
  (DESIGNATED_PERIOD.exec(text) ?? COMBINED_PERIOD.exec(text))?.groups

function readEndpoint(text: string): Instant | undefined {
  const match = ENDPOINT.exec(text)
  if (!match) return undefined
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = match.slice(1).map(Number)
  return { seconds: secondsFromWall({ year, month, day, hour, minute, second }), micros: 0 }
}

function intervalOfPeriod(period: Groups, quirks?: PhpQuirks): Interval | undefined {
  if (Object.values(period).some((digits) => Number(digits) >= AMOUNT_LIMIT)) return undefined
  const amount = (unit: keyof Groups): number => Number(period[unit] ?? 0)
  const dropsWeeks = quirks?.daysReplaceWeeks && period.day !== undefined
  const weeks = dropsWeeks ? 0 : amount('week')
  return {
    year: amount('year'),
    month: amount('month'),
    day: weeks * 7 + amount('day'),
    hour: amount('hour'),
    minute: amount('minute'),
    second: amount('second'),
    invert: false,
  }
}

function readInterval(text: string, quirks?: PhpQuirks): Interval | undefined {
  const parts = text
    .trim()
    .split('/', MAX_PARTS)
    .filter((part) => !RECURRENCES.test(part))
  const periods = parts.map(matchPeriod).filter((period) => period !== undefined)
  const endpoints = parts.map(readEndpoint).filter((instant) => instant !== undefined)
  const hasUnreadPart = periods.length + endpoints.length < parts.length
  if (hasUnreadPart || endpoints.length > 2) return undefined
  if (periods[0]) return intervalOfPeriod(periods[0], quirks)
  const [start, end] = endpoints
  return start && end ? difference(start, end, UTC, quirks) : undefined
}

/**
 * What `new DateInterval($text)` gives for a period such as `P1DT2H`, or for a range such as `start/end` or
 * `start/period`.
 */
export function parseInterval(text: string, quirks?: PhpQuirks): Interval {
  const interval = readInterval(text, quirks)
  if (interval) return interval
  throw new FormatlabError(
    'invalid-value',
    `${describeValue(text)} is not a duration: give seconds, or ISO 8601 text such as P1DT2H`,
    valueSpan(0, text.length),
  )
}
