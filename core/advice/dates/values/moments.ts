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
import { lettersOf } from '../fields.ts'

/** A date and a time as a clock on the wall shows them, without a zone. */
export type WallTime = Parameters<typeof secondsFromWall>[0]

/** From this size on, a timestamp would lie past the year 5000, so it is probably in milliseconds. */
export const MIN_MILLISECONDS = 1e11

/** The config of an example whose result depends on the clock. */
export const EXAMPLE_NOW = { now: '2024-05-31T10:30:00Z' }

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
  readFreeForm,
  output,
  formatCall,
  value,
  server,
}: DateValue): Instant | undefined {
  const readResult = readByYii ?? readByPattern ?? readFreeForm
  if (readResult) return readResult.instant
  const isPrintedByPlainPhp = output && !formatCall
  return isPrintedByPlainPhp ? renderedInstant(value, server) : undefined
}

/** A zone with the rules of whichever prints or reads the value. ICU has its own copy of them, which may be older. */
export function printingZone(context: DateValue, name: string): Zone {
  const { withIntl, datePattern, formatCall, yii2, server } = context
  const isClassic = formatCall && !yii2
  const usesIcu = withIntl && datePattern && !isClassic
  return usesIcu ? server.icuZones.get(name) : zoneNamed(context, name)
}

/** The zone that a value is printed in. */
export function printedZone(context: DateValue): Zone {
  const { readByYii, datePattern, yii2, server } = context
  const name = readByYii && datePattern ? yii2!.dates.zoneFor(datePattern.pattern.kind!, readByYii) : server.timeZone
  return printingZone(context, name)
}

const DATE_FIELDS = lettersOf('year', 'shortYear', 'weekYear', 'isoYear', 'month', 'day', 'weekday')
/** PHP's `c` and `r` each print a whole date. */
const WHOLE_DATES = { php: 'cr' }

/** Whether the value is printed as a date: by the formats `date` and `datetime`, or by a pattern with a part of one. */
export function printsDate({ formatCall, formatName, isRendered, datePattern }: DateValue): boolean {
  if (formatCall) return formatName.startsWith('date')
  return isRendered && (datePattern!.has(DATE_FIELDS) || datePattern!.has(WHOLE_DATES))
}

/** Prints a timestamp in UTC, with a pattern of PHP's. */
export const printUtc = (pattern: string, seconds: number): string => printPhp(pattern, { seconds, micros: 0 }, UTC)

export const printWall = (pattern: string, wall: WallTime): string => printUtc(pattern, secondsFromWall(wall))

/** A fix that puts this text in place of the value. */
export const writeValue = (value: string): Fix => fix(`Write ${value}`, { value })

/**
 * Adds `timeZone` to a day such as `2023-08-17` for the op `render`. That op would take the day for its midnight in UTC,
 * which is the day before in America. Any other text stays as it is.
 */
export function inOwnZone({ isRendered, server }: DateValue, text: string): string {
  const needsZone = isRendered && server.timeZone !== 'UTC' && /^\d{4}-\d\d-\d\d$/.test(text)
  return needsZone ? `${text} ${server.timeZone}` : text
}

/** A fix that puts a date as `Y-m-d` or `Y-m-d H:i:s` in place of the value. */
export const writeDate = (context: DateValue, date: string): Fix => writeValue(inOwnZone(context, date))
