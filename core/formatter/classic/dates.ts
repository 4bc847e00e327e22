/** Dates in the classic profile: PHP patterns with the locale's names, database formats, and strict reading. */
import { BoundedCache } from '../../support/cache.ts'
import { attempt, FormatlabError, describeValue } from '../../support/errors.ts'
import type { ClassicConfig } from '../../config/types.ts'
import { convertPattern } from '../../convert/convert.ts'
import { weekdayOf, type Instant } from '../../dates/civil.ts'
import { parseIcu } from '../../dates/icu/parse.ts'
import { compileIcu } from '../../dates/icu/print.ts'
import { compilePhp, versionPrinters, printPhp, type DatePrinter } from '../../dates/php/print.ts'
import { checkedSeconds } from '../../dates/php/time.ts'
import { DATE_KINDS, isDateStyle, stylePattern, type DateKind, type IcuPattern } from '../../dates/icu/styles.ts'
import type { DateDialect } from '../../patterns/dialect.ts'
import { readPhpStrictly } from '../reading.ts'
import type { Server } from '../server.ts'
import { asString, badValue, dateObject, numericText, textArgument } from '../values.ts'
import { fallbackRow } from './format-defs.ts'

/** Whether a date pattern has PHP's letters or ICU's. */
export type PatternDialect = DateDialect

export interface ClassicPattern extends IcuPattern {
  dialect: PatternDialect
  /** Names are English whatever the locale, as they are in the database's formats. */
  english?: boolean
}

const DB_FORMATS = {
  date: 'Y-m-d',
  time: 'H:i:s',
  datetime: 'Y-m-d H:i:s',
  dbtimeshort: 'H:i',
  dbdatetimeshort: 'Y-m-d H:i',
}
/** Text without an input format is tried against these PHP patterns first. */
const ISO_FORMATS = ['Y-m-d', 'Y-m-d H:i:s', 'Y-m-d H:i', 'Y-m-d\\TH:i:s', 'Y-m-d\\TH:i:sP', 'H:i:s', 'H:i']

/** Matches the letters with which a PHP pattern prints the name of a day or a month. */
const NAME_LETTERS = /[DlMF]/

const inEnglish = (pattern: string): ClassicPattern => ({ pattern, dialect: 'php', english: true })

export function dialectArgument(value: unknown, name: string): PatternDialect {
  const dialect = (textArgument(value, name) ?? 'php').toLowerCase()
  if (dialect === 'php' || dialect === 'icu') return dialect
  throw new FormatlabError('invalid-argument', `${name} must be php or icu, not ${describeValue(value)}`)
}

/** How a date that is given as text is written. */
interface InputFormat {
  /** A style or a pattern. Without one, the ISO, database and configured formats are tried. */
  input?: string
  dialect: PatternDialect
}

/**
 * Checks the arguments `inputFormat` and `formatType`. An `inputFormat` of just `php` or `icu` is taken as
 * `formatType`.
 */
export function inputArguments(inputFormat: unknown, formatType: unknown): InputFormat {
  const input = textArgument(inputFormat, 'inputFormat')
  if (input === 'php' || input === 'icu') return { dialect: input }
  return { input, dialect: dialectArgument(formatType, 'formatType') }
}

/** Whether a format is the name of a style. The classic profile adds `db`, and ignores letter case. */
export const isClassicStyle = (format: string): boolean =>
  isDateStyle(format.toLowerCase()) || format.toLowerCase() === 'db'

export class ClassicDates {
  private readonly printers = new BoundedCache<DatePrinter>(10)
  private readonly dbFormats: typeof DB_FORMATS

  constructor(
    private readonly server: Server,
    private readonly config: ClassicConfig,
    /** Which of `date`, `time` and `datetime` have an ICU pattern as their configured format. */
    private readonly icuKinds: DateKind[] = [],
  ) {
    this.dbFormats = { ...DB_FORMATS, ...config.dbFormat }
  }

  /** The pattern of the config's `dateFormat`, `timeFormat` or `datetimeFormat`. */
  configured(kind: DateKind): ClassicPattern {
    const format = this.config[`${kind}Format`] ?? 'medium'
    // The format `date` means the configured `dateFormat`, so `dateFormat: 'date'` would refer to itself.
    const isCircular = format.toLowerCase() === kind
    return this.resolve(kind, isCircular ? 'medium' : format, this.icuKinds.includes(kind) ? 'icu' : 'php')
  }

  /** Turns a format into a pattern. No format, or the kind's name such as `date`, means the configured format. */
  resolve(kind: DateKind, format: string | undefined, dialect: PatternDialect): ClassicPattern {
    if (format === undefined || format.toLowerCase() === kind) return this.configured(kind)
    const style = format.toLowerCase()
    if (style === 'db') return inEnglish(this.dbFormats[kind])
    if (!isDateStyle(style)) return { pattern: format, dialect }
    if (this.server.intl) return { ...stylePattern(this.server.dates, kind, style), dialect: 'icu' }
    return { pattern: fallbackRow(this.config).pattern(kind, style), dialect: 'php' }
  }

