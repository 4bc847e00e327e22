/** Time zones as one ICU release knows them. Its rules can be older than PHP's. */
import type { Chunk } from '../../locales/chunk.ts'
import { loadChunk } from '../../locales/store.ts'
import type { KnownRelease } from '../../releases/releases.ts'
import { BoundedCache, perObject } from '../../support/cache.ts'
import { FormatlabError, describeValue } from '../../support/errors.ts'
import { didYouMean, own } from '../../support/names.ts'
import { pad2 } from '../civil.ts'
import { FixedZone, zoneFromTable, type Zone, type ZoneTable } from './zone.ts'

interface IcuZoneData {
  zones: ZoneTable
  canonical: Record<string, string>
  /** A canonical zone's region and its BCP 47 code. */
  identity: Record<string, string>
  metazones: Record<string, [name: string, from?: number, to?: number][]>
  referenceZones: Record<string, Record<string, string>>
  primaryZones: Record<string, string>
}

const CUSTOM = /^GMT([+-])(\d\d?)(?::?(\d\d))?(?::?(\d\d))?$/i

export class IcuZones {
  private readonly cache = new BoundedCache<Zone>(700)

  constructor(
    readonly release: KnownRelease,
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

  get(name: string): Zone {
    return this.cache.get(name, () => {
      if (this.has(name)) return zoneFromTable(this.data.zones, name)
      const [, sign, ...parts] = CUSTOM.exec(name) ?? []
      const [hours = 24, minutes = 0, seconds = 0] = parts.filter(Boolean).map(Number)
      if (hours > 23 || minutes > 59 || seconds > 59) {
        const hint = /^[+-]\d/.test(name) ? `. Write it as GMT${name}` : didYouMean(name, this.ids)
        throw new FormatlabError(
          'unknown-time-zone',
          `ICU ${this.release} knows no time zone ${describeValue(name)}${hint}`,
        )
      }
      const offset = hours * 3600 + minutes * 60 + seconds
      const id = offset ? `GMT${sign}${pad2(hours)}:${pad2(minutes)}${seconds ? `:${pad2(seconds)}` : ''}` : 'GMT'
      return new FixedZone(id, 'offset', sign === '-' ? -offset || 0 : offset)
    })
  }

  canonical(name: string): string {
    return own(this.data.canonical, name) ?? name
  }

  /** `undefined` for a zone that is no place, such as UTC. */
  country(id: string): string | undefined {
    const region = own(this.data.identity, id)?.split(' ')[0]
    return region === '001' ? undefined : region
  }

  shortId(id: string): string {
    return own(this.data.identity, id)?.split(' ')[1] ?? 'unk'
  }

  /** Whether the country's name can stand for the zone. */
  isPrimary(id: string, country: string): boolean {
    return (
      this.data.primaryZones[country] === id ||
      !this.canonicalIds.some((other) => other !== id && this.country(other) === country)
    )
  }

  metazone(id: string, seconds: number): string | undefined {
    return own(this.data.metazones, id)?.find(
      ([, from = 0, to = 253_402_300_740]) => seconds >= from && seconds < to,
    )?.[0]
  }

  metazonesOf(id: string): string[] {
    return own(this.data.metazones, id)?.map(([name]) => name) ?? []
  }

  /** The zone that a metazone means to people in a region. */
  referenceZone(metazone: string, region: string): string | undefined {
    const zones = own(this.data.referenceZones, metazone)
    return own(zones, region) ?? zones?.['001']
  }
}

const byChunk = perObject<Chunk, { zones?: IcuZones }>(() => ({}))

export async function loadIcuZones(release: KnownRelease): Promise<IcuZones> {
  const chunk = await loadChunk(release, 'zones')
  return (byChunk(chunk).zones ??= new IcuZones(release, chunk.zones as unknown as IcuZoneData))
}

/** ICU takes the later of a repeated time. A skipped one gives `undefined`. */
export function icuWallToUtc(zone: Zone, wall: number): number | undefined {
  let found: number | undefined
  for (let period = zone.periodAt(wall - 100_000); ; period = zone.periodAt(period.to)) {
    if (wall - period.offset >= period.from && wall - period.offset < period.to) found = wall - period.offset
    if (period.to > wall + 100_000) return found
  }
}
