/** What ICU calls a zone in a locale: by its own name, its metazone's, its place or its offset. */
import { fill } from '../../support/text.ts'
import { digitsOf, LATIN_DIGITS, numberingSystemOf, transliterator } from '../../locales/digits.ts'
import type { Locale } from '../../locales/locale.ts'
import { DAY, pad2 } from '../civil.ts'
import { icuWallToUtc, type IcuZones } from '../zones/icu-zones.ts'
import { offsetParts } from '../zones/offset.ts'
import type { Zone } from '../zones/zone.ts'

/** The order in which the data packs a zone's names; the short ones follow the long ones. */
export const NAME_KINDS = ['standard', 'daylight', 'generic'] as const
type NameKind = (typeof NAME_KINDS)[number]

/** `width` is the count of `x` or `X`. */
export function isoOffset(offset: number, width: number, zeroAsZ: boolean): string {
  const { sign, hours, minutes, seconds } = offsetParts(offset)
  const shownSeconds = width > 3 ? seconds : 0
  const isZero = hours + minutes + shownSeconds === 0
  if (isZero && zeroAsZ) return 'Z'
  const parts = [hours, minutes, shownSeconds].slice(0, shownSeconds ? 3 : width === 1 && !minutes ? 1 : 2)
  return (isZero ? '+' : sign) + parts.map(pad2).join(width === 3 || width === 5 ? ':' : '')
}

/** Whether summer time applies within half a year on either side. */
function nearSummerTime(zone: Zone, seconds: number): boolean {
  const { from, to } = zone.periodAt(seconds)
  const range = 184 * DAY
  return (
    (seconds - from < range && zone.periodAt(from - 1).saving !== 0) ||
    (to - seconds < range && zone.periodAt(to).saving !== 0)
  )
}

export class ZoneNames {
  private readonly write: (latin: string) => string
  private readonly unpacked = new Map<string, string[]>()

  constructor(
    readonly locale: Locale,
    readonly zones: IcuZones,
  ) {
    this.write = transliterator(digitsOf(locale, numberingSystemOf(locale)) ?? LATIN_DIGITS)
  }

  format(name: string): string {
    return this.locale.get('zoneFormats', `${name}Format`)!
  }

  /** `GMT+2`, or `GMT+02:00` when long. */
  gmt(offset: number, long: boolean): string {
    if (offset === 0 && this.locale.quirks.bareGmt) return this.format('gmtZero')
    const { sign, hours, minutes, seconds } = offsetParts(offset)
    const [, before = '', separator = '', after = ''] = /^(.*?)H+(.*?)mm(.*)$/.exec(
      this.format('hour').split(';')[sign === '+' ? 0 : 1]!,
    )!
    const parts = [long ? pad2(hours) : String(hours), pad2(minutes), pad2(seconds)].slice(
      0,
      seconds ? 3 : long || minutes ? 2 : 1,
    )
    const time = before + parts.map(this.write).join(separator) + (parts.length > 1 ? after : '')
    return fill(this.format('gmt'), time.replaceAll("'", ''))
  }

  /** The names of a zone or a metazone: long, then short, each in the order of `NAME_KINDS`. */
  namesOf(key: string): string[] {
    let names = this.unpacked.get(key)
    if (!names) this.unpacked.set(key, (names = this.locale.get('zoneNames', key)?.split('|') ?? []))
    return names
  }

  private name(key: string | undefined, kind: NameKind, long: boolean): string | undefined {
    return (key && this.namesOf(key)[NAME_KINDS.indexOf(kind) + (long ? 0 : 3)]) || undefined
  }

  specific(zone: Zone, seconds: number, long: boolean): string | undefined {
    const id = this.zones.canonical(zone.name)
    const kind = zone.periodAt(seconds).saving ? 'daylight' : 'standard'
    return this.name(id, kind, long) ?? this.name(this.zones.metazone(id, seconds), kind, long)
  }

  city(id: string): string | undefined {
    const derived =
      /^(Etc|SystemV)\/|Riyadh8/.test(id) || !id.includes('/') ? undefined : id.split('/').at(-1)!.replaceAll('_', ' ')
    return this.locale.get('cities', id) ?? derived
  }

  private country(code: string): string {
    return this.locale.get('countries', code) ?? code
  }

  location(zone: Pick<Zone, 'name'>): string | undefined {
    const id = this.zones.canonical(zone.name)
    const country = this.zones.country(id)
    return (
      country &&
      fill(this.format('region'), this.zones.isPrimary(id, country) ? this.country(country) : (this.city(id) ?? ''))
    )
  }

  generic(zone: Zone, seconds: number, long: boolean): string | undefined {
    const id = this.zones.canonical(zone.name)
    return this.name(id, 'generic', long) ?? this.metazoneGeneric(zone, id, seconds, long) ?? this.location(zone)
  }

  private metazoneGeneric(zone: Zone, id: string, seconds: number, long: boolean): string | undefined {
    const metazone = this.zones.metazone(id, seconds)
    if (!metazone) return undefined
    const name = this.name(metazone, 'generic', long)
    const period = zone.periodAt(seconds)
    if (!period.saving && !nearSummerTime(zone, seconds)) {
      const standard = this.specific(zone, seconds, long)
      if (standard && standard.toLowerCase() !== name?.toLowerCase()) return standard
    }
    const referenceId = this.zones.referenceZone(metazone, this.locale.region)
    if (!name || !referenceId || referenceId === id) return name

    // Where the clocks differ from those that the name brings to mind, the place is added.
    const reference = this.zones.get(referenceId)
    const wall = seconds + period.offset
    const theirs = reference.periodAt(icuWallToUtc(reference, wall) ?? seconds - DAY)
    if (theirs.offset === period.offset && theirs.saving === period.saving) return name
    return this.withPlace(name, id, metazone)
  }

  withPlace(name: string, id: string, metazone: string): string {
    const country = this.zones.country(id)
    const place =
      country && this.zones.referenceZone(metazone, country) === id ? this.country(country) : (this.city(id) ?? id)
    return fill(this.format('fallback'), place, name)
  }
}
