/** Prints what PHP's `IntlDateFormatter` prints. */
import { icu } from '../../patterns/icu.ts'
import { fill } from '../../support/text.ts'
import { isHebrewLeapYear, type Calendar } from '../calendars.ts'
import { DAY, floorDiv, mod, weekdayOf, type CivilDate } from '../civil.ts'
import type { DateLocale, NameWidth, Numerals } from './date-locale.ts'
import type { DatePrinter } from '../php/print.ts'
import type { IcuPattern } from './styles.ts'
import { isoOffset } from './zone-names.ts'
import type { Zone } from '../zones/zone.ts'

interface Moment {
  seconds: number
  millis: number
  zone: Zone
  offset: number
  days: number
  /** Seconds since midnight. */
  time: number
  date: CivilDate
}

interface FieldContext {
  dates: DateLocale
  count: number
  numerals: Numerals
  /** The numbering system, where a style sets one for this field. */
  system: string | undefined
}

type Printer = (moment: Moment) => string
type Compiler = (context: FieldContext) => Printer

const hourOf = ({ time }: Moment): number => (time / 3600) | 0
const widthOf = (count: number): NameWidth => (count === 4 ? 'wide' : count === 5 ? 'narrow' : 'abbreviated')

const numeric =
  (value: (moment: Moment, dates: DateLocale) => number): Compiler =>
  ({ numerals, count, dates }) =>
  (moment) =>
    numerals(value(moment, dates), count)

const year =
  (value: (moment: Moment, dates: DateLocale) => number): Compiler =>
  ({ numerals, count, dates, system }) =>
  (moment) => {
    const number = value(moment, dates)
    // Hebrew numerals leave the current millennium out.
    const shown = system === 'hebr' && number > 5000 && number < 6000 ? number - 5000 : number
    return numerals(count === 2 && system !== 'hebr' && system !== 'jpanyear' ? shown % 100 : shown, count)
  }
const yearOfEra = year(({ date }, { calendar }) => calendar.eraOf(date)[1])

function monthNumber({ leapMonth }: Calendar, { year, month }: CivilDate): number {
  return month >= (leapMonth?.(year) || Infinity) ? month - 1 : month
}

const month =
  (alone: boolean): Compiler =>
  ({ dates, count, numerals }) => {
    const names = count >= 3 ? dates.names('months', widthOf(count), alone) : undefined
    const named = count >= 3 && count <= 5
    const { leapMonth } = dates.calendar
    if (leapMonth)
      return ({ date }) => {
        const leap = leapMonth(date.year)
        const number = monthNumber(dates.calendar, date)
        const text = named ? names![number - 1]! : numerals(number, count)
        return date.month === leap ? fill(dates.leapPattern(named ? widthOf(count) : 'all', alone), text) : text
      }
    if (dates.calendar.section !== 'hebrew')
      return named ? ({ date }) => names![date.month - 1]! : ({ date }) => numerals(date.month, count)
    return ({ date }) => {
      const leap = isHebrewLeapYear(date.year)
      // Adar is Adar II in a leap year, and a common year has no month 6.
      return named
        ? names![leap && date.month === 7 ? 13 : date.month - 1]!
        : numerals(date.month - (!leap && date.month > 6 ? 1 : 0), count)
    }
  }

const quarter =
  (alone: boolean): Compiler =>
  ({ dates, count, numerals }) => {
    const names = dates.names('quarters', count > 5 ? 'narrow' : widthOf(count), alone)
    return ({ date }) => {
      const index = floorDiv(monthNumber(dates.calendar, date) - 1, 3)
      return count >= 3 ? (names[index] ?? '') : numerals(index + 1, count)
    }
  }

const weekdayName =
  (alone: boolean): Compiler =>
  ({ dates, count }) => {
    const names = dates.names('days', count === 6 ? 'short' : widthOf(count), alone)
    return ({ days }) => names[weekdayOf(days)]!
  }
const localWeekday = numeric(({ days }, { weeks }) => weeks.position(days) + 1)

const meridiem: Compiler = ({ dates, count }) => {
  const [am = '', pm = ''] = dates.markers(count)
  return ({ time }) => (time < 43_200 ? am : pm)
}

/** Through PHP, noon is the first minute of the hour, whichever fields the pattern shows. */
const isNoon = ({ time }: Moment): boolean => floorDiv(time, 60) === 720

const noonPeriod: Compiler = (context) => {
  const { noon } = context.dates.periods(context.count)
  const fallback = meridiem(context)
  return (moment) => (noon && isNoon(moment) ? noon : fallback(moment))
}

/** ICU never says "midnight", since it could be either end of the day. */
const dayPeriod: Compiler = (context) => {
  const { locale } = context.dates
  const hours = locale.get('rules', 'hours')?.split(' ') ?? []
  const names: Record<string, string | undefined> = {
    ...context.dates.periods(context.count),
    am: undefined,
    pm: undefined,
  }
  const noon = locale.get<boolean>('rules', 'noon') ? names.noon : undefined
  const fallback = meridiem(context)
  return (moment) => (noon && isNoon(moment) ? noon : (names[hours[hourOf(moment)] ?? 'am'] ?? fallback(moment)))
}

const nothing: Printer = () => ''
const gmt =
  ({ zoneNames }: DateLocale, long: boolean): Printer =>
  ({ offset }) =>
    zoneNames.gmt(offset, long)
const iso =
  (zeroAsZ: boolean): Compiler =>
  ({ count }) =>
    count > 5 ? nothing : ({ offset }) => isoOffset(offset, count, zeroAsZ)
