/** Dates in the 2014 design: PHP patterns with the locale's names, database formats, and strict reading. */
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
import { readPhpStrictly } from '../reading.ts'
import type { Server } from '../server.ts'
import { asString, badValue, dateObject, numericText, textArgument } from '../values.ts'
import { fallbackRow } from './format-defs.ts'

export type PatternDialect = 'php' | 'icu'

/** `english` is for database formats, whose names never follow the locale. */
export interface ClassicPattern extends IcuPattern {
  dialect: PatternDialect
  english?: boolean
}

const DB_FORMATS = {
  date: 'Y-m-d',
  time: 'H:i:s',
  datetime: 'Y-m-d H:i:s',
  dbtimeshort: 'H:i',
  dbdatetimeshort: 'Y-m-d H:i',
}
const ISO_FORMATS = ['Y-m-d', 'Y-m-d H:i:s', 'Y-m-d H:i', 'Y-m-d\\TH:i:s', 'Y-m-d\\TH:i:sP', 'H:i:s', 'H:i']

export function dialectArgument(value: unknown, name: string): PatternDialect {
  const dialect = (textArgument(value, name) ?? 'php').toLowerCase()
  if (dialect === 'php' || dialect === 'icu') return dialect
  throw new FormatlabError('invalid-argument', `${name} must be php or icu, not ${describeValue(value)}`)
}

/** An `inputFormat` of exactly `php` or `icu` is the format type, as in the 2014 guide's first example. */
export function inputArguments(
  inputFormat: unknown,
  formatType: unknown,
): [input: string | undefined, dialect: PatternDialect] {
  const input = textArgument(inputFormat, 'inputFormat')
  return input === 'php' || input === 'icu' ? [undefined, input] : [input, dialectArgument(formatType, 'formatType')]
}

export const isClassicStyle = (format: string): boolean =>
  isDateStyle(format.toLowerCase()) || format.toLowerCase() === 'db'

export class ClassicDates {
  private readonly printers = new BoundedCache<DatePrinter>(10)
  private readonly dbFormats: typeof DB_FORMATS

  constructor(
    private readonly server: Server,
    private readonly config: ClassicConfig,
    /** Formats that were set as ICU patterns. */
    private readonly icuKinds: DateKind[] = [],
  ) {
    this.dbFormats = { ...DB_FORMATS, ...config.dbFormat }
  }

  /** A style or a pattern as the pattern that it stands for. Without either, the configured format. */
  resolve(kind: DateKind, format: string | undefined, dialect: PatternDialect): ClassicPattern {
    if (format === undefined || format.toLowerCase() === kind) {
      const configured = this.config[`${kind}Format`] ?? 'medium'
      return this.resolve(
        kind,
        configured.toLowerCase() === kind ? 'medium' : configured,
        this.icuKinds.includes(kind) ? 'icu' : 'php',
      )
    }
    const style = format.toLowerCase()
    if (style === 'db') return { pattern: this.dbFormats[kind], dialect: 'php', english: true }
    if (!isDateStyle(style)) return { pattern: format, dialect }
    if (this.server.intl) return { ...stylePattern(this.server.dates, kind, style), dialect: 'icu' }
    return { pattern: fallbackRow(this.config).pattern(kind, style), dialect: 'php' }
  }

  /** Without intl, an ICU pattern is turned into PHP first. */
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
    const zone = (format.dialect === 'icu' ? server.icuZones : server.phpZones).get(server.timeZone)
    return this.printers.get(JSON.stringify(format), () => this.compile(format))(instant, zone)
  }

  printDb(instant: Instant, kind: DateKind): string {
    return printPhp(this.dbFormats[kind], instant, this.server.phpZones.get(this.server.timeZone))
  }

  private readWith(text: string, resolved: ClassicPattern): Instant {
    const { server } = this
    const format = this.runnable(resolved)
    if (format.dialect === 'icu')
      return parseIcu(server.dates, format, text, {
        zone: server.icuZones.get(server.timeZone),
        now: server.now,
        today: true,
      }).instant
    const context = server.readingIn(server.timeZone)
    const inEnglish = (): Instant => readPhpStrictly(format.pattern, text, context).instant
    if (!server.intl || format.english || !/[DlMF]/.test(format.pattern)) return inEnglish()
    const lists = (list: 'months' | 'days'): string[][] => [
      server.dates.names(list, 'wide'),
      server.dates.names(list, 'abbreviated'),
    ]
    return (
      attempt(inEnglish) ??
      readPhpStrictly(format.pattern, text, { ...context, names: { months: lists('months'), days: lists('days') } })
        .instant
    )
  }

  /** Throws `invalid-value` for what cannot be read. */
  read(value: unknown, kind: DateKind, input?: string, dialect: PatternDialect = 'php'): Instant {
    const instant = dateObject(value, this.server)
    if (instant) return instant
    if (typeof value === 'number' || (input === undefined && numericText(value, this.server.quirks) !== undefined))
      return { seconds: checkedSeconds(Math.floor(Number(value))), micros: 0 }
    const text = asString(value)
    if (input !== undefined) return this.readWith(text, this.resolve(kind, input, dialect))

    this.server.phpZones.get(this.server.timeZone)
    const fixed = [...ISO_FORMATS, ...Object.values(this.dbFormats)].map((pattern): ClassicPattern => ({
      pattern,
      dialect: 'php',
      english: true,
    }))
    for (const format of [...fixed, ...DATE_KINDS.map((other) => this.resolve(other, undefined, 'php'))]) {
      const found = attempt(() => this.readWith(text, format))
      if (found) return found
    }
    throw badValue(text, 'is not a date in an ISO, database or configured format')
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
