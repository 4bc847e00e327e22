/** Awkward texts for a parser or a validator of dates. Most are what its pattern prints, with one field spoilt. */
import { DIALECTS } from '../../convert/dialects.ts'
import { GREGORIAN } from '../../dates/calendars.ts'
import { DAY } from '../../dates/civil.ts'
import { customPattern } from '../../dates/icu/styles.ts'
import { phpWallToUtc } from '../../dates/zones/php-zones.ts'
import type { Server } from '../../formatter/server.ts'
import { icuReader, phpReader, type TextReader } from '../../formatter/text-readers.ts'
import { digitsOf, LATIN_DIGITS, numberingSystemOf, transliterator } from '../../locales/digits.ts'
import { rowOf, type DateDialect, type Token } from '../../patterns/dialect.ts'
import type { Field, Unit } from '../../patterns/units.ts'
import { clockChangesOf, placeOf, printTimestamp, wallSeconds, zoneOf } from './clocks.ts'
import { typedWithPlainSpaces } from './typed-spaces.ts'
import type { AwkwardValue } from './value.ts'

/** The last day of a February that has no leap day. */
const SAMPLE = wallSeconds('2023-02-28 15:42:09')
const ONE_DIGIT_SAMPLE = wallSeconds('2023-03-04 05:06:07')

const YEARS: Unit[] = ['year', 'shortYear']
const ZONES: Unit[] = ['offset', 'zoneId', 'zoneAbbreviation', 'zoneName']

/** A number that cannot stand in a field. */
interface Impossible {
  /** The field is the one that has any of these units. */
  units: Unit[]
  digits: string
  why: string
  /** The pattern must also have one unit from each of these lists for the number to be impossible. */
  needs?: Unit[][]
  /** Set where the number is possible in some other calendar. */
  isGregorian?: true
}

const IMPOSSIBLE: Impossible[] = [
  { units: ['day'], digits: '31', why: 'February has no 31st', needs: [['month']], isGregorian: true },
  { units: ['day'], digits: '29', why: '2023 has no 29 February', needs: [['month'], YEARS], isGregorian: true },
  { units: ['day'], digits: '00', why: 'There is no day 0' },
  { units: ['month'], digits: '13', why: 'There is no month 13', isGregorian: true },
  { units: ['hour23', 'hour24'], digits: '25', why: 'There is no hour 25' },
  { units: ['hour12', 'hour11'], digits: '13', why: 'A 12-hour clock has no 13' },
  { units: ['minute'], digits: '60', why: 'There is no minute 60' },
  { units: ['second'], digits: '61', why: 'There is no second 61' },
]

/** Matches `+`, `*` or `?` without a backslash before it. With these, `createFromFormat()` is meant to skip text. */
const PHP_WILDCARD = /(?<!\\)[+*?]/

/** Matches the zero of a number such as `04`, but not of `2004` or of the offset `+01`. */
const LEADING_ZERO = /(?<![\d+])0(?=[1-9](?!\d))/g

type FieldToken = Token & Field

/** A pattern that prints wall times, as it is or with one field replaced. */
class PatternPrinter {
  readonly fields: FieldToken[]

  constructor(
    readonly server: Server,
    readonly dialect: DateDialect,
    readonly pattern: string,
  ) {
    this.fields = DIALECTS[dialect].tokenize(pattern).flatMap((token) => {
      const field = token.kind === 'field' ? rowOf(DIALECTS[dialect], token.text)?.field : undefined
      return field ? { ...token, ...field } : []
    })
  }

  find(units: Unit[]): FieldToken | undefined {
    return this.fields.find(({ unit }) => units.includes(unit))
  }

  /** Whether the pattern has one unit from each list. */
  has(...lists: Unit[][]): boolean {
    return lists.every((units) => this.find(units))
  }

  get hasFullDate(): boolean {
    return this.has(['day'], ['month'], YEARS)
  }

  print(wall: number, pattern = this.pattern, zoneName = this.server.timeZone): string {
    const reader = this.readerOf(pattern, zoneName)
    return reader.print({ seconds: phpWallToUtc(reader.zone, wall), micros: 0 })
  }

  /** Prints the sample with `text` in place of a field. */
  printWith({ start, end }: Token, text: string): string {
    // Digits or a name in the pattern could join the quotes next to them, so a character that prints as itself stands in.
    const standIn = '\u0001'
    const pattern = this.pattern.slice(0, start) + standIn + this.pattern.slice(end)
    return this.print(SAMPLE, pattern).replace(standIn, () => text)
  }

