/**
 * What ICU calls a zone in a locale: by its own name, its metazone's, its place or its offset. A metazone is a group of
 * zones that share names such as "Central European Time".
 *
 * Mirrors `TimeZoneFormat` and, for generic names, `TZGNCore`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/tzfmt.cpp
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/tzgnames.cpp
 */
import { fill } from '../../support/text.ts'
import { digitsOf, LATIN_DIGITS, numberingSystemOf, transliterator } from '../../locales/digits.ts'
import type { Locale } from '../../locales/locale.ts'
import { DAY, pad2 } from '../civil.ts'
import { icuWallToUtc, type IcuZones } from '../zones/icu-zones.ts'
import { offsetParts } from '../zones/offset.ts'
import type { Zone } from '../zones/zone.ts'

/**
 * The kinds of name, in the order in which the data packs them. A generic name, such as "Pacific Time", holds all year.
 */
export const NAME_KINDS = ['standard', 'daylight', 'generic'] as const
export type NameKind = (typeof NAME_KINDS)[number]

/** Writes an offset as `x` (`+02`), `xx` (`+0200`) or `xxx` (`+02:00`) does. The counts 4 and 5 add any seconds. */
export function isoOffset(offset: number, count: number, zeroAsZ: boolean): string {
  const { sign, hours, minutes, seconds } = offsetParts(offset)
  const showsSeconds = count > 3 && seconds > 0
  const showsMinutes = count !== 1 || minutes > 0
  const isZero = hours === 0 && minutes === 0 && !showsSeconds
  if (isZero && zeroAsZ) return 'Z'
  const separator = count === 3 || count === 5 ? ':' : ''
  let text = (isZero ? '+' : sign) + pad2(hours)
  if (showsMinutes) text += separator + pad2(minutes)
  if (showsSeconds) text += separator + pad2(seconds)
  return text
}

const HALF_YEAR = 184 * DAY

/** Whether summer time applies within half a year on either side. */
function nearSummerTime(zone: Zone, seconds: number): boolean {
  const { from, to } = zone.periodAt(seconds)
  if (seconds - from < HALF_YEAR && zone.periodAt(from - 1).saving !== 0) return true
  return to - seconds < HALF_YEAR && zone.periodAt(to).saving !== 0
}

/** Splits a locale's pattern for an offset, such as `+HH:mm`, into the text before, between and after its fields. */
const HOUR_PATTERN = /^(.*?)H+(.*?)mm(.*)$/
/** These identifiers have a slash, but do not end in a city. */
const NOT_A_CITY = /^(Etc|SystemV)\/|Riyadh8/

export class ZoneNames {
  private readonly write: (latin: string) => string
  private readonly unpacked = new Map<string, string[]>()

  constructor(
    readonly locale: Locale,
    readonly zones: IcuZones,
  ) {
    this.write = transliterator(digitsOf(locale, numberingSystemOf(locale)) ?? LATIN_DIGITS)
  }

  /** One of the locale's templates for zones. For example, `region` is "{0} Time" in English. */
  format(name: 'gmt' | 'gmtZero' | 'hour' | 'region' | 'fallback'): string {
    return this.locale.get('zoneFormats', `${name}Format`)!
  }

  /** Writes an offset as `GMT+2`, or as `GMT+02:00` when long. Mirrors `formatOffsetLocalizedGMT()`. */
  gmt(offset: number, long: boolean): string {
    if (offset === 0 && this.locale.quirks.bareGmt) return this.format('gmtZero')
    const { sign, hours, minutes, seconds } = offsetParts(offset)
    const [east = '', west = ''] = this.format('hour').split(';')
    const [, before = '', separator = '', after = ''] = HOUR_PATTERN.exec(sign === '+' ? east : west)!
    const showsMinutes = long || minutes > 0 || seconds > 0
    let time = before + this.write(long ? pad2(hours) : String(hours))
    if (showsMinutes) time += separator + this.write(pad2(minutes))
    if (seconds > 0) time += separator + this.write(pad2(seconds))
    if (showsMinutes) time += after
    return fill(this.format('gmt'), time.replaceAll("'", ''))
  }

