/** Reads text as an `IntlDateFormatter` does. Unless it is lenient, all of the text must be used. */
import { BoundedCache } from '../../support/cache.ts'
import type { Token } from '../../patterns/dialect.ts'
import { icu } from '../../patterns/icu.ts'
import { isHebrewLeapYear } from '../calendars.ts'
import { DAY, floorDiv, mod, weekdayOf, type Instant } from '../civil.ts'
import type { DateLocale } from './date-locale.ts'
import { describeToken, FieldParser, isNumericField, readField, type FieldName, type Manner } from './parse-fields.ts'
import { isNameField, LITERAL_READERS, TYPED_SPACES } from './parse-literal.ts'
import { icuWallToUtc } from '../zones/icu-zones.ts'
import type { YearSpan } from '../php/parse.ts'
import type { IcuPattern } from './styles.ts'
import type { Zone } from '../zones/zone.ts'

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
  let lacksEra = false
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i]!
    let end = i
    while (isNumericField(tokens[end])) end++
    if (token.kind === 'literal') {
      const literal = lacksEra ? token.value.trimStart() : token.value
      if (literal) LITERAL_READERS[parser.manner](parser, literal, tokens[i - 1], tokens[i + 1])
    } else if (end > i + 1) readRun(parser, tokens.slice(i, (i = end - 1) + 1))
    else if (readField(parser, token)) lacksEra = false
    // ICU goes on without an era, and without the space after it.
    else if (token.text[0] === 'G' && !parser.done && !parser.typed) lacksEra = true
    else if (parser.objection)
      parser.fail(`${describeToken(token)} is wrong: ${parser.objection}`, parser.start, parser.at)
    else parser.expected(describeToken(token), parser.start)
  }
  if (parser.typed) parser.take(TYPED_SPACES)
  if (parser.lenient && isNameField(tokens.at(-1))) parser.take(/\./y)
  if (!parser.done && !parser.lenient) parser.fail('there is text left over', parser.at, parser.text.length)
}

const valueOf = (parser: FieldParser, name: FieldName): number | undefined => parser.fields.get(name)?.value
const latest = (parser: FieldParser, ...names: FieldName[]): FieldName | undefined =>
  [...parser.fields.keys()].findLast((name) => names.includes(name))

/** A lenient parser carries the excess over instead. */
function refuse(parser: FieldParser, name: FieldName, reason: string): void {
  const field = parser.fields.get(name)
  if (parser.lenient) parser.overflow ??= reason
  else parser.fail(reason, field?.start ?? 0, field?.end ?? parser.text.length)
}

function dayOf(parser: FieldParser, century: number): number {
  const { calendar, weeks } = parser.dates
  const value = (name: FieldName): number | undefined => valueOf(parser, name)
  if (value('julianDay') !== undefined) return value('julianDay')! - 2_440_588

  const source = latest(parser, 'year', 'weekYear', 'extendedYear')
  const written = source && value(source)! + century
  if (source === 'year' && (written! < 1 || written! > 144_683)) refuse(parser, source, `there is no year ${written}`)
  const year = source === 'year' ? calendar.yearOf(written!, value('era')) : (written ?? calendar.dateOf(0).year)
  let month = value('month') ?? 1
  if (
    calendar.section === 'hebrew' &&
    month >= 6 &&
    !isHebrewLeapYear(year) &&
    /\d/.test(parser.text[parser.fields.get('month')!.start]!)
  )
    month++
  const leap = calendar.leapMonth?.(year) || Infinity
  if (parser.isLeapMonth && month + 1 !== leap) refuse(parser, 'month', 'that year has no such leap month')
  if (month >= leap || (parser.isLeapMonth && month + 1 === leap)) month++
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
  const seconds = icuWallToUtc(zone, wall)
  if (seconds !== undefined) return seconds
  refuse(parser, latest(parser, 'hour', 'hour12') ?? 'day', `the clocks of ${zone.name} skip that time`)
  return wall - zone.periodAt(wall - DAY).offset
}

export interface IcuReading {
  instant: Instant
  hasDate: boolean
  hasTime: boolean
  yearSpan: YearSpan | undefined
  /** What the fields spell on the wall clock, in seconds, if the text names no zone. */
  local: number | undefined
  /** Of a lenient parse: how far it read, and what it carried over. */
  used: number
  overflow: string | undefined
}

export interface IcuReadingContext {
  zone: Zone
  now: () => Instant
  manner?: Manner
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
  const parser = new FieldParser(text, pattern, dates, context.manner ?? 'strict', numbers)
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

  const local = days * DAY + floorDiv(millis, 1000)
  const instant = { seconds: toUtc(parser, local, context.zone), micros: mod(millis, 1000) * 1000 }
  const { yearSpan, at: used, overflow } = parser
  return { instant, hasDate, hasTime, yearSpan, local: parser.zone ? undefined : local, used, overflow }
}

/** `IntlDateFormatter::parse()` gives whole seconds, cut towards 1970. */
export const wholeSeconds = ({ seconds, micros }: Instant): Instant => ({
  seconds: seconds < 0 && micros > 0 ? seconds + 1 : seconds,
  micros: 0,
})
