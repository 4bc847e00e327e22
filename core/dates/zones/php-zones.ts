/**
 * Time zones as PHP's `DateTimeZone` knows them.
 *
 * Reading a zone mirrors timelib's `timelib_parse_zone()`:
 * https://github.com/php/php-src/blob/php-8.2.0/ext/date/lib/parse_date.re
 */
import { BoundedCache } from '../../support/cache.ts'
import { FormatlabError, describeValue } from '../../support/errors.ts'
import { didYouMean, own } from '../../support/names.ts'
import { matchAt } from '../../support/text.ts'
import { loadPhpData } from '../../locales/store.ts'
import { phpQuirks, type PhpQuirks } from '../../releases/quirks.ts'
import { DEFAULT_PHP, type PhpVersion } from '../../releases/releases.ts'
import { HOUR } from '../civil.ts'
import { offsetOf, offsetText } from './offset.ts'
import { FixedZone, zoneFromTable, type Zone, type ZoneTable } from './zone.ts'

interface PhpData {
  zones: ZoneTable
  /** The keys are in lower case, such as `cest`. */
  abbreviations: Record<string, [offset: number, saving: number]>
  /** The identifiers that PHP lists, with spaces between them. Old names such as `US/Eastern` are not among them. */
  listed: { zones: string }
  about: { tzdata: string }
}

export const UTC: Zone = new FixedZone('UTC', 'named', 0)

/** The zone that PHP makes of an offset such as `+02:00`. */
export const offsetZone = (offset: number): Zone => new FixedZone(offsetText(offset), 'offset', offset)

/** The ways to write an offset's hours, minutes and seconds, as in `timelib_parse_tz_cor()`. */
const OFFSET_FORMS = [
  /^(\d\d?):?$/, // 2, 02 or 02:
  /^(\d\d?):(\d\d?)$/, // 2:30
  /^(\d\d?)(\d\d)$/, // 230 or 0230
  /^(\d\d)(\d\d)(\d\d)$/, // 023015
  /^(\d\d):(\d\d):(\d\d)$/, // 02:30:15
]

function parseOffset(sign: string, digits: string, quirks: PhpQuirks): number | undefined {
  const hasSeconds = digits.length > 'hh:mm'.length
  if (hasSeconds && quirks.lacksOffsetSeconds) return undefined
  for (const form of OFFSET_FORMS) {
    const match = form.exec(digits)
    if (!match) continue
    const [hours = 0, minutes, seconds] = match.slice(1).map(Number)
    return offsetOf(sign, hours, minutes, seconds)
  }
  return undefined
}

/**
 * A zone in a date, such as ` (GMT+02:00)` or `Europe/Berlin`. Its groups are the leading spaces and parentheses, the
 * sign, the digits, the name and the closing parentheses.
 */
const ZONE_TEXT = /([ \t(]*)(?:(?:GMT)?([+-])([\d:]*)|([\w/+-]*))(\)*)/y
/** In an older PHP, the name runs on to the next space or closing parenthesis. */
const RUN_ON_ZONE_TEXT = /([ \t(]*)(?:(?:GMT)?([+-])([\d:]*)|([^\0 )]*))(\)*)/y
const END_OF_2037 = 2_145_916_800
/** There is room for every zone of tzdata. */
const CACHED_ZONES = 700

export class PhpZones {
  private readonly cache = new BoundedCache<Zone>(CACHED_ZONES)
  private idsByLowerCase: Map<string, string> | undefined

  constructor(
    private readonly data: PhpData,
    /** The quirks of the PHP version that these zones belong to. The date parsers take them from here too. */
    readonly quirks: PhpQuirks,
  ) {}

  /** The release of the time zone database. */
  get tzdata(): string {
    return this.data.about.tzdata
  }

  /** What `DateTimeZone::listIdentifiers()` gives. */
  get identifiers(): string[] {
    return this.data.listed.zones.split(' ')
  }

  /** The zone that `new DateTimeZone($name)` gives. It throws where PHP does. */
  get(name: string): Zone {
    return this.cache.get(name, () => this.open(name))
  }

