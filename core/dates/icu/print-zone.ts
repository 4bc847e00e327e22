/**
 * Prints the zone fields of an ICU pattern. A field of a length that ICU does not define, such as `vv`, prints nothing.
 *
 * Mirrors `TimeZoneFormat::format()`: https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/tzfmt.cpp
 */
import type { Zone } from '../zones/zone.ts'
import type { DateLocale } from './date-locale.ts'
import { isoOffset } from './zone-names.ts'

/** A Unix timestamp in a zone, with the zone's offset at that time. */
export interface ZonedSeconds {
  seconds: number
  zone: Zone
  offset: number
}

type Printer = (moment: ZonedSeconds) => string
type Compiler = (context: { dates: DateLocale; count: number }) => Printer

const nothing: Printer = () => ''

function gmt({ zoneNames }: DateLocale, long: boolean): Printer {
  return ({ offset }) => zoneNames.gmt(offset, long)
}

function iso(count: number, zeroAsZ: boolean): Printer {
  if (count > 5) return nothing
  return ({ offset }) => isoOffset(offset, count, zeroAsZ)
}

/** A zone without a name of this kind is printed as its offset from GMT. */
function zoneName(kind: 'specific' | 'generic', { zoneNames }: DateLocale, long: boolean): Printer {
  return ({ zone, seconds, offset }) => zoneNames[kind](zone, seconds, long) ?? zoneNames.gmt(offset, long)
}

/** `V` is "deber", `VV` is "Europe/Berlin", `VVV` is "Berlin" and `VVVV` is "Germany Time". */
const zoneIdOrPlace: Compiler = ({ dates: { zones, zoneNames }, count }) => {
  const byCount: Record<number, Printer> = {
    1: ({ zone }) => zones.shortId(zones.canonical(zone.name)),
    2: ({ zone }) => zone.name,
    3: ({ zone }) => zoneNames.city(zones.canonical(zone.name)) ?? zoneNames.city('Etc/Unknown') ?? 'Unknown',
    4: ({ zone, offset }) => zoneNames.location(zone) ?? zoneNames.gmt(offset, true),
  }
  return byCount[count] ?? nothing
}

/** `Z` to `ZZZ` are the same as `xxxx`, `ZZZZZ` is the same as `XXXXX`, and any other count is the same as `OOOO`. */
const rfc822: Compiler = ({ dates, count }) => {
  if (count < 4) return iso(4, false)
  return count === 5 ? iso(5, true) : gmt(dates, true)
}

export const ZONE_COMPILERS: Record<string, Compiler> = {
  z: ({ dates, count }) => zoneName('specific', dates, count >= 4),
  v: ({ dates, count }) => (count === 1 || count === 4 ? zoneName('generic', dates, count === 4) : nothing),
  V: zoneIdOrPlace,
  O: ({ dates, count }) => (count === 1 || count === 4 ? gmt(dates, count === 4) : nothing),
  Z: rfc822,
  X: ({ count }) => iso(count, true),
  x: ({ count }) => iso(count, false),
}
