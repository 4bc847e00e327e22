/** How Yii reads a date value and which printer it hands it to. */
import { BoundedCache } from '../../support/cache.ts'
import { attempt } from '../../support/errors.ts'
import type { Yii2Config } from '../../config/types.ts'
import { yiiIcuToPhp, yiiPhpToIcu } from '../../convert/yii-tables.ts'
import { secondsFromWall, wallFromSeconds, type Instant, type WallTime } from '../../dates/civil.ts'
import { readFreeForm } from '../../dates/free-form/read.ts'
import { parseIcu } from '../../dates/icu/parse.ts'
import { compileIcu } from '../../dates/icu/print.ts'
import { parsePhp } from '../../dates/php/parse.ts'
import { printPhp, type DatePrinter } from '../../dates/php/print.ts'
import { checkedSeconds, fromEpoch, type PhpTime } from '../../dates/php/time.ts'
import { phpWallToUtc, UTC } from '../../dates/zones/php-zones.ts'
import {
  customPattern,
  isDateStyle,
  stylePattern,
  type DateKind,
  type DateStyle,
  type IcuPattern,
} from '../../dates/icu/styles.ts'
import type { Zone } from '../../dates/zones/zone.ts'
import { toInteger } from '../../numbers/php/number.ts'
import type { PhpQuirks } from '../../releases/quirks.ts'
import { readablePhp, readPhpStrictly } from '../reading.ts'
import type { Server } from '../server.ts'
import { asString, badValue, dateObject, isEmpty, numericText, textArgument } from '../values.ts'

export interface DateInput {
  instant: Instant
  hasDate: boolean
  hasTime: boolean
  /** For text: what it gave, and the fields before any was carried over. */
  found?: PhpTime
  wall?: WallTime
}

const STYLES_WITHOUT_INTL: Record<DateStyle, [date: string, time: string]> = {
  short: ['n/j/y', 'H:i'],
  medium: ['M j, Y', 'g:i:s A'],
  long: ['F j, Y', 'g:i:sA'],
  full: ['l, F j, Y', 'g:i:sA T'],
}

const DATABASE_TEXT = /^(\d{1,4})-(\d\d?)-(\d\d?)(?: (\d\d?):(\d\d):(\d\d))?$/
const RESULTS: Record<DateKind, string> = { date: 'Y-m-d', time: 'H:i:s', datetime: 'Y-m-d H:i:s' }

function epoch(value: number, quirks: PhpQuirks): DateInput {
  const seconds = Math.abs(value) <= 9e15 ? Math.trunc(value) || 0 : checkedSeconds(Number(toInteger(value) || value))
  return { instant: { seconds: fromEpoch(seconds, quirks), micros: 0 }, hasDate: true, hasTime: true }
}

export class Yii2Dates {
  readonly defaultTimeZone: string
  /** Small, since there may be a thousand formatters; a miss falls to the server's own cache. */
  private readonly printers: Partial<Record<DateKind, BoundedCache<DatePrinter>>> = {}
  private outputZone: Zone | undefined

  constructor(
    private readonly server: Server,
    private readonly config: Yii2Config,
  ) {
    this.defaultTimeZone = config.defaultTimeZone ?? 'UTC'
  }

  read(value: unknown): DateInput {
    const { quirks } = this.server
    if (typeof value === 'number' && !Number.isNaN(value)) return epoch(value, quirks)
    const instant = dateObject(value, this.server)
    if (instant) return { instant, hasDate: true, hasTime: true }
    if (isEmpty(value)) return epoch(0, quirks)
    const numeric = numericText(value, quirks)
    if (numeric !== undefined) return epoch(Number(numeric), quirks)
    if (typeof value === 'object' || typeof value === 'number') throw badValue(value, 'is not a date')
    return this.readText(asString(value))
  }

