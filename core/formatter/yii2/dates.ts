/**
 * How Yii reads a date value, and whether ICU or PHP prints it. This follows `normalizeDatetimeValue()` and
 * `formatDateTimeValue()` in https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/Formatter.php
 */
import { BoundedCache } from '../../support/cache.ts'
import { attempt } from '../../support/errors.ts'
import type { Yii2Config } from '../../config/types.ts'
import { yiiIcuToPhp, yiiPhpToIcu } from '../../convert/yii-tables.ts'
import { DAY, secondsFromWall, wallFromSeconds, type Instant, type WallTime } from '../../dates/civil.ts'
import { readFreeForm } from '../../dates/free-form/read.ts'
import { parseIcu } from '../../dates/icu/parse.ts'
import { compileIcu } from '../../dates/icu/print.ts'
import { parsePhp } from '../../dates/php/parse.ts'
import { printPhp, type DatePrinter } from '../../dates/php/print.ts'
import { checkedSeconds, fromEpoch, type PhpTime, type ReadingContext } from '../../dates/php/time.ts'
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
import { splitPhpPrefix } from '../../patterns/php-prefix.ts'
import type { PhpQuirks } from '../../releases/quirks.ts'
import { readablePhp, readPhpStrictly } from '../reading.ts'
import type { Server } from '../server.ts'
import { asString, badValue, dateObject, isEmpty, numericText, textArgument } from '../values.ts'

/** A value as Yii has read it. Whether it has a date and a time decides the zone that it is printed in. */
export interface DateInput {
  instant: Instant
  hasDate: boolean
  hasTime: boolean
  /** If the value was text, the fields that it gave. */
  parsedFields?: PhpTime
  /** If the value was text, its date and time before overflow is normalised, so 31 February is still 31 February. */
  wall?: WallTime
}

const STYLES_WITHOUT_INTL: Record<DateStyle, { date: string; time: string }> = {
  short: { date: 'n/j/y', time: 'H:i' },
  medium: { date: 'M j, Y', time: 'g:i:s A' },
  long: { date: 'F j, Y', time: 'g:i:sA' },
  full: { date: 'l, F j, Y', time: 'g:i:sA T' },
}

/** The patterns in which `unformat` gives its results. */
const DATABASE_FORMATS: Record<DateKind, string> = { date: 'Y-m-d', time: 'H:i:s', datetime: 'Y-m-d H:i:s' }

/** Matches `2024-01-31` and `2024-01-31 10:30:00`. */
const DATABASE_TEXT = /^(\d{1,4})-(\d\d?)-(\d\d?)(?: (\d\d?):(\d\d):(\d\d))?$/
/** Matches a date and a time with any spaces between them, or none, which `Y-m-d H:i:s` may read too. */
const LOOSE_DATABASE_TEXT = /^\d+-\d+-\d+[ \t\u00a0\u202f]*\d+:\d\d:\d\d$/
const MAX_DATABASE_TEXT_LENGTH = 100

/** Up to this size a float holds every integer, so that PHP's cast to an integer only drops the fraction. */
const MAX_EXACT_SECONDS = 9e15
/** The years that lie wholly within the timestamps of 32 bits. */
const YEARS_OF_32_BITS = { first: 1902, last: 2037 }

const MAX_CACHED_FORMATS = 6

function wholeSecondsOf(timestamp: number): number {
  // `|| 0` turns -0 into 0.
  if (Math.abs(timestamp) <= MAX_EXACT_SECONDS) return Math.trunc(timestamp) || 0
  const cast = toInteger(timestamp)
  // A huge float can cast to 0. The float itself is checked then, so that it is rejected and not read as 1970.
  return checkedSeconds(cast === 0n ? timestamp : Number(cast))
}

function readTimestamp(timestamp: number, quirks: PhpQuirks): DateInput {
  const seconds = fromEpoch(wholeSecondsOf(timestamp), quirks)
  return { instant: { seconds, micros: 0 }, hasDate: true, hasTime: true }
}

/**
 * Yii tries `Y-m-d|` and `Y-m-d H:i:s` first. Nearly every value has one of these forms, so this fast path reads them
 * without a parser.
 */
