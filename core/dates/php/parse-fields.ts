/** A reader for each character of a `createFromFormat()` pattern. `parse.ts` runs them in order. */
import { toBytes } from '../../support/bytes.ts'
import type { PhpLetter } from '../../patterns/php.ts'
import type { PhpQuirks } from '../../releases/quirks.ts'
import { describeValue } from '../../support/errors.ts'
import { civilFromDays, daysFromCivil, wallFromSeconds, type WallTime } from '../civil.ts'
import type { DateObserver } from '../observer.ts'
import { TextCursor } from '../text-cursor.ts'
import { offsetZone } from '../zones/php-zones.ts'
import type { Zone } from '../zones/zone.ts'
import { monthNamed, signedNumber, weekdayNamed, withMeridiem } from './names.ts'
import type { Amounts } from './relative.ts'
import { checkedSeconds, EPOCH_DATE, fullYear, relativeOf, type PhpTime, type ReadingContext } from './time.ts'

/**
 * Where the year stands in the text. It is recorded only if the digits are taken as they are, with no century added.
 */
export type YearSpan = [start: number, end: number]

export class FormatParser extends TextCursor {
  /** How many bytes `?` has skipped of the character at `at`, while that character has more. */
  private skipped = { at: 0, bytes: 0 }
  time: PhpTime = {}
  yearSpan: YearSpan | undefined
  /** Whether the pattern has a `|`, which resets the fields that the text does not give to the start of 1970. */
  resetsRest = false
  /** Whether the pattern has a `+`, which allows text to be left over. */
  allowsTrailing = false

  constructor(
    text: string,
    pattern: string,
    readonly context: ReadingContext,
    observer?: DateObserver,
  ) {
    super(text, pattern, observer)
  }

  get quirks(): PhpQuirks {
    return this.context.zones.quirks
  }

  /** Takes what a sticky expression matches here, or fails by saying that `what` was expected. */
  need(sticky: RegExp, what: string): string {
    return this.take(sticky) ?? this.expected(what)
  }

  set(field: keyof Amounts, value: number): void {
    this.time[field] = value
    this.observer?.set(field, value)
  }

  setZone(zone: Zone): void {
    this.time.zone = zone
    this.observer?.set('zone', zone.name)
  }

  /** Sets every field but those of `keep` to the start of 1970, so that none is filled in from the clock. */
  reset(keep: PhpTime): void {
    this.time = { year: 1970, month: 1, day: 1, hour: 0, minute: 0, second: 0, micros: 0, ...keep }
  }

  /** PHP's `?` takes one byte, so it takes three of them to get past a character such as `年`. */
  skipByte(): void {
    const character = String.fromCodePoint(this.text.codePointAt(this.at) ?? 0)
    const bytes = this.skipped.at === this.at ? this.skipped.bytes + 1 : 1
    this.skipped = { at: this.at, bytes }
    if (bytes >= toBytes(character).length) this.at += character.length
  }
}

/** Reads from the parser's place, and throws if the text does not fit. */
export type Reader = (parser: FormatParser) => void

function number(field: keyof WallTime, digits: RegExp, what: string): Reader {
  return (parser) => parser.set(field, Number(parser.need(digits, what)))
}

const day = number('day', /\d\d?/y, 'a day')
const month = number('month', /\d\d?/y, 'a month')
const hour = number('hour', /\d\d?/y, 'an hour')

function hour12(parser: FormatParser): void {
  const start = parser.at
  hour(parser)
  if (parser.time.hour! > 12) parser.fail('a 12-hour clock has no such hour', start, parser.at)
}

const UP_TO_SEPARATOR = /[^ ,\t;:/.()-]*/y

/** The name of a day is not checked against the date. It moves the date forward to that weekday. */
function weekdayName(parser: FormatParser): void {
  const start = parser.at
  const { names } = parser.context
  const weekday = names ? parser.name(...names.days) : weekdayNamed(parser.take(UP_TO_SEPARATOR)!, parser.quirks)
  if (weekday === undefined) parser.expected('the name of a day', start)
  Object.assign(relativeOf(parser.time), { weekday, weekdayFrom: 'today' })
  parser.observer?.set('weekday', weekday)
}

function monthName(parser: FormatParser): void {
  const start = parser.at
  // An empty name at the head of each list makes a name's index the number of its month.
  const lists = parser.context.names?.months.map((list) => ['', ...list])
  const found = lists ? parser.name(...lists) : monthNamed(parser.take(/[a-z]*/iy)!)
  parser.set('month', found ?? parser.expected('the name of a month', start))
}

