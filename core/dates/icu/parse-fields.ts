/**
 * Reads single fields of an ICU pattern.
 *
 * Mirrors `SimpleDateFormat::subParse()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/smpdtfmt.cpp
 */
import type { Token } from '../../patterns/dialect.ts'
import { ADAR, INDEX_OF_ADAR_II } from '../calendars/hebrew.ts'
import { DAY, mod } from '../civil.ts'
import { widthOf, type NameWidth } from './date-locale.ts'
import type { FieldName } from './field-name.ts'
import type { FieldParser } from './field-parser.ts'
import { readIcuZone } from './parse-zone.ts'

/** A field of the pattern. */
interface Field {
  /** Its letters, such as `yyyy`. */
  text: string
  count: number
  /**
   * How many characters it may take. This is set only in a run of numbers with nothing between them, such as `HHmm`.
   */
  width: number | undefined
}

/** Reads a field into the parser, and says whether it could. */
type Reader = (parser: FieldParser, field: Field) => boolean

interface Range {
  min: number
  max: number
}

const ANY: Range = { min: -Infinity, max: Infinity }
const LENIENT_HOURS: Range = { min: 0, max: 24 }
/** These fields may always have fewer digits than the pattern has letters. */
const MAY_BE_SHORT: FieldName[] = ['month', 'weekday', 'hour', 'hour12']
const MAX_ZONE_LENGTH = 120
/** This keeps a product such as 28.999999999999996 from being cut down to the wrong millisecond. */
const FLOAT_TOLERANCE = 1e-9

/**
 * In a run such as `ddMMyyyy`, a number outside these ranges makes a strict parser try the run again with fewer digits.
 * A number inside them that does not exist, such as hour 24, is refused when the fields are resolved.
 */
function rangeInRun(parser: FieldParser, name: FieldName): Range | undefined {
  if (name === 'hour' || name === 'hour12') return LENIENT_HOURS
  if (name === 'month') return { min: 1, max: parser.dates.calendar.section === 'gregorian' ? 12 : 13 }
  if (name === 'day') return { min: 1, max: 31 }
  return name === 'yearDay' ? { min: 1, max: 366 } : undefined
}

const unchanged = (value: number): number => value

/** Whether a field must have as many digits as it has letters, so that `dd` rejects `5`. */
function wantsEveryDigit(parser: FieldParser, name: FieldName, { width }: Field): boolean {
  if (parser.mode !== 'strict' || MAY_BE_SHORT.includes(name)) return false
  return width !== undefined || parser.dates.locale.quirks.wantsEveryDigit
}

/** Reads a field in digits. `convert` turns the written number into the field's value. */
function number(name: FieldName, range = ANY, convert = unchanged): Reader {
  const lenientRange = name === 'hour' || name === 'hour12' ? LENIENT_HOURS : ANY
  return (parser, field) => {
    const found = parser.number(field.width)
    if (!found) return false
    const isInStrictRun = field.width !== undefined && parser.mode === 'strict'
    const strictRange = (isInStrictRun ? rangeInRun(parser, name) : undefined) ?? range
    const { min, max } = parser.lenient ? lenientRange : strictRange
    if (found.value < min || found.value > max) {
      parser.numberError = `it runs from ${min} to ${max}`
      return false
    }
    const isShort = found.length > 0 && found.length < (field.width ?? field.count)
    if (isShort && wantsEveryDigit(parser, name, field)) {
      parser.numberError = `ICU ${parser.dates.locale.release} wants all ${field.count} digits`
      return false
    }
    parser.set(name, convert(found.value))
    return true
  }
}

/** Sets a field from the index of a name, if a name was found. */
function setFromName(parser: FieldParser, name: FieldName, index: number | undefined, convert = unchanged): boolean {
  if (index === undefined) return false
  parser.set(name, convert(index))
  return true
}

/**
 * One or two letters ask for a number, and more for a name. ICU also accepts a name in place of a number. Only a
 * lenient parser accepts a number in place of a name.
 */
function numberOrName(asNumber: Reader, asName: Reader): Reader {
  return (parser, field) => {
    if (field.count >= 3) return asName(parser, field) || (parser.lenient && asNumber(parser, field))
    if (asNumber(parser, field)) return true
    return !parser.numberError && asName(parser, field)
  }
}

const cycle = number('era')

/** In the Chinese and Korean calendars, the era is the number of a cycle of sixty years. */
const era: Reader = (parser, field) => {
  if (parser.dates.isChineseStyle) return cycle(parser, field)
  return setFromName(parser, 'era', parser.name(parser.dates.names('eras', widthOf(field.count))))
}

