/**
 * Time zones as one ICU release knows them. Its rules can be older than PHP's, unless it takes them from the system.
 *
 * The look-ups mirror ICU's `ZoneMeta`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/zonemeta.cpp
 */
import type { Chunk } from '../../locales/chunk.ts'
import { loadChunk, loadSystemZones } from '../../locales/store.ts'
import type { IcuZoneSource, KnownRelease } from '../../releases/releases.ts'
import { BoundedCache, perObject } from '../../support/cache.ts'
import { FormatlabError, describeValue } from '../../support/errors.ts'
import { didYouMean, own } from '../../support/names.ts'
import { offsetOf, offsetText } from './offset.ts'
import { FixedZone, zoneFromTable, type Zone, type ZoneTable } from './zone.ts'

interface IcuZoneData {
  zones: ZoneTable
  /** CLDR's identifier for each other name of a zone, such as `Asia/Calcutta` for `Asia/Kolkata`. */
  canonical: Record<string, string>
  /** A canonical zone's region and its BCP 47 code, such as `DE deber`. */
  identity: Record<string, string>
  /** A metazone is a group of zones that share their names, such as `Europe_Central`. A zone can move between them. */
  metazones: Record<string, [name: string, from?: number, to?: number][]>
  /**
   * By metazone and region, the zone that represents the metazone there, such as `Europe/Berlin` for `Europe_Central`
   * in Germany.
   */
  referenceZones: Record<string, Record<string, string>>
  /** The zone that goes by its country's name, for some countries that have several. */
  primaryZones: Record<string, string>
}

/** The region code for the whole world. */
const WORLD = '001'
/** A metazone without an end holds until 9999-12-31 23:59 in UTC. */
const END_OF_METAZONES = 253_402_300_740
/** There is room for every zone of tzdata. */
const CACHED_ZONES = 700

/** An offset written as an identifier: `GMT+2`, `GMT-0230` or `GMT+02:30:15`. */
const CUSTOM_ID = /^GMT([+-])(\d\d?)(?::?(\d\d))?(?::?(\d\d))?$/i

/**
 * Mirrors `TimeZone::createCustomTimeZone()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/timezone.cpp
 */
function customZone(name: string): Zone | undefined {
  const [, sign, ...parts] = CUSTOM_ID.exec(name) ?? []
  if (!sign) return undefined
  const [hours = 0, minutes = 0, seconds = 0] = parts.filter(Boolean).map(Number)
  if (hours > 23 || minutes > 59 || seconds > 59) return undefined
  const offset = offsetOf(sign, hours, minutes, seconds)
  return new FixedZone(offset ? `GMT${offsetText(offset)}` : 'GMT', 'offset', offset)
}

export class IcuZones {
  private readonly cache = new BoundedCache<Zone>(CACHED_ZONES)

  constructor(
    readonly release: KnownRelease,
    readonly source: IcuZoneSource,
    private readonly data: IcuZoneData,
  ) {}

  get ids(): string[] {
    return Object.keys(this.data.zones)
  }

  get canonicalIds(): string[] {
    return Object.keys(this.data.identity)
  }

  has(name: string): boolean {
    return Object.hasOwn(this.data.zones, name)
  }

  /** The zone with this identifier, or with an offset such as `GMT+2`. Any other name throws. */
  get(name: string): Zone {
    return this.cache.get(name, () => {
      const zone = this.has(name) ? zoneFromTable(this.data.zones, name) : customZone(name)
      if (zone) return zone
      const hint = /^[+-]\d/.test(name) ? `. Write it as GMT${name}` : didYouMean(name, this.ids)
      throw new FormatlabError(
        'unknown-time-zone',
        `ICU ${this.release} knows no time zone ${describeValue(name)}${hint}`,
      )
    })
  }

  /** The identifier under which CLDR keeps a zone's names. The methods below take such an identifier. */
  canonical(name: string): string {
    return own(this.data.canonical, name) ?? name
  }

  /** The code of a zone's country, or `undefined` for a zone that is no place, such as UTC. */
  country(id: string): string | undefined {
    const region = own(this.data.identity, id)?.split(' ')[0]
    return region === WORLD ? undefined : region
  }

  /** A zone's BCP 47 code, such as `deber` for Berlin. `unk` means unknown. */
  shortId(id: string): string {
    return own(this.data.identity, id)?.split(' ')[1] ?? 'unk'
  }

  /** Whether the country's name can stand for the zone, since it is the country's main zone or its only one. */
  isPrimary(id: string, country: string): boolean {
    if (this.data.primaryZones[country] === id) return true
    return !this.canonicalIds.some((other) => other !== id && this.country(other) === country)
  }

  /** The metazone that a zone belongs to at a Unix timestamp. */
  metazone(id: string, seconds: number): string | undefined {
    const history = own(this.data.metazones, id)
    const entry = history?.find(([, from = 0, to = END_OF_METAZONES]) => seconds >= from && seconds < to)
    return entry?.[0]
  }

  /** Every metazone that a zone has ever belonged to. */
  metazonesOf(id: string): string[] {
    return own(this.data.metazones, id)?.map(([name]) => name) ?? []
  }

  /** The zone that represents a metazone in a region, or else in the world as a whole. */
  referenceZone(metazone: string, region: string): string | undefined {
    const zones = own(this.data.referenceZones, metazone)
    return own(zones, region) ?? zones?.[WORLD]
  }
}

const zonesOfChunk = perObject<Chunk, Partial<Record<KnownRelease, IcuZones>>>(() => ({}))

export async function loadIcuZones(release: KnownRelease, source: IcuZoneSource): Promise<IcuZones> {
  const chunk = await (source === 'system' ? loadSystemZones() : loadChunk(release, 'zones'))
  const byRelease = zonesOfChunk(chunk)
  byRelease[release] ??= new IcuZones(release, source, chunk.zones as unknown as IcuZoneData)
  return byRelease[release]
}

/** No zone is this many seconds from UTC, so the search for a wall time can stop at this distance. */
const SEARCH_RADIUS = 100_000

/**
 * The Unix timestamp at which a zone's clocks show `wall`, or `undefined` if they skip that time. Of a repeated time,
 * ICU takes the later, which is its default `UCAL_WALLTIME_LAST`.
 */
export function icuWallToUtc(zone: Zone, wall: number): number | undefined {
  let found: number | undefined
  let period = zone.periodAt(wall - SEARCH_RADIUS)
  while (true) {
    const utc = wall - period.offset
    if (utc >= period.from && utc < period.to) found = utc
    if (period.to > wall + SEARCH_RADIUS) return found
    period = zone.periodAt(period.to)
  }
}