function readDatabaseText(text: string, zone: Zone): DateInput | undefined {
  const match = DATABASE_TEXT.exec(text)
  if (!match) return undefined
  const [, year, month, day, hour, minute, second] = match
  const wall = {
    year: Number(year),
    month: Number(month),
    day: Number(day),
    hour: Number(hour ?? 0),
    minute: Number(minute ?? 0),
    second: Number(second ?? 0),
  }
  const instant = { seconds: phpWallToUtc(zone, secondsFromWall(wall)), micros: 0 }
  return { instant, hasDate: true, hasTime: hour !== undefined, parsedFields: wall, wall }
}

/**
 * A quirk of Yii: it takes text to have a date if `date_parse()` gives a year, a month, a day or a non-empty `zone`.
 * That `zone` is the standard offset, so `10:00 +02:00` has a date and `10:00 UTC` has none.
 */
function zoneCountsAsDate({ zone }: PhpTime): boolean {
  if (zone === undefined || zone.kind === 'named') return false
  const { offset, saving } = zone.periodAt(0)
  return offset - saving !== 0
}

function readOtherText(text: string, context: ReadingContext): DateInput {
  const looksLikeDatabase = LOOSE_DATABASE_TEXT.test(text.slice(0, MAX_DATABASE_TEXT_LENGTH))
  const byPattern = looksLikeDatabase ? attempt(() => parsePhp(DATABASE_FORMATS.datetime, text, context)) : undefined
  const { instant, parsedFields, wall } = byPattern ?? readFreeForm(text, context)
  const hasDateField = [parsedFields.year, parsedFields.month, parsedFields.day].some((field) => field !== undefined)
  return {
    instant,
    parsedFields,
    wall,
    hasDate: hasDateField || zoneCountsAsDate(parsedFields),
    hasTime: parsedFields.hour !== undefined,
  }
}

export class Yii2Dates {
  readonly defaultTimeZone: string
  /**
   * The printers by format. The caches are kept small, since there may be a thousand formatters. A miss falls back to
   * the server's shared cache.
   */
  private readonly printers: Partial<Record<DateKind, BoundedCache<DatePrinter>>> = {}
  private outputZone: Zone | undefined

  constructor(
    private readonly server: Server,
    private readonly config: Yii2Config,
  ) {
    this.defaultTimeZone = config.defaultTimeZone ?? 'UTC'
  }

  /** Reads a timestamp, a date object or text. An empty value is the timestamp 0. */
  read(value: unknown): DateInput {
    const { quirks } = this.server
    if (typeof value === 'number' && !Number.isNaN(value)) return readTimestamp(value, quirks)
    const instant = dateObject(value, this.server)
    if (instant) return { instant, hasDate: true, hasTime: true }
    if (isEmpty(value)) return readTimestamp(0, quirks)
    const numeric = numericText(value, quirks)
    if (numeric !== undefined) return readTimestamp(Number(numeric), quirks)
    if (typeof value === 'object' || typeof value === 'number') throw badValue(value, 'is not a date')
    const text = asString(value)
    const context = this.server.readingIn(this.defaultTimeZone)
    return readDatabaseText(text, context.zone) ?? readOtherText(text, context)
  }

  /** The format of a call: its argument, or else the config's. */
  formatOf(kind: DateKind, format: unknown): string {
    return textArgument(format, 'format') ?? this.config[`${kind}Format`] ?? 'medium'
  }

  /** The pattern that Yii hands to ICU for a format. */
  icuPattern(kind: DateKind, format: string): IcuPattern {
    const { isPhp, pattern: written } = splitPhpPrefix(format)
    const pattern = isPhp ? yiiPhpToIcu(written) : written
    const { dates } = this.server
    return isDateStyle(pattern) ? stylePattern(dates, kind, pattern) : customPattern(dates, pattern)
  }

  /** The pattern that Yii hands to PHP's `DateTime` for a format. */
  phpPattern(kind: DateKind, format: string): string {
    const { isPhp, pattern } = splitPhpPrefix(format)
    if (isPhp) return pattern
    if (!isDateStyle(format)) return yiiIcuToPhp(format)
    if (this.server.intl) return yiiIcuToPhp(stylePattern(this.server.dates, kind, format).pattern)
    const style = STYLES_WITHOUT_INTL[format]
    return kind === 'datetime' ? `${style.date} ${style.time}` : style[kind]
  }