function year(name: FieldName): Reader {
  return (parser, { count, width }) => {
    const found = parser.number(width)
    if (!found) return false
    const takesShortYear = (width ?? count) < 3 && !parser.dates.isChineseStyle
    parser.hasTwoDigitYear = takesShortYear && found.length === 2 && found.value >= 0
    // For `yyyy`, the place of the year in the text is passed on to the caller.
    if (count === 4 && name === 'year') parser.yearSpan = [parser.fieldStart, parser.fieldStart + found.length]
    parser.set(name, found.value)
    return true
  }
}

const yearOfEra = year('year')

/** Reads the name of a year in the Chinese cycle of sixty, such as "jia-zi", or else its number. */
const cyclicYear: Reader = (parser, field) => {
  const found = parser.name(parser.dates.get('cyclicYears') ?? [])
  return setFromName(parser, 'year', found, (index) => index + 1) || yearOfEra(parser, field)
}

function monthName(standalone: boolean): Reader {
  return (parser) => {
    const ownForm = (width: NameWidth): string[] => parser.dates.names('months', width, standalone)
    const otherForm = (width: NameWidth): string[] => parser.dates.names('months', width, !standalone)
    // ICU reads only the field's own form of a name, so the Russian `MMMM` takes `марта` and not `март`.
    const groups = [[ownForm('wide')], [ownForm('abbreviated')]]
    if (parser.typed) groups.push([otherForm('wide'), otherForm('abbreviated')])
    // The Hebrew names end with Adar II, which is what the month Adar is called in a leap year.
    return setFromName(parser, 'month', parser.firstName(groups), (index) =>
      index === INDEX_OF_ADAR_II ? ADAR : index + 1,
    )
  }
}

/** Reads a month. In a calendar with leap months, the marked form, such as `4bis`, is tried first. */
function month(standalone: boolean): Reader {
  const unmarkedMonth = numberOrName(number('month'), monthName(standalone))

  function markedMonth(parser: FieldParser, field: Field, leapPattern: string): boolean {
    const [before = '', after = ''] = leapPattern.split('{0}')
    if (!before && !after) return false
    const takeMark = (mark: string): boolean => !mark || parser.name([mark]) !== undefined
    return takeMark(before) && unmarkedMonth(parser, field) && takeMark(after)
  }

  return (parser, field) => {
    if (!parser.dates.isChineseStyle) return unmarkedMonth(parser, field)
    const widths: (NameWidth | 'all')[] = field.count < 3 ? ['all'] : ['wide', 'abbreviated']
    for (const width of widths) {
      parser.isLeapMonth = markedMonth(parser, field, parser.dates.leapPattern(width, standalone))
      if (parser.isLeapMonth) return true
      parser.at = parser.fieldStart
    }
    return unmarkedMonth(parser, field)
  }
}

function weekdayName(standalone: boolean): Reader {
  const widths: NameWidth[] = standalone ? ['wide', 'abbreviated', 'short'] : ['wide', 'abbreviated', 'short', 'narrow']
  return (parser) => {
    const groups = widths.map((width) => [parser.dates.names('days', width, standalone)])
    return setFromName(parser, 'weekday', parser.firstName(groups))
  }
}

/** The day of the week in digits counts from 1, on the locale's first day of the week. */
const localWeekday: Reader = (parser, field) => {
  const fromSunday = (value: number): number => mod(value - 1 + parser.dates.weeks.firstDay, 7)
  const read = number('weekday', { min: 1, max: 7 }, fromSunday)
  return read(parser, field)
}

/** A quarter is read as its first month. */
function quarter(standalone: boolean): Reader {
  const firstMonth = (index: number): number => index * 3 + 1
  const asNumber = number('month', { min: 1, max: 4 }, (value) => firstMonth(value - 1))
  const asName: Reader = (parser) => {
    const widths: NameWidth[] = ['wide', 'abbreviated']
    if (!parser.dates.locale.quirks.lacksNarrowQuarters) widths.push('narrow')
    const groups = widths.map((width) => [parser.dates.names('quarters', width, standalone)])
    return setFromName(parser, 'month', parser.firstName(groups), firstMonth)
  }
  return numberOrName(asNumber, asName)
}

/** The count of letters that asks for each width of name. */
const COUNT = { abbreviated: 1, wide: 4, narrow: 5 }