  private open(name: string): Zone {
    const { zone, end } = this.read(name, 0)
    const hasTail = end !== name.length
    if (!zone || (hasTail && !this.quirks.ignoresZoneTail)) {
      const hint = didYouMean(name, this.identifiers) || '. Use a name such as Europe/Berlin'
      throw new FormatlabError('unknown-time-zone', `PHP knows no time zone ${describeValue(name)}${hint}`)
    }
    const losesSaving = zone.kind === 'abbreviation' && this.quirks.summerZoneIsStandard
    if (!losesSaving) return zone
    const { offset, saving } = zone.periodAt(0)
    return new FixedZone(zone.name, zone.kind, offset - saving)
  }

  /** Reads an offset, an abbreviation or a name inside a date. `zone` is `undefined` if PHP knows no such zone. */
  read(text: string, at: number): { zone: Zone | undefined; end: number } {
    const { quirks } = this
    const syntax = quirks.zoneNameRunsOn ? RUN_ON_ZONE_TEXT : ZONE_TEXT
    const [whole, opening = '', sign, digits = '', word = '', closing = ''] = matchAt(syntax, text, at)!
    let end = at + whole.length
    if (quirks.pairsParentheses) {
      // Closing parentheses that were never opened are left in the text.
      const opened = opening.replace(/[ \t]/g, '').length
      end -= Math.max(0, closing.length - opened)
    }
    if (!sign) return { zone: this.named(word), end }
    const offset = parseOffset(sign, digits, quirks)
    if (offset !== undefined) return { zone: offsetZone(offset), end }
    return { zone: quirks.badOffsetIsZero ? offsetZone(0) : undefined, end }
  }

  /** Looks a word up. An abbreviation wins over a zone of the same name, so `CET` has no summer time. */
  private named(word: string): Zone | undefined {
    const lower = word.toLowerCase()
    if (lower === 'utc') return UTC
    const abbreviation = own(this.data.abbreviations, lower)
    if (abbreviation) return new FixedZone(word.toUpperCase(), 'abbreviation', ...abbreviation)
    const id = this.idOf(word)
    if (id === undefined) return undefined
    const frozenFrom = this.quirks.zonesEndIn2037 ? END_OF_2037 : undefined
    return this.cache.get(word, () => zoneFromTable(this.data.zones, id, word, frozenFrom))
  }

  /** Finds a zone's identifier in any letter case. */
  private idOf(word: string): string | undefined {
    const { zones } = this.data
    if (Object.hasOwn(zones, word)) return word
    this.idsByLowerCase ??= new Map(Object.keys(zones).map((id) => [id.toLowerCase(), id]))
    return this.idsByLowerCase.get(word.toLowerCase())
  }
}

/** Versions with the same quirks share their zones, so this stays small however many patches are asked for. */
const zonesByQuirks: Record<string, PhpZones> = {}

/** Each new config asks for its zones, and working out a version's quirks is too slow to repeat that often. */
const zonesByVersion = new BoundedCache<PhpZones>(100)

export async function loadPhpZones(version: PhpVersion = DEFAULT_PHP): Promise<PhpZones> {
  const data = await loadPhpData()
  return zonesByVersion.get(version, () => {
    const quirks = phpQuirks(version)
    const key = Object.values(quirks).join()
    zonesByQuirks[key] ??= new PhpZones(data as unknown as PhpData, quirks)
    return zonesByQuirks[key]
  })
}

/** How far timelib looks back for the end of summer time. */
const LOOK_BACK = 2 * HOUR

/**
 * The Unix timestamp at which a zone's clocks show `wall`. PHP moves a skipped time forward. A repeated time has two
 * instants: west of Greenwich PHP takes the earlier, and east of Greenwich the later, unless `prefersEarlier` is set.
 *
 * Mirrors `do_adjust_timezone()`:
 * https://github.com/php/php-src/blob/php-8.2.0/ext/date/lib/tm2unixtime.c
 */
export function phpWallToUtc(zone: Zone, wall: number, prefersEarlier = false): number {
  // PHP first takes the wall time for UTC, and then corrects it by the offset that it finds there.
  const guess = zone.periodAt(wall)
  let actual = zone.periodAt(wall - guess.offset)
  const isWinterInTheEast = guess.offset >= 0 && !guess.saving
  if (prefersEarlier && isWinterInTheEast && guess.offset === actual.offset) {
    const before = zone.periodAt(wall - guess.offset - LOOK_BACK)
    const isRepeated = before.offset !== actual.offset && wall - before.offset < actual.from
    if (isRepeated) actual = before
  }
  const utc = wall - actual.offset
  const isSkipped = utc >= actual.from + guess.offset - actual.offset && utc < actual.from
  return isSkipped ? wall - guess.offset : utc
}