  /** The pattern that the server runs. Without intl, an ICU pattern is converted to PHP's letters first. */
  runnable(format: ClassicPattern): ClassicPattern {
    if (this.server.intl || format.dialect === 'php') return format
    return { pattern: convertPattern(format.pattern, { from: 'icu', to: 'php' }).pattern, dialect: 'php' }
  }

  private compile({ dialect, english, ...format }: ClassicPattern): DatePrinter {
    if (dialect === 'icu') return compileIcu(this.server.dates, format)
    if (english || !this.server.intl) return this.server.phpPrinter(format.pattern)
    const { dates } = this.server
    return compilePhp(format.pattern, {
      ...versionPrinters(this.server.quirks),
      D: ({ days }) => dates.names('days', 'abbreviated')[weekdayOf(days)]!,
      l: ({ days }) => dates.names('days', 'wide')[weekdayOf(days)]!,
      M: ({ wall }) => dates.names('months', 'abbreviated')[wall.month - 1]!,
      F: ({ wall }) => dates.names('months', 'wide')[wall.month - 1]!,
    })
  }

  print(instant: Instant, resolved: ClassicPattern): string {
    const { server } = this
    const format = this.runnable(resolved)
    const zones = format.dialect === 'icu' ? server.icuZones : server.phpZones
    const zone = zones.get(server.timeZone)
    const print = this.printers.get(JSON.stringify(format), () => this.compile(format))
    return print(instant, zone)
  }

  printDb(instant: Instant, kind: DateKind): string {
    return printPhp(this.dbFormats[kind], instant, this.server.phpZones.get(this.server.timeZone))
  }

  /** A PHP pattern reads English names, and with intl also the locale's. */
  private readPhp(text: string, { pattern, english }: ClassicPattern): Instant {
    const { server } = this
    const context = server.readingIn(server.timeZone)
    const observer = server.observers?.dates
    const readEnglish = (): Instant => readPhpStrictly(pattern, text, context, observer).instant
    if (!server.intl || english || !NAME_LETTERS.test(pattern)) return readEnglish()
    const instant = attempt(readEnglish)
    if (instant) return instant
    const namesOf = (list: 'months' | 'days'): string[][] => [
      server.dates.names(list, 'wide'),
      server.dates.names(list, 'abbreviated'),
    ]
    const names = { months: namesOf('months'), days: namesOf('days') }
    return readPhpStrictly(pattern, text, { ...context, names }, observer).instant
  }

  private readWith(text: string, resolved: ClassicPattern): Instant {
    const format = this.runnable(resolved)
    if (format.dialect === 'php') return this.readPhp(text, format)
    const { dates, icuZones, timeZone, now, observers } = this.server
    const context = { zone: icuZones.get(timeZone), now, defaultsToToday: true, observer: observers?.dates }
    return parseIcu(dates, format, text, context).instant
  }

  private readWithKnownFormats(text: string): Instant {
    // An unknown zone must throw here. The attempts below would swallow that error, and blame the text.
    this.server.phpZones.get(this.server.timeZone)
    const fixed = [...ISO_FORMATS, ...Object.values(this.dbFormats)].map(inEnglish)
    const configured = DATE_KINDS.map((kind) => this.configured(kind))
    for (const format of [...fixed, ...configured]) {
      const instant = attempt(() => this.readWith(text, format))
      if (instant) return instant
    }
    throw badValue(text, 'is not a date in an ISO, database or configured format')
  }

  /** Reads a date object, a timestamp or text. It throws `invalid-value` for what cannot be read. */
  read(value: unknown, kind: DateKind, input?: string, dialect: PatternDialect = 'php'): Instant {
    const instant = dateObject(value, this.server)
    if (instant) return instant
    // With an input format, text of digits is a date such as 20240131 and not a timestamp.
    const isTimestampText = input === undefined && numericText(value, this.server.quirks) !== undefined
    if (typeof value === 'number' || isTimestampText) {
      return { seconds: checkedSeconds(Math.floor(Number(value))), micros: 0 }
    }
    const text = asString(value)
    if (input === undefined) return this.readWithKnownFormats(text)
    return this.readWith(text, this.resolve(kind, input, dialect))
  }

  /** The `as*` methods give `null` for an unreadable value, but still refuse a bad zone or pattern. */
  readOrNull(...args: Parameters<ClassicDates['read']>): Instant | null {
    try {
      return this.read(...args)
    } catch (error) {
      if (error instanceof FormatlabError && error.code === 'invalid-value') return null
      throw error
    }
  }
}
