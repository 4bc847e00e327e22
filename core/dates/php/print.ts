/**
 * Prints what PHP's `DateTime::format()` prints. `core/patterns/php.ts` says what each letter means.
 *
 * Mirrors `date_format()`: https://github.com/php/php-src/blob/php-8.2.0/ext/date/php_date.c
 */
import { BoundedCache } from '../../support/cache.ts'
import type { PhpQuirks } from '../../releases/quirks.ts'
import { php, type PhpLetter } from '../../patterns/php.ts'
import {
  DAY,
  DAY_NAMES,
  daysFromCivil,
  daysInMonth,
  HOUR,
  isLeapYear,
  isoWeek,
  mod,
  MONTH_NAMES,
  pad,
  pad2,
  wallFromSeconds,
  weekdayOf,
  type Instant,
  type WallTime,
} from '../civil.ts'
import { offsetParts } from '../zones/offset.ts'
import type { Period, Zone } from '../zones/zone.ts'

/** An instant in a zone, with what the letters need of it worked out once. */
export interface PhpMoment {
  instant: Instant
  zone: Zone
  period: Period
  wall: WallTime
  /** The local date, in days since 1970-01-01. */
  days: number
}

export type PhpFieldPrinter = (moment: PhpMoment) => string

const signedYear = (year: number, plus = ''): string => (year < 0 ? '-' : plus) + pad(Math.abs(year), 4)
const hour12 = ({ hour }: WallTime): number => hour % 12 || 12

function offset({ period }: PhpMoment, separator: string): string {
  const { sign, hours, minutes } = offsetParts(period.offset)
  return sign + pad2(hours) + separator + pad2(minutes)
}

function daySuffix(day: number): string {
  if (day >= 10 && day <= 19) return 'th'
  return ['th', 'st', 'nd', 'rd'][day % 10] ?? 'th'
}

/** Swatch Internet Time divides the day in UTC+1 into 1000 beats. */
const beat = ({ seconds }: Instant): number => Math.floor((mod(seconds + HOUR, DAY) * 1000) / DAY)

/** `p` prints `Z` for a zone that `T` calls one of these. */
const UTC_NAMES = ['UTC', 'Z', 'GMT+0000', 'GMT-0000']

/** `c` and `r` print the year with C's `%04d`, where the minus counts as a digit. */
const printfYear = (year: number): string => (year < 0 ? `-${pad(-year, 3)}` : pad(year, 4))
const clock = ({ hour, minute, second }: WallTime): string => `${pad2(hour)}:${pad2(minute)}:${pad2(second)}`

const PRINTERS: Record<PhpLetter, PhpFieldPrinter> = {
  Y: ({ wall }) => (wall.year > 999 ? String(wall.year) : signedYear(wall.year)),
  y: ({ wall }) => pad2(mod(wall.year, 100)),
  o: ({ days }) => String(isoWeek(days).year),
  X: ({ wall }) => signedYear(wall.year, '+'),
  x: ({ wall }) => signedYear(wall.year, wall.year >= 10_000 ? '+' : ''),
  L: ({ wall }) => (isLeapYear(wall.year) ? '1' : '0'),
  m: ({ wall }) => pad2(wall.month),
  n: ({ wall }) => String(wall.month),
  F: ({ wall }) => MONTH_NAMES[wall.month - 1]!,
  M: ({ wall }) => MONTH_NAMES[wall.month - 1]!.slice(0, 3),
  t: ({ wall }) => String(daysInMonth(wall.year, wall.month)),
  W: ({ days }) => pad2(isoWeek(days).week),
  d: ({ wall }) => pad2(wall.day),
  j: ({ wall }) => String(wall.day),
  S: ({ wall }) => daySuffix(wall.day),
  z: ({ wall, days }) => String(days - daysFromCivil(wall.year, 1, 1)),
  l: ({ days }) => DAY_NAMES[weekdayOf(days)]!,
  D: ({ days }) => DAY_NAMES[weekdayOf(days)]!.slice(0, 3),
  N: ({ days }) => String(weekdayOf(days) || 7),
  w: ({ days }) => String(weekdayOf(days)),
  H: ({ wall }) => pad2(wall.hour),
  G: ({ wall }) => String(wall.hour),
  h: ({ wall }) => pad2(hour12(wall)),
  g: ({ wall }) => String(hour12(wall)),
  A: ({ wall }) => (wall.hour < 12 ? 'AM' : 'PM'),
  a: ({ wall }) => (wall.hour < 12 ? 'am' : 'pm'),
  i: ({ wall }) => pad2(wall.minute),
  s: ({ wall }) => pad2(wall.second),
  v: ({ instant }) => pad(Math.floor(instant.micros / 1000), 3),
  u: ({ instant }) => pad(instant.micros, 6),
  e: (moment) => (moment.zone.kind === 'offset' ? offset(moment, ':') : moment.zone.name),
  T: (moment) => (moment.zone.kind === 'offset' ? `GMT${offset(moment, '')}` : moment.period.abbreviation),
  P: (moment) => offset(moment, ':'),
  p: (moment) => (UTC_NAMES.includes(PRINTERS.T(moment)) ? 'Z' : offset(moment, ':')),
  O: (moment) => offset(moment, ''),
  Z: ({ period }) => String(period.offset),
  I: ({ period }) => (period.saving ? '1' : '0'),
  c: iso8601,
  r: rfc2822,
  U: ({ instant }) => String(instant.seconds),
  B: ({ instant }) => pad(beat(instant), 3),
}