  /** The names of a zone or a metazone: the long ones, then the short ones, each in the order of `NAME_KINDS`. */
  private namesOf(key: string): string[] {
    const known = this.unpacked.get(key)
    if (known) return known
    const names = this.locale.get('zoneNames', key)?.split('|') ?? []
    this.unpacked.set(key, names)
    return names
  }

  /** The name that the locale lists for a zone or a metazone, if it lists one. */
  name(key: string | undefined, kind: NameKind, long: boolean): string | undefined {
    if (!key) return undefined
    const first = long ? 0 : NAME_KINDS.length
    return this.namesOf(key)[first + NAME_KINDS.indexOf(kind)] || undefined
  }

  /** The name that says whether it is summer time, such as "Pacific Daylight Time". */
  specific(zone: Zone, seconds: number, long: boolean): string | undefined {
    const id = this.zones.canonical(zone.name)
    const kind = zone.periodAt(seconds).saving ? 'daylight' : 'standard'
    return this.name(id, kind, long) ?? this.name(this.zones.metazone(id, seconds), kind, long)
  }

  /** The city that stands for a zone. Where the locale does not translate it, it comes from the identifier. */
  city(id: string): string | undefined {
    const translated = this.locale.get('cities', id)
    if (translated !== undefined) return translated
    if (!id.includes('/') || NOT_A_CITY.test(id)) return undefined
    return id.split('/').at(-1)!.replaceAll('_', ' ')
  }

  private country(code: string): string {
    return this.locale.get('countries', code) ?? code
  }

  /** A name by place, such as "Germany Time" or "Chicago Time". */
  location(zone: Pick<Zone, 'name'>): string | undefined {
    const id = this.zones.canonical(zone.name)
    const country = this.zones.country(id)
    if (!country) return undefined
    const place = this.zones.isPrimary(id, country) ? this.country(country) : this.city(id)
    return fill(this.format('region'), place ?? '')
  }

  /** The name that holds all year, such as "Pacific Time". */
  generic(zone: Zone, seconds: number, long: boolean): string | undefined {
    const id = this.zones.canonical(zone.name)
    return this.name(id, 'generic', long) ?? this.metazoneGeneric(zone, id, seconds, long) ?? this.location(zone)
  }

  /** Mirrors `TZGNCore::formatGenericNonLocationName()`. */
  private metazoneGeneric(zone: Zone, id: string, seconds: number, long: boolean): string | undefined {
    const metazone = this.zones.metazone(id, seconds)
    if (!metazone) return undefined
    const name = this.name(metazone, 'generic', long)
    const period = zone.periodAt(seconds)
    if (!period.saving && !nearSummerTime(zone, seconds)) {
      // A zone without summer time goes by its standard name.
      const standard = this.specific(zone, seconds, long)
      if (standard && standard.toLowerCase() !== name?.toLowerCase()) return standard
    }
    const referenceId = this.zones.referenceZone(metazone, this.locale.region)
    if (!name || !referenceId || referenceId === id) return name

    // If this zone's offset differs from that of the metazone's reference zone, the name alone would mislead, so the
    // place is added.
    const reference = this.zones.get(referenceId)
    const wall = seconds + period.offset
    const referencePeriod = reference.periodAt(icuWallToUtc(reference, wall) ?? seconds - DAY)
    if (referencePeriod.offset === period.offset && referencePeriod.saving === period.saving) return name
    return this.withPlace(name, id, metazone)
  }

  /** Adds a zone's country or city to its metazone's name, as in "Central Time (Mexico)". */
  withPlace(name: string, id: string, metazone: string): string {
    const country = this.zones.country(id)
    const standsForCountry = country && this.zones.referenceZone(metazone, country) === id
    const place = standsForCountry ? this.country(country) : (this.city(id) ?? id)
    return fill(this.format('fallback'), place, name)
  }
}
