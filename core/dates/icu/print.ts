/**
 * Prints what PHP's `IntlDateFormatter` prints. `core/patterns/icu.ts` says what each letter means.
 *
 * Mirrors `SimpleDateFormat::subFormat()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/smpdtfmt.cpp
 */
import { icu } from '../../patterns/icu.ts'
import { fill } from '../../support/text.ts'
import type { Calendar } from '../calendars.ts'
import { ADAR, ADAR_I, HEBREW_MILLENNIUM, INDEX_OF_ADAR_II, isHebrewLeapYear } from '../calendars/hebrew.ts'
import { DAY, floorDiv, HOUR, intDiv, JULIAN_DAY_OF_1970, MINUTE, mod, weekdayOf, type CivilDate } from '../civil.ts'
import type { DatePrinter } from '../php/print.ts'
import { widthOf, type DateLocale, type Numerals } from './date-locale.ts'
import { ZONE_COMPILERS, type ZonedSeconds } from './print-zone.ts'
import type { IcuPattern } from './styles.ts'

/** An instant in a zone, with what the fields need of it worked out once. */
interface Moment extends ZonedSeconds {
  millis: number
  /** The local date, in days since 1970-01-01. */
  days: number
  /** Seconds since midnight. */
  time: number
  date: CivilDate
}

interface FieldContext {
  dates: DateLocale
  /** How many letters the field has in the pattern. */
  count: number
  numerals: Numerals
  /** The numbering system, where a style sets one for this field. */
  system: string | undefined
}

type Printer = (moment: Moment) => string
/** Looks up a field's names and digits once, and gives the function that prints the field for any moment. */
type Compiler = (context: FieldContext) => Printer
type FieldValue = (moment: Moment, dates: DateLocale) => number

const NOON = 12 * HOUR

const hourOf = ({ time }: Moment): number => intDiv(time, HOUR)

function numeric(valueOf: FieldValue): Compiler {
  return ({ numerals, count, dates }) => {
    return (moment) => numerals(valueOf(moment, dates), count)
  }
}

// Nearly every pattern has these three fields, so they save the extra call that `numeric` makes.
const day: Compiler = ({ numerals, count }) => {
  return ({ date }) => numerals(date.day, count)
}
const minute: Compiler = ({ numerals, count }) => {
  return ({ time }) => numerals(intDiv(time, MINUTE) % 60, count)
}
const second: Compiler = ({ numerals, count }) => {
  return ({ time }) => numerals(time % MINUTE, count)
}

/** ICU keeps only milliseconds, so any further digits are zeros. */
const fraction: Compiler = ({ numerals, count }) => {
  if (count > 3) return ({ millis }) => numerals(millis, 3) + numerals(0, count - 3)
  return ({ millis }) => numerals(floorDiv(millis, 10 ** (3 - count)), count)
}

/** In the Chinese and Korean calendars, the era is the number of a cycle of sixty years. */
const era: Compiler = ({ dates, count, numerals }) => {
  const { calendar } = dates
  if (dates.isChineseStyle) return ({ date }) => numerals(calendar.eraOf(date).era, 1)
  const names = dates.names('eras', widthOf(count))
  return ({ date }) => names[calendar.eraOf(date).era] ?? ''
}

/** Hebrew numerals leave out the current millennium, so the year 5784 is written as 784. */
function withoutHebrewMillennium(year: number): number {
  const rest = year - HEBREW_MILLENNIUM
  return rest > 0 && rest < 1000 ? rest : year
}

function year(valueOf: FieldValue): Compiler {
  return ({ numerals, count, dates, system }) => {
    if (system === 'hebr') return (moment) => numerals(withoutHebrewMillennium(valueOf(moment, dates)), count)
    if (count === 2 && system !== 'jpanyear') return (moment) => numerals(valueOf(moment, dates) % 100, count)
    return (moment) => numerals(valueOf(moment, dates), count)
  }
}

const yearOfEra = year(({ date }, { calendar }) => calendar.eraOf(date).year)