  private readText(text: string): DateInput {
    const context = this.server.readingIn(this.defaultTimeZone)
    // Yii tries `Y-m-d|` and `Y-m-d H:i:s` first. Their usual spelling is read here without a parser.
    const match = DATABASE_TEXT.exec(text)
    if (match) {
      const wall = {
        year: +match[1]!,
        month: +match[2]!,
        day: +match[3]!,
        hour: +(match[4] ?? 0),
        minute: +(match[5] ?? 0),
        second: +(match[6] ?? 0),
      }
      const instant = { seconds: phpWallToUtc(context.zone, secondsFromWall(wall)), micros: 0 }
      return { instant, hasDate: true, hasTime: match[4] !== undefined, found: wall, wall }
    }
    const oddlySpaced = /^\d+-\d+-\d+[ \t\u00a0\u202f]*\d+:\d\d:\d\d$/.test(text.slice(0, 100))
      ? attempt(() => parsePhp('Y-m-d H:i:s', text, context))
      : undefined
    const { instant, found, wall } = oddlySpaced ?? readFreeForm(text, context)
    const zoneCounts =
      found.zone !== undefined &&
      found.zone.kind !== 'named' &&
      found.zone.periodAt(0).offset !== found.zone.periodAt(0).saving
    const hasDate = zoneCounts || [found.year, found.month, found.day].some((field) => field !== undefined)
    return { instant, found, wall, hasDate, hasTime: found.hour !== undefined }
  }

  formatOf(kind: DateKind, format: unknown): string {
    return textArgument(format, 'format') ?? this.config[`${kind}Format`] ?? 'medium'
  }

  icuPattern(kind: DateKind, format: string): IcuPattern {
    const pattern = format.startsWith('php:') ? yiiPhpToIcu(format.slice(4)) : format
    return isDateStyle(pattern)
      ? stylePattern(this.server.dates, kind, pattern)
      : customPattern(this.server.dates, pattern)
  }

  phpPattern(kind: DateKind, format: string): string {
    if (format.startsWith('php:')) return format.slice(4)
    if (!isDateStyle(format)) return yiiIcuToPhp(format)
    if (this.server.intl) return yiiIcuToPhp(stylePattern(this.server.dates, kind, format).pattern)
    const [date, time] = STYLES_WITHOUT_INTL[format]
    return { date, time, datetime: `${date} ${time}` }[kind]
  }

  usesIntl({ seconds }: Instant): boolean {
    if (!this.server.intl || this.config.intSize !== 32) return this.server.intl
    const { year } = wallFromSeconds(seconds)
    return year > 1901 && year < 2038
  }

  /** Yii does not move a day without a time, or a time without a day, to another zone. */
  zoneFor(kind: DateKind, { hasDate, hasTime }: Pick<DateInput, 'hasDate' | 'hasTime'>): string {
    return (kind === 'date' && !hasTime) || (kind === 'time' && !hasDate) ? this.defaultTimeZone : this.server.timeZone
  }

  print(kind: DateKind, value: unknown, given: unknown): string {
    const { server } = this
    const format = typeof given === 'string' ? given : this.formatOf(kind, given)
    const input = this.read(value)
    const zoneName = this.zoneFor(kind, input)
    if (server.intl && !this.usesIntl(input.instant))
      return server.phpPrinter(this.phpPattern(kind, format))(input.instant, server.phpZones.get(zoneName))

    const zones = server.intl ? server.icuZones : server.phpZones
    const zone = zoneName === server.timeZone ? (this.outputZone ??= zones.get(zoneName)) : zones.get(zoneName)
    const printers = (this.printers[kind] ??= new BoundedCache(6))
    return (printers.peek(format) ?? printers.set(format, this.compile(kind, format)))(input.instant, zone)
  }

  private compile(kind: DateKind, format: string): DatePrinter {
    if (!this.server.intl) return this.server.phpPrinter(this.phpPattern(kind, format))
    const pattern = this.icuPattern(kind, format)
    return pattern.numbers ? compileIcu(this.server.dates, pattern) : this.server.icuPrinter(pattern.pattern)
  }

  unformat(kind: DateKind, text: string, given: unknown): string {
    const { server } = this
    const format = this.formatOf(kind, given)
    const read = (zoneName: string): Omit<DateInput, 'found'> =>
      server.intl
        ? parseIcu(server.dates, this.icuPattern(kind, format), text, {
            zone: server.icuZones.get(zoneName),
            now: server.now,
            manner: 'typed',
            today: true,
          })
        : readPhpStrictly(readablePhp(this.phpPattern(kind, format)), text.trim(), server.readingIn(zoneName))
    const shape = read('UTC')
    // A day alone is the same day in every zone, also in one whose clocks skip its midnight.
    if (kind === 'date' && !shape.hasTime && shape.instant.seconds % 86_400 === 0)
      return printPhp(RESULTS.date, shape.instant, UTC)
    return printPhp(RESULTS[kind], read(this.zoneFor(kind, shape)).instant, server.phpZones.get(this.defaultTimeZone))
  }
}
