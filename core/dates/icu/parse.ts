/** Reads text as a strict `IntlDateFormatter` does, and wants all of it used. */
import { BoundedCache } from '../../support/cache.ts'
import { shown } from '../../support/errors.ts'
import type { Token } from '../../patterns/dialect.ts'
import { icu } from '../../patterns/icu.ts'
import { isHebrewLeapYear } from '../calendars.ts'
import { DAY, floorDiv, mod, weekdayOf, type Instant } from '../civil.ts'
import type { DateLocale } from './date-locale.ts'
import { describeToken, FieldParser, isNumericField, readField, type FieldName } from './parse-fields.ts'
import { icuWallToUtc } from '../zones/icu-zones.ts'
import type { YearSpan } from '../php/parse.ts'
import type { IcuPattern } from './styles.ts'
import type { Zone } from '../zones/zone.ts'

const PATTERN_SPACE = /[\t-\r \u0085\u200e\u200f\u2028\u2029]/
const TEXT_SPACES = /[\s\u0085\u200e\u200f]+/y
const TYPED_SPACES = /[\s\u200e\u200f\u061c]*/y

/** Text that ends early is no fault here, so literals at the end of a pattern are optional. */
function readLiteral(parser: FieldParser, literal: string): void {
  for (let i = 0; i < literal.length && !parser.done; i++) {
    const character = literal[i]!
    if (parser.lenient) {
      parser.take(TYPED_SPACES)
      if (/[\s\u200e\u200f\u061c]/.test(character)) continue
      if (parser.text[parser.at]?.toLowerCase() === character.toLowerCase()) parser.at++
      else if (!/[.,]/.test(character) && !parser.done) parser.expected(shown(character))
    } else if (!PATTERN_SPACE.test(character)) {
      if (parser.text[parser.at] !== character)
        parser.expected(character === '\u202f' ? 'a narrow no-break space (U+202F)' : shown(character))
      parser.at++
    } else if (!PATTERN_SPACE.test(literal[i - 1] ?? 'x') && !parser.take(TEXT_SPACES)) parser.expected('a space')
  }
}

/** In `HHmmss` each field takes its own width; if the digits run out, the first takes one less. */
function readRun(parser: FieldParser, run: Token[]): void {
  const start = parser.at
  for (let first = run[0]!.text.length; first > 0; first--) {
    parser.at = start
    if (run.every((token, i) => readField(parser, token, i === 0 ? first : token.text.length))) return
  }
  parser.expected(`the digits of ${run.map(({ text }) => text).join('')}`, start)
}

function readTokens(parser: FieldParser, tokens: Token[]): void {
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i]!
    let end = i
    while (isNumericField(tokens[end])) end++
    if (token.kind === 'literal') readLiteral(parser, token.value)
    else if (end > i + 1) readRun(parser, tokens.slice(i, (i = end - 1) + 1))
    else if (!readField(parser, token)) parser.expected(describeToken(token), parser.start)
  }
  if (parser.lenient) parser.take(TYPED_SPACES)
  if (!parser.done) parser.fail('there is text left over', parser.at, parser.text.length)
}

const valueOf = (parser: FieldParser, name: FieldName): number | undefined => parser.fields.get(name)?.value
const latest = (parser: FieldParser, ...names: FieldName[]): FieldName | undefined =>
  [...parser.fields.keys()].findLast((name) => names.includes(name))

function refuse(parser: FieldParser, name: FieldName, reason: string): never {
  const field = parser.fields.get(name)
  return parser.fail(reason, field?.start ?? 0, field?.end ?? parser.text.length)
}

function dayOf(parser: FieldParser, century: number): number {
  const { calendar, weeks } = parser.dates
  const value = (name: FieldName): number | undefined => valueOf(parser, name)
  if (value('julianDay') !== undefined) return value('julianDay')! - 2_440_588

  const source = latest(parser, 'year', 'weekYear', 'extendedYear')
  const written = source && value(source)! + century
  if (source && source !== 'extendedYear' && (written! < 1 || written! > 144_683))
    refuse(parser, source, `there is no year ${written}`)
  const year = source === 'year' ? calendar.yearOf(written!, value('era')) : (written ?? calendar.dateOf(0).year)
  let month = value('month') ?? 1
  if (
    calendar.section === 'hebrew' &&
    month >= 6 &&
    !isHebrewLeapYear(year) &&
    /\d/.test(parser.text[parser.fields.get('month')!.start]!)
  )
    month++
  if (month < 1 || calendar.dateOf(calendar.daysOf(year, month, 1)).year !== year)
    refuse(parser, 'month', `there is no month ${month}`)
  const [yearStart, monthStart] = [calendar.daysOf(year, 1, 1), calendar.daysOf(year, month, 1)]
  const monthLength = calendar.dateOf(calendar.daysOf(year, month + 1, 1) - 1).day
  const [day = 1, yearDay = 1, weekday] = [value('day'), value('yearDay'), value('weekday')]
  if (day < 1 || day > monthLength) refuse(parser, 'day', `that month has ${monthLength} days`)
  if (yearDay < 1 || yearStart + yearDay > calendar.daysOf(year + 1, 1, 1))
    refuse(parser, 'yearDay', `that year has no day ${yearDay}`)

  const inWeek = mod((weekday ?? weeks.firstDay) - weeks.firstDay, 7)
  const by =
    latest(
      parser,
      'day',
      'yearDay',
      ...(weekday === undefined ? [] : (['week', 'monthWeek', 'weekdayInMonth'] as const)),
    ) ?? latest(parser, 'week', 'monthWeek', 'weekdayInMonth', 'weekday')
  if (by === 'yearDay') return yearStart + yearDay - 1
  if (by === 'week' || (source === 'weekYear' && !by && value('month') === undefined))
    return weeks.firstWeekStart(yearStart) + 7 * ((value('week') ?? 1) - 1) + inWeek
  if (by === 'monthWeek') return weeks.firstWeekStart(monthStart) + 7 * (value(by)! - 1) + inWeek
  if (by === 'day' || !by) return calendar.daysOf(year, month, day)
  return (
    monthStart + mod((weekday ?? weeks.firstDay) - weekdayOf(monthStart), 7) + 7 * ((value('weekdayInMonth') ?? 1) - 1)
  )
}