  /**
   * Whether Yii prints an instant with intl. On a 32-bit server, Yii bypasses intl for the years that a timestamp
   * cannot hold.
   */
  usesIntl({ seconds }: Instant): boolean {
    if (!this.server.intl) return false
    if (this.config.intSize !== 32) return true
    const { year } = wallFromSeconds(seconds)
    return year >= YEARS_OF_32_BITS.first && year <= YEARS_OF_32_BITS.last
  }

  /** The zone to print in. Yii does not move a day without a time, or a time without a day, to another zone. */
  zoneFor(kind: DateKind, { hasDate, hasTime }: Pick<DateInput, 'hasDate' | 'hasTime'>): string {
    if (kind === 'date' && !hasTime) return this.defaultTimeZone
    if (kind === 'time' && !hasDate) return this.defaultTimeZone
    return this.server.timeZone
  }

  private zoneNamed(name: string): Zone {
    const { server } = this
    const zones = server.intl ? server.icuZones : server.phpZones
    if (name !== server.timeZone) return zones.get(name)
    this.outputZone ??= zones.get(name)
    return this.outputZone
  }

  private compile(kind: DateKind, format: string): DatePrinter {
    if (!this.server.intl) return this.server.phpPrinter(this.phpPattern(kind, format))
    const pattern = this.icuPattern(kind, format)
    // The server's cache is keyed by the pattern's text, so it cannot hold a style that overrides the numbering system.
    return pattern.numbers ? compileIcu(this.server.dates, pattern) : this.server.icuPrinter(pattern.pattern)
  }

  private printer(kind: DateKind, format: string): DatePrinter {
    this.printers[kind] ??= new BoundedCache(MAX_CACHED_FORMATS)
    const printers = this.printers[kind]
    return printers.peek(format) ?? printers.set(format, this.compile(kind, format))
  }

  print(kind: DateKind, value: unknown, formatArgument: unknown): string {
    const { server } = this
    const format = this.formatOf(kind, formatArgument)
    const input = this.read(value)
    const zoneName = this.zoneFor(kind, input)
    if (server.intl && !this.usesIntl(input.instant)) {
      const printWithoutIntl = server.phpPrinter(this.phpPattern(kind, format))
      return printWithoutIntl(input.instant, server.phpZones.get(zoneName))
    }
    const zone = this.zoneNamed(zoneName)
    const print = this.printer(kind, format)
    return print(input.instant, zone)
  }

  private readPrinted(kind: DateKind, format: string, text: string, zoneName: string): DateInput {
    const { server } = this
    const observer = server.observers?.dates
    if (!server.intl) {
      const pattern = readablePhp(this.phpPattern(kind, format))
      return readPhpStrictly(pattern, text.trim(), server.readingIn(zoneName), observer)
    }
    return parseIcu(server.dates, this.icuPattern(kind, format), text, {
      zone: server.icuZones.get(zoneName),
      now: server.now,
      mode: 'typed',
      defaultsToToday: true,
      observer,
    })
  }

  /** Reads printed text back, and gives it in the database's format and in `defaultTimeZone`. */
  unformat(kind: DateKind, text: string, formatArgument: unknown): string {
    const format = this.formatOf(kind, formatArgument)
    // The zone depends on which fields the text has, so the text is first read in UTC to find those fields.
    const inUtc = this.readPrinted(kind, format, text, 'UTC')
    // A day alone is the same day in every zone, even in one whose clocks skip its midnight.
    const isDayAlone = kind === 'date' && !inUtc.hasTime && inUtc.instant.seconds % DAY === 0
    if (isDayAlone) return printPhp(DATABASE_FORMATS.date, inUtc.instant, UTC)
    const { instant } = this.readPrinted(kind, format, text, this.zoneFor(kind, inUtc))
    return printPhp(DATABASE_FORMATS[kind], instant, this.server.phpZones.get(this.defaultTimeZone))
  }
}
