/** Finds when a zone's clocks change, and writes moments as the clocks of a zone show them. */
import { DAY, secondsFromWall } from '../../dates/civil.ts'
import { printPhp } from '../../dates/php/print.ts'
import { UTC } from '../../dates/zones/php-zones.ts'
import type { Zone } from '../../dates/zones/zone.ts'
import type { Server } from '../../formatter/server.ts'
import type { DateDialect } from '../../patterns/dialect.ts'

export interface ClockChange {
  /** The Unix timestamp of the first second after the change. */
  at: number
  /** The offset from UTC before the change, in seconds. */
  before: number
  /** The offset from UTC after the change, in seconds. */
  after: number
}

export interface ClockChanges {
  forward?: ClockChange
  back?: ClockChange
}

const YEAR = 365 * DAY

/** PHP and ICU each have their own rules for a zone, and the rules that count are those that run the pattern. */
export function zoneOf(server: Server, dialect: DateDialect): Zone {
  const zones = dialect === 'icu' ? server.icuZones : server.phpZones
  return zones.get(server.timeZone)
}

/**
 * The latest change in each direction between 1970 and a year from now. In a zone with summer time these are the next
 * two changes, and in a zone that has given it up they are the last two.
 */
export function clockChangesOf(zone: Zone, server: Server): ClockChanges {
  const changes: ClockChanges = {}
  let period = zone.periodAt(server.now().seconds + YEAR)
  while (period.from > 0) {
    const earlier = zone.periodAt(period.from - 1)
    const change = { at: period.from, before: earlier.offset, after: period.offset }
    if (change.after > change.before) changes.forward ??= change
    if (change.after < change.before) changes.back ??= change
    period = earlier
  }
  return changes
}

/** The last part of a zone's name, such as `New York` for `America/New_York`. */
export const placeOf = ({ name }: Zone): string => name.split('/').at(-1)!.replaceAll('_', ' ')

/** The timestamp that a wall time such as `2024-02-29 12:00:00` has in UTC. */
export function wallSeconds(text: string): number {
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = text.split(/[- :]/).map(Number)
  return secondsFromWall({ year, month, day, hour, minute, second })
}

export const printTimestamp = (pattern: string, seconds: number, zone: Zone = UTC): string =>
  printPhp(pattern, { seconds, micros: 0 }, zone)
