/** What the outcomes of PHP's parser and of ICU's have in common. */
import { pad, pad2, wallFromSeconds, type Instant, type WallTime } from '../../dates/civil.ts'
import type { Zone } from '../../dates/zones/zone.ts'
import type { Adjustment, FieldSource, ReadField } from './steps.ts'

const DATE_FIELDS = ['year', 'month', 'day'] as const
export const TIME_FIELDS = ['hour', 'minute', 'second'] as const

export type SourceOf = (field: keyof WallTime) => FieldSource

export const isDateField = (field: keyof WallTime): boolean => DATE_FIELDS.some((name) => name === field)

/** Writes a wall time as `2024-03-02 10:30:00`. */
export function wallText({ year, month, day, hour, minute, second }: WallTime): string {
  const yearText = year < 0 ? `-${pad(-year, 4)}` : pad(year, 4)
  return `${yearText}-${pad2(month)}-${pad2(day)} ${pad2(hour)}:${pad2(minute)}:${pad2(second)}`
}

export function wallFields(wall: WallTime, sourceOf: SourceOf): ReadField[] {
  return [...DATE_FIELDS, ...TIME_FIELDS].map((name) => ({ name, value: String(wall[name]), source: sourceOf(name) }))
}

/** The field for the fraction of a second. A fraction of 0 gets none. */
export function fractionFields(micros: number, source: FieldSource): ReadField[] {
  return micros === 0 ? [] : [{ name: 'fraction', value: `.${pad(micros, 6)}`, source }]
}

export function zoneField({ name }: Zone, isInText: boolean): ReadField {
  return { name: 'zone', value: name, source: isInText ? 'text' : 'default' }
}

/** Says where a wall time went that the zone's clocks never show. `local` is that time, in seconds since 1970. */
export function skippedTime(local: number, { seconds }: Instant, zone: Zone): Adjustment[] {
  const shown = seconds + zone.periodAt(seconds).offset
  if (shown === local) return []
  const to = wallText(wallFromSeconds(shown))
  return [{ kind: 'skipped-time', reason: `The clocks of ${zone.name} skip that time`, to }]
}
