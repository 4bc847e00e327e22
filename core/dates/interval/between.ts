/**
 * The interval between two dates, each in a zone of its own, with the days in all and the microseconds.
 *
 * Mirrors `timelib_diff()` and `timelib_diff_days()`:
 * https://github.com/php/php-src/blob/php-8.2.0/ext/date/lib/interval.c
 */
import type { PhpQuirks } from '../../releases/quirks.ts'
import { DAY, floorDiv, mod, wallFromSeconds } from '../civil.ts'
import { difference, subtract, type Interval } from '../php/difference.ts'
import type { Reading } from '../php/time.ts'
import { UTC } from '../zones/php-zones.ts'
import type { FullInterval } from './print.ts'

/** PHP's `DateTime`. */
type ZonedInstant = Pick<Reading, 'instant' | 'zone'>

const MICROS_PER_SECOND = 1e6

const offsetOf = ({ instant, zone }: ZonedInstant): number => zone.periodAt(instant.seconds).offset

/** The wall time, in seconds since 1970. */
const localOf = (date: ZonedInstant): number => date.instant.seconds + offsetOf(date)

function isAfter({ instant }: ZonedInstant, { instant: other }: ZonedInstant): boolean {
  return instant.seconds === other.seconds ? instant.micros > other.micros : instant.seconds > other.seconds
}

function shareNamedZone({ zone }: ZonedInstant, { zone: other }: ZonedInstant): boolean {
  return zone.kind === 'named' && other.kind === 'named' && zone.name === other.name
}

/** To PHP, `+02:00` and `CEST` are different zones. */
function shareFixedOffset(start: ZonedInstant, end: ZonedInstant): boolean {
  const { kind } = start.zone
  return kind !== 'named' && kind === end.zone.kind && offsetOf(start) === offsetOf(end)
}

/** Subtracts the dates that the two wall clocks show, and then makes up for the difference of their offsets. */
function acrossZones(start: ZonedInstant, end: ZonedInstant, invert: boolean): Interval {
  const onWallClocks = mod(localOf(end), DAY) - mod(localOf(start), DAY)
  const borrowedSecond = end.instant.micros < start.instant.micros ? 1 : 0
  const time = onWallClocks - (offsetOf(end) - offsetOf(start)) - borrowedSecond
  return subtract(wallFromSeconds(localOf(start)), wallFromSeconds(localOf(end)), time, invert)
}

/** In one zone a day runs from a wall time to the same wall time. Across zones it is 24 hours. */
function totalDays(start: ZonedInstant, end: ZonedInstant, quirks: PhpQuirks): number {
  const isNamed = shareNamedZone(start, end)
  const isOneZone = isNamed || shareFixedOffset(start, end)
  if (!isOneZone) return floorDiv(end.instant.seconds - start.instant.seconds, DAY)
  const countsMicros = !quirks.differenceInUtc && end.instant.micros < start.instant.micros
  const onWallClock = localOf(end) - localOf(start) - (countsMicros ? 1 : 0)
  return Math.max(0, floorDiv(onWallClock, DAY))
}

/** What `$from->diff($to)` gives. */
export function intervalBetween(from: ZonedInstant, to: ZonedInstant, quirks: PhpQuirks): FullInterval {
  const invert = isAfter(from, to)
  const start = invert ? to : from
  const end = invert ? from : to

  function fields(): Interval {
    if (shareNamedZone(from, to)) return difference(from.instant, to.instant, from.zone, quirks)
    if (quirks.differenceInUtc) return difference(from.instant, to.instant, UTC, quirks)
    return acrossZones(start, end, invert)
  }
  const micros = mod(end.instant.micros - start.instant.micros, MICROS_PER_SECOND)
  return { ...fields(), micros, totalDays: totalDays(start, end, quirks) }
}