function meridiem(parser: FieldParser): boolean {
  const { dates } = parser
  const groups = [[dates.markers(COUNT.wide), dates.markers(COUNT.abbreviated)], [dates.markers(COUNT.narrow)]]
  if (parser.typed) groups.push([['am', 'pm']])
  return setFromName(parser, 'pm', parser.firstName(groups))
}

/** Reads the name of one of the day periods whose key `isWanted` accepts. */
function readPeriod(parser: FieldParser, isWanted: (key: string) => boolean): boolean {
  const periods = [COUNT.abbreviated, COUNT.narrow, COUNT.wide]
    .flatMap((count) => Object.entries(parser.dates.periods(count)))
    .filter(([key]) => isWanted(key))
    .map(([key, name = '']) => ({ key, name }))
  const index = parser.name(periods.map(({ name }) => name))
  parser.period = index === undefined ? undefined : periods[index]!.key
  if (parser.period === undefined) return false
  parser.observer?.set('period', parser.period)
  return true
}

const noonOrMeridiem: Reader = (parser) =>
  readPeriod(parser, (key) => key === 'noon' || key === 'midnight') || meridiem(parser)

const dayPeriod: Reader = (parser) => {
  if (readPeriod(parser, (key) => key !== 'am' && key !== 'pm')) return true
  return parser.typed && meridiem(parser)
}

const fraction: Reader = (parser, { width }) => {
  const found = parser.number(width)
  if (!found || found.value < 0) return false
  const millis = found.value * 10 ** (3 - found.length)
  parser.set('millis', Math.floor(millis + FLOAT_TOLERANCE))
  return true
}

const zone: Reader = (parser, { text }) => {
  const ahead = parser.text.slice(parser.at, parser.at + MAX_ZONE_LENGTH)
  parser.zone = readIcuZone(ahead, text, parser.dates.zoneNames)
  if (!parser.zone) return false
  parser.at += parser.zone.length
  parser.observer?.set('zone', parser.zone.zone.name)
  return true
}

const READERS: Record<string, Reader> = {
  G: era,
  y: yearOfEra,
  U: cyclicYear,
  Y: year('weekYear'),
  u: number('extendedYear'),
  r: number('extendedYear'),
  Q: quarter(false),
  q: quarter(true),
  M: month(false),
  L: month(true),
  w: number('week', { min: 1, max: 53 }),
  W: number('monthWeek', { min: 0, max: 6 }),
  d: number('day'),
  D: number('yearDay'),
  F: number('weekdayInMonth', { min: 1, max: 5 }),
  g: number('julianDay'),
  E: weekdayName(false),
  e: numberOrName(localWeekday, weekdayName(false)),
  c: numberOrName(localWeekday, weekdayName(true)),
  a: meridiem,
  b: noonOrMeridiem,
  B: dayPeriod,
  H: number('hour', { min: 0, max: 23 }),
  k: number('hour', { min: 0, max: 24 }, (hour) => hour % 24),
  // Even a strict parser takes `00:30 AM`.
  h: number('hour12', { min: 0, max: 12 }, (hour) => (hour === 12 ? 0 : hour)),
  K: number('hour12', { min: 0, max: 11 }),
  m: number('minute', { min: 0, max: 59 }),
  s: number('second', { min: 0, max: 59 }),
  A: number('dayMillis', { min: 0, max: DAY * 1000 - 1 }),
  S: fraction,
  z: zone,
  Z: zone,
  O: zone,
  v: zone,
  V: zone,
  X: zone,
  x: zone,
}

/**
 * Matches a field that is a number. Letters such as `y` and `d` always are. `M`, `L`, `Q`, `q`, `e` and `c` are names
 * from three letters on.
 */
export const NUMERIC_FIELD = /^(?:[yYurwWdDFgHkhKmsSA]+|[MLQqec]{1,2})$/

export const isNumericField = (token: Token | undefined): boolean =>
  token?.kind === 'field' && NUMERIC_FIELD.test(token.text)

/** ICU skips white space and direction marks before any field. */
const FIELD_SPACES = /[\p{White_Space}\u200e\u200f]*/uy

/** Reads one field into the parser, and says whether it could. `width` limits a field in a run of numbers. */
export function readField(parser: FieldParser, { text }: Token, width?: number): boolean {
  parser.take(FIELD_SPACES)
  parser.fieldStart = parser.at
  parser.letter = text[0]!
  parser.numberError = undefined
  if (width !== undefined && parser.at + width > parser.text.length) return false
  const read = READERS[parser.letter]
  return read !== undefined && read(parser, { text, count: text.length, width })
}