const zoneName =
  (kind: 'specific' | 'generic', { zoneNames }: DateLocale, long: boolean): Printer =>
  ({ zone, seconds, offset }) =>
    zoneNames[kind](zone, seconds, long) ?? zoneNames.gmt(offset, long)

const zoneIdentity: Compiler = ({ dates: { zones, zoneNames }, count }) =>
  [
    ({ zone }: Moment): string => zones.shortId(zones.canonical(zone.name)),
    ({ zone }: Moment): string => zone.name,
    ({ zone }: Moment): string =>
      zoneNames.city(zones.canonical(zone.name)) ?? zoneNames.city('Etc/Unknown') ?? 'Unknown',
    ({ zone, offset }: Moment): string => zoneNames.location(zone) ?? zoneNames.gmt(offset, true),
  ][count - 1] ?? nothing

const COMPILERS: Record<string, Compiler> = {
  G: ({ dates, count, numerals }) => {
    if (dates.calendar.leapMonth) return ({ date }) => numerals(dates.calendar.eraOf(date)[0], 1)
    const names = dates.names('eras', widthOf(count))
    return ({ date }) => names[dates.calendar.eraOf(date)[0]] ?? ''
  },
  y: yearOfEra,
  U: (context) => {
    const names = context.dates.get<string[]>('cyclicYears')
    return names ? ({ date }) => names[context.dates.calendar.eraOf(date)[1] - 1]! : yearOfEra(context)
  },
  Y: year(({ date, days }, { weeks, calendar }) => weeks.ofYear(calendar, date.year, days).year),
  u: numeric(({ date }) => date.year),
  r: numeric(({ date }, { calendar }) => calendar.relatedYear(date.year)),
  Q: quarter(false),
  q: quarter(true),
  M: month(false),
  L: month(true),
  w: numeric(({ date, days }, { weeks, calendar }) => weeks.ofYear(calendar, date.year, days).week),
  W: numeric(({ date, days }, { weeks }) => weeks.weekFrom(days - date.day + 1, days)),
  d:
    ({ numerals, count }) =>
    ({ date }) =>
      numerals(date.day, count),
  D: numeric(({ date, days }, { calendar }) => days - calendar.daysOf(date.year, 1, 1) + 1),
  F: numeric(({ date }) => floorDiv(date.day + 6, 7)),
  g: numeric(({ days }) => days + 2_440_588),
  E: weekdayName(false),
  e: (context) => (context.count < 3 ? localWeekday(context) : weekdayName(false)(context)),
  c: (context) => (context.count < 3 ? localWeekday({ ...context, count: 1 }) : weekdayName(true)(context)),
  a: meridiem,
  b: noonPeriod,
  B: dayPeriod,
  H: numeric(hourOf),
  k: numeric((moment) => hourOf(moment) || 24),
  h: numeric((moment) => hourOf(moment) % 12 || 12),
  K: numeric((moment) => hourOf(moment) % 12),
  m:
    ({ numerals, count }) =>
    ({ time }) =>
      numerals(((time / 60) | 0) % 60, count),
  s:
    ({ numerals, count }) =>
    ({ time }) =>
      numerals(time % 60, count),
  S:
    ({ numerals, count }) =>
    ({ millis }) =>
      count <= 3 ? numerals(floorDiv(millis, 10 ** (3 - count)), count) : numerals(millis, 3) + numerals(0, count - 3),
  A: numeric(({ time, millis }) => time * 1000 + millis),
  z: ({ dates, count }) => zoneName('specific', dates, count >= 4),
  v: ({ dates, count }) => (count === 1 || count === 4 ? zoneName('generic', dates, count === 4) : nothing),
  V: zoneIdentity,
  O: ({ dates, count }) => (count === 1 || count === 4 ? gmt(dates, count === 4) : nothing),
  Z: ({ dates, count }) =>
    count === 4 || count > 5 ? gmt(dates, true) : ({ offset }) => isoOffset(offset, count < 4 ? 4 : 5, count === 5),
  X: iso(true),
  x: iso(false),
}

/** ICU's calendars end here, and it prints the end for any instant beyond. */
const [FIRST_SECOND, LAST_SECOND] = [-184_303_902_528_000, 183_882_168_921_600]

export function compileIcu(dates: DateLocale, { pattern, numbers }: IcuPattern): DatePrinter {
  const all = icu.tokenize(pattern)
  // At a letter that it does not know ICU stops, and PHP returns what there is so far.
  const stop = all.findIndex(({ kind }) => kind === 'unknown')
  const usual = dates.numerals()
  const parts = all.slice(0, stop < 0 ? undefined : stop).map(({ kind, value }) => {
    if (kind === 'literal') return value
    const system = numbers?.[value[0]!]
    return COMPILERS[value[0]!]!({
      dates,
      count: value.length,
      numerals: system ? dates.numerals(system) : usual,
      system,
    })
  })
  const { calendar } = dates
  return (instant, zone) => {
    const seconds = Math.min(Math.max(instant.seconds, FIRST_SECOND), LAST_SECOND)
    const { offset } = zone.periodAt(seconds)
    const days = floorDiv(seconds + offset, DAY)
    const moment = {
      seconds,
      millis: seconds === instant.seconds ? (instant.micros / 1000) | 0 : 0,
      zone,
      offset,
      days,
      time: mod(seconds + offset, DAY) | 0,
      date: calendar.dateOf(days),
    }
    let text = ''
    for (const part of parts) text += typeof part === 'string' ? part : part(moment)
    return text
  }
}