function meridiem(parser: FormatParser): void {
  const { time } = parser
  if (time.hour === undefined) parser.fail('AM or PM can only follow an hour')
  // PHP skips ahead to the first a or p.
  parser.take(/[^ap]*/iy)
  const marker = parser.need(/[ap](?:\.m\.|m)/iy, 'AM or PM')
  if (time.hour > 12) parser.fail('AM or PM cannot follow an hour past 12', parser.at - marker.length, parser.at)
  parser.set('hour', withMeridiem(time.hour, marker))
}

function fraction(digits: RegExp): Reader {
  return (parser) => parser.set('micros', Number(parser.need(digits, 'a fraction of a second').padEnd(6, '0')))
}

function zone(parser: FormatParser): void {
  const found = parser.context.zones.read(parser.text, parser.at)
  parser.setZone(found.zone ?? parser.expected('a time zone'))
  parser.at = found.end
}

function shortYear(parser: FormatParser): void {
  parser.set('year', fullYear(parser.need(/\d\d?/y, 'a year')))
}

function year(parser: FormatParser): void {
  const start = parser.at
  parser.set('year', Number(parser.need(/\d{1,4}/y, 'a year')))
  parser.yearSpan = [start, parser.at]
}

function signedYear(parser: FormatParser): void {
  parser.set('year', signedNumber(parser.need(/[+-]*\d{1,19}/y, 'a year')))
}

/** The day of the year counts from 0. */
function dayOfYear(parser: FormatParser): void {
  const { time } = parser
  const hasYear = time.year !== undefined
  if (!hasYear && !parser.quirks.dayOfAnyYear) parser.fail('the day of the year can only follow a year')
  const daysPassed = Number(parser.need(/\d{1,3}/y, 'a day of the year'))
  const date = civilFromDays(daysFromCivil(time.year ?? EPOCH_DATE.year, 1, 1) + daysPassed)
  if (hasYear) parser.set('year', date.year)
  parser.set('month', date.month)
  parser.set('day', date.day)
}

function timestamp(parser: FormatParser): void {
  const { time, quirks } = parser
  const syntax = quirks.lacksEpochPlus ? /(?!\+)[+-]*\d{1,24}/y : /[+-]*\d{1,24}/y
  const seconds = checkedSeconds(signedNumber(parser.need(syntax, 'a timestamp')))
  if (quirks.addsToEpoch) relativeOf(time).second += seconds
  Object.assign(time, wallFromSeconds(quirks.addsToEpoch ? 0 : seconds))
  parser.observer?.set('timestamp', seconds)
  parser.setZone(offsetZone(0))
}

export function literal(character: string): Reader {
  return (parser) => {
    if (!parser.text.startsWith(character, parser.at)) parser.expected(describeValue(character))
    parser.at += character.length
  }
}

/** Reads a letter that older PHP versions lack. A version with the quirk wants the letter itself in the text. */
function newerLetter(letter: string, quirk: keyof PhpQuirks, read: Reader): Reader {
  const readLetter = literal(letter)
  return (parser) => (parser.quirks[quirk] ? readLetter(parser) : read(parser))
}

/** A letter that is missing here, such as `N`, works only in printing. In parsing it is literal text. */
export const FIELD_READERS: Partial<Record<PhpLetter, Reader>> = {
  Y: year,
  y: shortYear,
  X: newerLetter('X', 'lacksX', signedYear),
  x: newerLetter('x', 'lacksX', signedYear),
  m: month,
  n: month,
  M: monthName,
  F: monthName,
  d: day,
  j: day,
  S: (parser) => parser.take(/st|nd|rd|th/iy),
  z: dayOfYear,
  D: weekdayName,
  l: weekdayName,
  H: hour,
  G: hour,
  h: hour12,
  g: hour12,
  a: meridiem,
  A: meridiem,
  i: number('minute', /\d\d/y, 'two digits of minutes'),
  s: number('second', /\d\d/y, 'two digits of seconds'),
  u: fraction(/\d{1,6}/y),
  v: fraction(/\d{1,3}/y),
  e: zone,
  T: zone,
  P: zone,
  p: newerLetter('p', 'lacksP', zone),
  O: zone,
  U: timestamp,
}

/** Any one character, and those after it up to a separator or a digit. */
const WILDCARD = /.?[^ \t.,:;/\d-]*/sy

/** The characters that print as themselves, but have a meaning in parsing. */
export const MODIFIERS: Record<string, Reader> = {
  '!': (parser) => {
    const { relative } = parser.time
    parser.reset(relative ? { relative } : {})
  },
  '|': (parser) => {
    parser.resetsRest = true
  },
  '+': (parser) => {
    parser.allowsTrailing = true
  },
  '?': (parser) => parser.skipByte(),
  '*': (parser) => parser.take(WILDCARD),
  ' ': (parser) => parser.take(parser.quirks.lacksNoBreakSpaces ? /[ \t]*/y : /[ \t\u00a0\u202f]*/y),
  '#': (parser) => parser.need(/[;:/.,()-]/y, 'one of ;:/.,-()'),
}
