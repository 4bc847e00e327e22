/** Time zones as PHP's `DateTimeZone` knows them. */
import { BoundedCache } from '../../support/cache.ts'
import { FormatlabError, describeValue } from '../../support/errors.ts'
import { didYouMean, own } from '../../support/names.ts'
import { matchAt } from '../../support/text.ts'
import { loadPhpData } from '../../locales/store.ts'
import { phpQuirks, type PhpQuirks } from '../../releases/quirks.ts'
import { DEFAULT_PHP, type PhpVersion } from '../../releases/releases.ts'
import { pad2 } from '../civil.ts'
import { FixedZone, offsetParts, zoneFromTable, type Zone, type ZoneTable } from './zone.ts'

interface PhpData {
  zones: ZoneTable
  abbreviations: Record<string, [offset: number, saving: number]>
  listed: { zones: string }
  about: { tzdata: string }
}

export const UTC: Zone = new FixedZone('UTC', 'named', 0)

export function offsetZone(offset: number): Zone {
  const [sign, hours, minutes, seconds] = offsetParts(offset)
  return new FixedZone(`${sign}${pad2(hours)}:${pad2(minutes)}${seconds ? `:${pad2(seconds)}` : ''}`, 'offset', offset)
}

/** PHP reads `2`, `0230`, `2:30`, `023015` and `02:30:15` by their length. */
function offsetSeconds(text: string): number | undefined {
  const parts =
    /^(\d\d?)$|^(\d\d?):(\d\d?)$|^(\d\d?)(\d\d)$|^(\d\d)(\d\d)(\d\d)$|^(\d\d):(\d\d):(\d\d)$|^(\d\d?):$/.exec(text)
  const [hours, minutes = 0, seconds = 0] = parts?.slice(1).filter(Boolean).map(Number) ?? []
  return hours === undefined ? undefined : hours * 3600 + minutes * 60 + seconds
}

const ZONE_TEXT = /([ \t(]*)(?:(?:GMT)?([+-])([\d:]*)|([\w/+-]*))(\)*)/y
const RUN_ON_ZONE_TEXT = /([ \t(]*)(?:(?:GMT)?([+-])([\d:]*)|([^\0 )]*))(\)*)/y
const END_OF_2037 = 2_145_916_800

export class PhpZones {
  private readonly cache = new BoundedCache<Zone>(700)
  private byLowerCase: Map<string, string> | undefined

  constructor(
    private readonly data: PhpData,
    /** Of the PHP that these zones belong to. The readers of dates find them here. */
    readonly quirks: PhpQuirks,
  ) {}

  get tzdata(): string {
    return this.data.about.tzdata
  }

  /** What `DateTimeZone::listIdentifiers()` gives. */
  get identifiers(): string[] {
    return this.data.listed.zones.split(' ')
  }

  /** As `new DateTimeZone($name)`. */
  get(name: string): Zone {
    return this.cache.get(name, () => {
      const { zone, end } = this.read(name, 0)
      if (zone && (end === name.length || this.quirks.ignoresZoneTail)) {
        const { offset, saving } = zone.periodAt(0)
        const losesSaving = zone.kind === 'abbreviation' && this.quirks.summerZoneIsStandard
        return losesSaving ? new FixedZone(zone.name, zone.kind, offset - saving) : zone
      }
      const hint = didYouMean(name, this.identifiers) || '. Use a name such as Europe/Berlin'
      throw new FormatlabError('unknown-time-zone', `PHP knows no time zone ${describeValue(name)}${hint}`)
    })
  }

  /** Reads an offset, an abbreviation or a name inside a date. */
  read(text: string, at: number): { zone: Zone | undefined; end: number } {
    const { zoneNameRunsOn, pairsParentheses, lacksOffsetSeconds, badOffsetIsZero } = this.quirks
    const [whole, before = '', sign, digits = '', word = '', after = ''] = matchAt(
      zoneNameRunsOn ? RUN_ON_ZONE_TEXT : ZONE_TEXT,
      text,
      at,
    )!
    const unpaired = pairsParentheses ? Math.max(0, after.length - before.replace(/[ \t]/g, '').length) : 0
    const end = at + whole.length - unpaired
    if (!sign) return { zone: this.named(word), end }
    const offset =
      (lacksOffsetSeconds && digits.length > 5 ? undefined : offsetSeconds(digits)) ?? (badOffsetIsZero ? 0 : undefined)
    return { zone: offset === undefined ? undefined : offsetZone(sign === '-' ? -offset || 0 : offset), end }
  }

  /** An abbreviation wins over a zone of the same name, so `CET` has no summer time. */
  private named(word: string): Zone | undefined {
    const lower = word.toLowerCase()
    if (lower === 'utc') return UTC
    const abbreviation = own(this.data.abbreviations, lower)
    if (abbreviation) return new FixedZone(word.toUpperCase(), 'abbreviation', ...abbreviation)
    const { zones } = this.data
    const key = Object.hasOwn(zones, word)
      ? word
      : (this.byLowerCase ??= new Map(Object.keys(zones).map((name) => [name.toLowerCase(), name]))).get(lower)
    return key === undefined
      ? undefined
      : (this.cache.peek(word) ??
          this.cache.set(word, zoneFromTable(zones, key, word, this.quirks.zonesEndIn2037 ? END_OF_2037 : undefined)))
  }
}

const loaded: Partial<Record<PhpVersion, PhpZones>> = {}

export async function loadPhpZones(version = DEFAULT_PHP): Promise<PhpZones> {
  const data = await loadPhpData()
  return (loaded[version] ??= new PhpZones(data as unknown as PhpData, phpQuirks(version)))
}

/**
 * The instant at which a zone's clocks show `wall`. PHP moves a skipped time forward. A repeated one is the earlier
 * west of Greenwich, and east of it the later, unless `earlier` is set.
 */
export function phpWallToUtc(zone: Zone, wall: number, earlier = false): number {
  const guess = zone.periodAt(wall)
  let actual = zone.periodAt(wall - guess.offset)
  if (earlier && guess.offset === actual.offset && guess.offset >= 0 && !guess.saving) {
    const before = zone.periodAt(wall - guess.offset - 7200)
    if (before.offset !== actual.offset && wall - before.offset < actual.from) actual = before
  }
  const utc = wall - actual.offset
  const skipped = utc >= actual.from + guess.offset - actual.offset && utc < actual.from
  return skipped ? wall - guess.offset : utc
}
