/** What the rules on a date value share. */
import type { Fix } from '../../../cases/case.ts'
import { DAY, floorDiv, type Instant } from '../../../dates/civil.ts'
import { printPhp } from '../../../dates/php/print.ts'
import type { Zone } from '../../../dates/zones/zone.ts'
import { isNumeric } from '../../../numbers/php/number.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { renderedInstant } from '../../../ops/render.ts'
import { fix } from '../../rule.ts'

export const zoneNamed = ({ server }: DateValue, name: string): Zone => server.phpZones.get(name)
export const offsetAt = ({ seconds }: Instant, zone: Zone): number => zone.periodAt(seconds).offset
export const localDay = (instant: Instant, zone: Zone): number =>
  floorDiv(instant.seconds + offsetAt(instant, zone), DAY)

export const isNumber = ({ value, text }: DateValue): boolean => typeof value === 'number' || isNumeric(text ?? '')

/** The instant that was printed or read, if one was. */
export const instantOf = (s: DateValue): Instant | undefined =>
  (s.input ?? s.parsed)?.instant ?? (s.output && !s.called ? renderedInstant(s.value, s.server) : undefined)

/** The zone that a value is printed in. */
export const printedZone = (s: DateValue): Zone =>
  zoneNamed(s, s.input && s.by ? s.engine!.dates.zoneFor(s.by.pattern.kind!, s.input) : s.server.timeZone)

/** A fix that writes this instant in place of the value. */
export function useInstant({ reader }: DateValue, instant: Instant, zone: Zone): Fix {
  const value = reader ? reader.print(instant, zone) : printPhp('Y-m-d H:i:s', instant, zone)
  return fix(`Use ${value}`, { value })
}