/** A period such as "in the evening" picks the hour that lies nearer to its middle. */
function hourInPeriod(parser: FieldParser, period: string, hour: number | undefined): number {
  const hours = parser.dates.locale.get('rules', 'hours')?.split(' ') ?? []
  const first = hours.findIndex((name, i) => name === period && hours.at(i - 1) !== period)
  const middle =
    period === 'noon' ? 12 : first < 0 ? 0 : (first + hours.filter((name) => name === period).length / 2) % 24
  if (hour === undefined) return middle
  const ahead = (hour % 12) + (valueOf(parser, 'minute') ?? 0) / 60 - middle
  return hour > 12 || (hour === 0 && parser.fields.has('hour'))
    ? hour
    : (hour % 12) + (ahead >= -6 && ahead < 6 ? 0 : 12)
}

function millisOf(parser: FieldParser): number {
  const value = (name: FieldName): number => valueOf(parser, name) ?? 0
  if (latest(parser, 'dayMillis', 'hour', 'hour12', 'pm', 'minute', 'second', 'millis') === 'dayMillis')
    return value('dayMillis')
  const twelve = latest(parser, 'hour', 'hour12') !== 'hour'
  let hour = twelve ? value('hour12') + 12 * value('pm') : value('hour')
  if (parser.period) hour = hourInPeriod(parser, parser.period, latest(parser, 'hour', 'hour12') && hour)
  return ((hour * 60 + value('minute')) * 60 + value('second')) * 1000 + value('millis')
}

function toUtc(parser: FieldParser, wall: number, defaultZone: Zone): number {
  const { zone = defaultZone, kind } = parser.zone ?? {}
  if (kind === 'standard' || kind === 'daylight') {
    const { offset, saving } = zone.periodAt(icuWallToUtc(zone, wall) ?? wall)
    return wall - (offset - saving) - (kind === 'daylight' ? saving || 3600 : 0)
  }
  return (
    icuWallToUtc(zone, wall) ??
    refuse(parser, latest(parser, 'hour', 'hour12') ?? 'day', `the clocks of ${zone.name} skip that time`)
  )
}

export interface IcuReading {
  instant: Instant
  hasDate: boolean
  hasTime: boolean
  yearSpan: YearSpan | undefined
}

export interface IcuReadingContext {
  zone: Zone
  now: () => Instant
  lenient?: boolean
  /** The day for text that has only a time; without it, 1 January 1970. */
  today?: boolean
}

const tokenized = new BoundedCache<Token[]>(500)

export function parseIcu(
  dates: DateLocale,
  { pattern, numbers }: IcuPattern,
  text: string,
  context: IcuReadingContext,
): IcuReading {
  const parser = new FieldParser(text, pattern, dates, context.lenient ?? false, numbers)
  readTokens(
    parser,
    tokenized.get(pattern, () => icu.tokenize(pattern)),
  )
  const hasDate =
    latest(parser, 'year', 'weekYear', 'extendedYear', 'month', 'day', 'yearDay', 'week', 'julianDay') !== undefined
  const hasTime = latest(parser, 'hour', 'hour12', 'minute', 'second', 'dayMillis') !== undefined
  const millis = millisOf(parser)
  const today = (): number => floorDiv(context.now().seconds + context.zone.periodAt(context.now().seconds).offset, DAY)

  let days: number
  if (parser.twoDigitYear && dates.calendar.section !== 'japanese') {
    // Two digits fall in the hundred years that began eighty years ago.
    const { calendar } = dates
    const now = calendar.dateOf(today())
    const first = calendar.eraOf(now)[1] - 80
    const written = valueOf(parser, latest(parser, 'year', 'weekYear')!)!
    const century = floorDiv(first, 100) * 100 + (written < first % 100 ? 100 : 0)
    days = dayOf(parser, century)
    if (days < calendar.daysOf(now.year - 80, now.month, now.day)) days = dayOf(parser, century + 100)
  } else days = !hasDate && context.today ? today() : dayOf(parser, 0)

  const seconds = toUtc(parser, days * DAY + floorDiv(millis, 1000), context.zone)
  return { instant: { seconds, micros: (millis % 1000) * 1000 }, hasDate, hasTime, yearSpan: parser.yearSpan }
}