/** Prints the name of a year in the Chinese cycle of sixty, such as "jia-zi". Other calendars print the number. */
const cyclicYear: Compiler = (context) => {
  const { dates } = context
  const names = dates.get<string[]>('cyclicYears')
  if (!names) return yearOfEra(context)
  return ({ date }) => names[dates.calendar.eraOf(date).year - 1]!
}

/**
 * The number that is printed for a month. From a leap month on, the number is one less than the month's position in the
 * year.
 */
function monthNumber(calendar: Calendar, { year, month }: CivilDate): number {
  const leapMonth = calendar.leapMonth?.(year)
  return leapMonth && month >= leapMonth ? month - 1 : month
}

/** A Hebrew leap year has an extra month, Adar I, and its month Adar is then called Adar II. */
function hebrewMonth({ count, numerals }: FieldContext, names: string[] | undefined): Printer {
  return ({ date: { year, month } }) => {
    const isLeapYear = isHebrewLeapYear(year)
    if (names) return names[isLeapYear && month === ADAR ? INDEX_OF_ADAR_II : month - 1]!
    // In digits, the months of a common year are numbered without a gap for Adar I.
    return numerals(!isLeapYear && month > ADAR_I ? month - 1 : month, count)
  }
}

function chineseStyleMonth(
  { dates, count, numerals }: FieldContext,
  names: string[] | undefined,
  standalone: boolean,
): Printer {
  const { calendar } = dates
  const leapPattern = dates.leapPattern(names ? widthOf(count) : 'all', standalone)
  return ({ date }) => {
    const number = monthNumber(calendar, date)
    const text = names ? names[number - 1]! : numerals(number, count)
    return date.month === calendar.leapMonth?.(date.year) ? fill(leapPattern, text) : text
  }
}

function month(standalone: boolean): Compiler {
  return (context) => {
    const { dates, count, numerals } = context
    const isNamed = count >= 3 && count <= 5
    const names = isNamed ? dates.names('months', widthOf(count), standalone) : undefined
    if (dates.isChineseStyle) return chineseStyleMonth(context, names, standalone)
    if (dates.calendar.section === 'hebrew') return hebrewMonth(context, names)
    if (names) return ({ date }) => names[date.month - 1]!
    return ({ date }) => numerals(date.month, count)
  }
}

function quarter(standalone: boolean): Compiler {
  return ({ dates, count, numerals }) => {
    const maxCount = dates.locale.quirks.lacksNarrowQuarters ? 4 : 5
    const names = dates.names('quarters', widthOf(Math.min(count, maxCount)), standalone)
    return ({ date }) => {
      const index = floorDiv(monthNumber(dates.calendar, date) - 1, 3)
      return count >= 3 ? (names[index] ?? '') : numerals(index + 1, count)
    }
  }
}

function weekdayName({ dates, count }: FieldContext, standalone: boolean): Printer {
  const names = dates.names('days', count === 6 ? 'short' : widthOf(count), standalone)
  return ({ days }) => names[weekdayOf(days)]!
}

const localWeekday = numeric(({ days }, { weeks }) => weeks.position(days) + 1)

const meridiem: Compiler = ({ dates, count }) => {
  const [am = '', pm = ''] = dates.markers(count)
  return ({ time }) => (time < NOON ? am : pm)
}

/** When PHP calls ICU, "noon" is printed from 12:00:00 to 12:00:59, whichever fields the pattern shows. */
const isNoon = ({ time }: Moment): boolean => time >= NOON && time < NOON + MINUTE

const noonOrMeridiem: Compiler = (context) => {
  const { noon } = context.dates.periods(context.count)
  const printMeridiem = meridiem(context)
  return (moment) => (noon && isNoon(moment) ? noon : printMeridiem(moment))
}