function iso8601(moment: PhpMoment): string {
  const { wall } = moment
  return `${printfYear(wall.year)}-${pad2(wall.month)}-${pad2(wall.day)}T${clock(wall)}${offset(moment, ':')}`
}

function rfc2822(moment: PhpMoment): string {
  const { wall } = moment
  const date = `${pad2(wall.day)} ${PRINTERS.M(moment)} ${printfYear(wall.year)}`
  return `${PRINTERS.D(moment)}, ${date} ${clock(wall)} ${offset(moment, '')}`
}

export type PhpFieldPrinters = Partial<Record<PhpLetter, PhpFieldPrinter>>

/** The letters that print differently in a PHP version with a quirk. */
const QUIRK_PRINTERS: [quirk: keyof PhpQuirks, printers: PhpFieldPrinters][] = [
  ['lacksP', { p: () => 'p' }],
  ['lacksX', { x: () => 'x', X: () => 'X' }],
  ['zuluByNameOnly', { p: (moment) => (moment.zone.kind === 'offset' ? PRINTERS.P(moment) : PRINTERS.p(moment)) }],
  ['printsOffsetSeconds', { e: ({ zone }) => zone.name }],
]

/** The printers that replace the default ones in a PHP version with these quirks. */
export function versionPrinters(quirks: PhpQuirks): PhpFieldPrinters {
  const overrides: PhpFieldPrinters = {}
  for (const [quirk, printers] of QUIRK_PRINTERS) {
    if (quirks[quirk]) Object.assign(overrides, printers)
  }
  return overrides
}

export type DatePrinter = (instant: Instant, zone: Zone) => string

/** Turns a pattern into a function that prints by it. `overrides` replace the printers of single letters. */
export function compilePhp(pattern: string, overrides?: PhpFieldPrinters): DatePrinter {
  const printerOf = (letter: PhpLetter): PhpFieldPrinter => overrides?.[letter] ?? PRINTERS[letter]
  const parts = php
    .tokenize(pattern)
    .map(({ kind, value }) => (kind === 'field' ? printerOf(value as PhpLetter) : value))
  return (instant, zone) => {
    const period = zone.periodAt(instant.seconds)
    const local = instant.seconds + period.offset
    const moment = { instant, zone, period, wall: wallFromSeconds(local), days: Math.floor(local / DAY) }
    let text = ''
    for (const part of parts) text += typeof part === 'string' ? part : part(moment)
    return text
  }
}

const compiled = new BoundedCache<DatePrinter>(500)

/** Prints by a pattern, without the quirks of any PHP version. */
export function printPhp(pattern: string, instant: Instant, zone: Zone): string {
  const print = compiled.get(pattern, compilePhp)
  return print(instant, zone)
}
