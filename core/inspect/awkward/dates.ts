/** Awkward values for a case that prints a date. */
import { DAY, HOUR, MINUTE } from '../../dates/civil.ts'
import { phpWallToUtc } from '../../dates/zones/php-zones.ts'
import type { Zone } from '../../dates/zones/zone.ts'
import type { Setup } from '../../formatter/create.ts'
import type { Server } from '../../formatter/server.ts'
import type { DateDialect } from '../../patterns/dialect.ts'
import { clockChangesOf, placeOf, printTimestamp, wallSeconds, zoneOf, type ClockChanges } from './clocks.ts'
import type { AwkwardValue } from './value.ts'

interface Moment {
  seconds: number
  why: string
}

/** The moments that are awkward in any zone, by the time on that zone's clocks. */
function calendarMoments(zone: Zone): Moment[] {
  const place = placeOf(zone)
  const whyByWallTime = {
    '2024-12-30 10:30:00': 'In 2024, but in week 1 of 2025',
    '2021-01-01 10:30:00': 'In 2021, but in ISO week 53 of 2020',
    '2025-06-15 00:00:00': `Midnight in ${place}`,
    '2025-06-15 12:00:00': `Noon in ${place}`,
    '2025-08-17 15:42:09': `Afternoon in ${place}: 3 or 15`,
    '2025-03-04 05:06:07': 'One digit in every field',
    '2024-02-29 10:30:00': 'A leap day',
    '2025-12-31 23:59:59': `The year’s last second in ${place}`,
  }
  return Object.entries(whyByWallTime).map(([wall, why]) => ({ seconds: phpWallToUtc(zone, wallSeconds(wall)), why }))
}

function clockChangeMoments({ forward, back }: ClockChanges, place: string): Moment[] {
  const moments: Moment[] = []
  if (forward) {
    moments.push(
      { seconds: forward.at - 1, why: `Just before the clocks go forward in ${place}` },
      { seconds: forward.at, why: 'A second later, after the jump' },
    )
  }
  if (back) {
    const halfOfRepeat = Math.floor((back.before - back.after) / 2)
    moments.push(
      { seconds: back.at - halfOfRepeat, why: `This time comes twice in ${place}: first` },
      { seconds: back.at + halfOfRepeat, why: `This time comes twice in ${place}: second` },
    )
  }
  return moments
}

/** Whether PHP's rules for the zone differ around a moment. ICU's are often older, and may keep a summer time that is gone. */
function isOnlyIcus(server: Server, zone: Zone, seconds: number): boolean {
  const phpZone = zoneOf(server, 'php')
  return [seconds - DAY, seconds + DAY].some((near) => phpZone.periodAt(near).offset !== zone.periodAt(near).offset)
}

/** `dialect` is that of the pattern which the server runs. */
export function awkwardDates({ server, engine }: Setup, dialect: DateDialect): AwkwardValue[] {
  const zone = zoneOf(server, dialect)
  const moments = [...calendarMoments(zone), ...clockChangeMoments(clockChangesOf(zone, server), placeOf(zone))]
  // Text without an offset may be read in another zone than it is printed in, unless both are UTC.
  const isAllInUtc = zone.name === 'UTC' && (engine?.dates.defaultTimeZone ?? 'UTC') === 'UTC'
  const pattern = isAllInUtc ? 'Y-m-d H:i:s' : 'c'
  function valueOf({ seconds, why }: Moment): AwkwardValue {
    const value = printTimestamp(pattern, seconds, zone)
    return { value, why: isOnlyIcus(server, zone, seconds) ? `${why}, by ICU’s rules` : why }
  }
  return [
    ...moments.map(valueOf),
    { value: '2025-06-15', why: 'A day without a time' },
    { value: '0000-00-00 00:00:00', why: 'MySQL’s zero date' },
  ]
}

/** Moments on both sides of the limits at which `relativeTime` changes its unit. */
const DISTANCES = [
  { seconds: 0, why: 'No time apart' },
  { seconds: -(MINUTE - 1), why: 'A second short of a minute earlier' },
  { seconds: -(2 * HOUR - 1), why: 'A second short of two hours earlier' },
  { seconds: -(DAY - 1), why: 'A second short of 24 hours earlier' },
  { seconds: -21 * DAY, why: '21 days earlier: “one” in some languages' },
  { seconds: -729 * DAY, why: 'Nearly two years earlier' },
  { seconds: DAY, why: '24 hours later' },
]

/**
 * Values for Yii's `relativeTime`. Without a `reference` timestamp they are relative texts such as `-59 seconds`, which
 * keep their distance from the clock.
 */
export function awkwardDistances(reference: number | undefined): AwkwardValue[] {
  function valueAt(seconds: number): string {
    if (reference !== undefined) return printTimestamp('c', reference + seconds)
    return `${seconds < 0 ? '' : '+'}${seconds} seconds`
  }
  return DISTANCES.map(({ seconds, why }) => ({ value: valueAt(seconds), why }))
}