/** Prints a period such as "in the evening". ICU never says "midnight", since that could be either end of the day. */
const dayPeriod: Compiler = (context) => {
  const { dates, count } = context
  const names = dates.periods(count)
  const namesByHour = dates.periodsByHour().map((key) => (key === 'am' || key === 'pm' ? undefined : names[key]))
  const noon = dates.locale.get<boolean>('rules', 'noon') ? names.noon : undefined
  const printMeridiem = meridiem(context)
  return (moment) => {
    if (noon && isNoon(moment)) return noon
    return namesByHour[hourOf(moment)] ?? printMeridiem(moment)
  }
}

const COMPILERS: Record<string, Compiler> = {
  G: era,
  y: yearOfEra,
  U: cyclicYear,
  Y: year(({ date, days }, { weeks, calendar }) => weeks.ofYear(calendar, date.year, days).year),
  u: numeric(({ date }) => date.year),
  r: numeric(({ date }, { calendar }) => calendar.relatedYear(date.year)),
  Q: quarter(false),
  q: quarter(true),
  M: month(false),
  L: month(true),
  w: numeric(({ date, days }, { weeks, calendar }) => weeks.ofYear(calendar, date.year, days).week),
  W: numeric(({ date, days }, { weeks }) => weeks.weekFrom(days - date.day + 1, days)),
  d: day,
  D: numeric(({ date, days }, { calendar }) => days - calendar.daysOf(date.year, 1, 1) + 1),
  F: numeric(({ date }) => Math.ceil(date.day / 7)),
  g: numeric(({ days }) => days + JULIAN_DAY_OF_1970),
  E: (context) => weekdayName(context, false),
  e: (context) => (context.count < 3 ? localWeekday(context) : weekdayName(context, false)),
  // ICU pads `ee` to two digits, but never pads `cc`.
  c: (context) => (context.count < 3 ? localWeekday({ ...context, count: 1 }) : weekdayName(context, true)),
  a: meridiem,
  b: noonOrMeridiem,
  B: dayPeriod,
  H: numeric(hourOf),
  k: numeric((moment) => hourOf(moment) || 24),
  h: numeric((moment) => hourOf(moment) % 12 || 12),
  K: numeric((moment) => hourOf(moment) % 12),
  m: minute,
  s: second,
  S: fraction,
  A: numeric(({ time, millis }) => time * 1000 + millis),
  ...ZONE_COMPILERS,
}

/** The range of ICU's calendars. An instant outside the range is printed as the nearer end. */
const FIRST_SECOND = -184_303_902_528_000
const LAST_SECOND = 183_882_168_921_600

/** Literal text, and a printer for each field. */
function compileParts(dates: DateLocale, { pattern, numbers }: IcuPattern): (string | Printer)[] {
  const tokens = icu.tokenize(pattern)
  const defaultNumerals = dates.numerals()
  const parts: (string | Printer)[] = []
  for (const { kind, value } of tokens) {
    // ICU stops at a letter that it does not know, and PHP returns what there is so far.
    if (kind === 'unknown') break
    if (kind === 'literal') {
      parts.push(value)
      continue
    }
    const letter = value[0]!
    const system = numbers?.[letter]
    const numerals = system ? dates.numerals(system) : defaultNumerals
    parts.push(COMPILERS[letter]!({ dates, count: value.length, numerals, system }))
  }
  return parts
}

/** Turns a pattern into a function that prints by it. */
export function compileIcu(dates: DateLocale, pattern: IcuPattern): DatePrinter {
  const parts = compileParts(dates, pattern)
  const { calendar } = dates
  return (instant, zone) => {
    const seconds = Math.min(Math.max(instant.seconds, FIRST_SECOND), LAST_SECOND)
    const millis = seconds === instant.seconds ? intDiv(instant.micros, 1000) : 0
    const { offset } = zone.periodAt(seconds)
    const days = floorDiv(seconds + offset, DAY)
    // `| 0` tells V8 that this is a small integer, which speeds up the fields of the time.
    const time = mod(seconds + offset, DAY) | 0
    const moment = { seconds, millis, zone, offset, days, time, date: calendar.dateOf(days) }
    let text = ''
    for (const part of parts) text += typeof part === 'string' ? part : part(moment)
    return text
  }
}
