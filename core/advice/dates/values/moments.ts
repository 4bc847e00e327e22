/** What the rules on a date value share. */
import type { Fix } from '../../../cases/case.ts'
import { DAY, floorDiv, secondsFromWall, type Instant } from '../../../dates/civil.ts'
import { printPhp } from '../../../dates/php/print.ts'
import { UTC } from '../../../dates/zones/php-zones.ts'
import type { Zone } from '../../../dates/zones/zone.ts'
import { isNumeric } from '../../../numbers/php/number.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { renderedInstant } from '../../../parts/plain-values.ts'
import { fix } from '../../rule.ts'

/** A date and a time as a clock on the wall shows them, without a zone. */
export type WallTime = Parameters<typeof secondsFromWall>[0]

/** From this size on, a timestamp would lie past the year 5000, so it is probably in milliseconds. */
export const MIN_MILLISECONDS = 1e11

export const zoneNamed = ({ server }: DateValue, name: string): Zone => server.phpZones.get(name)
export const offsetAt = ({ seconds }: Instant, zone: Zone): number => zone.periodAt(seconds).offset

/** The day on which an instant falls in a zone, counted from 1 January 1970. */
export const localDay = (instant: Instant, zone: Zone): number =>
  floorDiv(instant.seconds + offsetAt(instant, zone), DAY)

export const isNumber = ({ value, text }: DateValue): boolean => typeof value === 'number' || isNumeric(text ?? '')

/** The instant that was printed or read, if one was. */
export function instantOf({
  readByYii,
  readByPattern,
  output,
  formatCall,
  value,
  server,
}: DateValue): Instant | undefined {
  const readResult = readByYii ?? readByPattern
  if (readResult) return readResult.instant
  const isPrintedByPlainPhp = output && !formatCall
  return isPrintedByPlainPhp ? renderedInstant(value, server) : undefined
}

/** The zone that a value is printed in. */
export function printedZone(context: DateValue): Zone {
  const { readByYii, datePattern, yii2, server } = context
  const name = readByYii && datePattern ? yii2!.dates.zoneFor(datePattern.pattern.kind!, readByYii) : server.timeZone
  return zoneNamed(context, name)
}

/** Prints a timestamp in UTC, with a pattern of PHP's. */
export const printUtc = (pattern: string, seconds: number): string => printPhp(pattern, { seconds, micros: 0 }, UTC)

export const printWall = (pattern: string, wall: WallTime): string => printUtc(pattern, secondsFromWall(wall))

/** A fix that puts this text in place of the value. */
export const writeValue = (value: string): Fix => fix(`Write ${value}`, { value })