  /** Writes Latin digits in those that the pattern prints. */
  inOwnDigits(latin: string): string {
    if (this.dialect === 'php') return latin
    const { locale } = this.server
    return transliterator(digitsOf(locale, numberingSystemOf(locale)) ?? LATIN_DIGITS)(latin)
  }

  private readerOf(pattern: string, zoneName: string): TextReader {
    const { server } = this
    if (this.dialect === 'php') return phpReader(server, pattern, zoneName)
    return icuReader(server, customPattern(server.dates, pattern), zoneName)
  }
}

function impossibleNumbers(printer: PatternPrinter): AwkwardValue[] {
  const countsGregorian = printer.dialect === 'php' || printer.server.dates.calendar === GREGORIAN
  return IMPOSSIBLE.flatMap(({ units, digits, why, needs = [], isGregorian }) => {
    const field = printer.find(units)
    if (!field || typeof field.style !== 'number' || !printer.has(...needs)) return []
    if (isGregorian && !countsGregorian) return []
    return { value: printer.printWith(field, printer.inOwnDigits(digits)), why, throws: true }
  })
}

function wrongWeekday(printer: PatternPrinter): AwkwardValue[] {
  const weekday = printer.find(['weekday'])
  if (!weekday || !printer.hasFullDate) return []
  const nextDaysName = printer.print(SAMPLE + DAY, weekday.text)
  return [{ value: printer.printWith(weekday, nextDaysName), why: 'The wrong weekday for its date', throws: true }]
}

function skippedTime(printer: PatternPrinter): AwkwardValue[] {
  // Text that names its own zone or offset can have any time.
  if (!printer.hasFullDate || !printer.has(['hour23']) || printer.has(ZONES)) return []
  const zone = zoneOf(printer.server, printer.dialect)
  const { forward } = clockChangesOf(zone, printer.server)
  if (!forward) return []
  const middleOfGap = forward.at + Math.floor((forward.before + forward.after) / 2)
  // No time is skipped in UTC, so the wall time prints there as it is.
  const value = printer.print(middleOfGap, printer.pattern, 'UTC')
  return [{ value, why: `The clocks skip this time in ${placeOf(zone)}`, throws: true }]
}

function cutShort(printer: PatternPrinter): AwkwardValue[] {
  const lastButOne = printer.fields.at(-2)
  if (!lastButOne) return []
  const value = printer.print(SAMPLE, printer.pattern.slice(0, lastButOne.end))
  return [{ value, why: 'The last field is missing', throws: true }]
}

/** Texts that name a real date, but not quite as the pattern does. Some forms want them, so none is expected to fail. */
function looseTexts(printer: PatternPrinter): AwkwardValue[] {
  const texts: AwkwardValue[] = []
  const year = printer.find(['year'])
  if (year) texts.push({ value: printer.printWith(year, printer.inOwnDigits('23')), why: 'The year 23, or 2023?' })

  const padded = printer.print(ONE_DIGIT_SAMPLE)
  const unpadded = padded.replace(LEADING_ZERO, '')
  if (unpadded !== padded) texts.push({ value: unpadded, why: 'No leading zeros' })

  const printed = printer.print(SAMPLE)
  return [...texts, ...typedWithPlainSpaces(printed), { value: ` ${printed}`, why: 'A space in front' }]
}

/** Texts for which no pattern is needed. */
const ANY_DATE_TEXTS: AwkwardValue[] = [
  { value: printTimestamp('Y-m-d', SAMPLE), why: 'As a date input or a database sends it' },
  { value: '0000-00-00', why: 'MySQL’s zero date' },
  { value: 'tomorrow', why: 'A word that strtotime() would take' },
  { value: '', why: 'Empty text' },
]

function textAfterTheEnd({ dialect, pattern }: PatternPrinter, printed: string): AwkwardValue {
  const value = `${printed} junk`
  if (dialect === 'icu') {
    return { value, why: 'Text after the end, which parse() shows only in its offset', throws: true }
  }
  return { value, why: 'Text after the end', ...(!PHP_WILDCARD.test(pattern) && { throws: true }) }
}

/** `pattern` is the one that the server's parser runs. This throws if that pattern cannot print. */
export function awkwardDateTexts(server: Server, dialect: DateDialect, pattern: string): AwkwardValue[] {
  const printer = new PatternPrinter(server, dialect, pattern)
  const printed = printer.print(SAMPLE)
  return [
    { value: printed, why: 'Just as the pattern prints it' },
    ...impossibleNumbers(printer),
    ...wrongWeekday(printer),
    ...skippedTime(printer),
    ...cutShort(printer),
    textAfterTheEnd(printer, printed),
    ...looseTexts(printer),
    ...ANY_DATE_TEXTS,
  ]
}
