/** Reads text as PHP's `DateTime::createFromFormat()` does. */
import { BoundedCache } from '../../support/cache.ts'
import { describeValue } from '../../support/errors.ts'
import type { PhpQuirks } from '../../releases/quirks.ts'
import type { Token } from '../../patterns/dialect.ts'
import { php, type PhpLetter } from '../../patterns/php.ts'
import { civilFromDays, daysFromCivil, wallFromSeconds } from '../civil.ts'
import {
  checkedSeconds,
  fullYear,
  monthNamed,
  relativeOf,
  resolveTime,
  weekdayNamed,
  withMeridiem,
  type PhpTime,
  type Reading,
  type ReadingContext,
} from './time.ts'
import { offsetZone } from '../zones/php-zones.ts'
import { TextCursor } from '../text-cursor.ts'

/** Where the digits of the year stand, if the pattern takes them as the whole year. */
export type YearSpan = [start: number, end: number]

class Parser extends TextCursor {
  time: PhpTime = {}
  yearSpan: YearSpan | undefined
  resetsRest = false
  allowsTrailing = false

  constructor(
    text: string,
    pattern: string,
    readonly context: ReadingContext,
  ) {
    super(text, pattern)
  }

  get quirks(): PhpQuirks {
    return this.context.zones.quirks
  }

  need(sticky: RegExp, what: string): string {
    return this.take(sticky) ?? this.expected(what)
  }

  /** `!` and `|` fill in from the epoch instead of the clock. */
  reset(keep: PhpTime): void {
    this.time = { year: 1970, month: 1, day: 1, hour: 0, minute: 0, second: 0, micros: 0, ...keep }
  }
}

type Step = (parser: Parser) => unknown

const number =
  (field: 'day' | 'month' | 'hour' | 'minute' | 'second', digits: RegExp, what: string): Step =>
  (p) =>
    (p.time[field] = Number(p.need(digits, what)))
const day = number('day', /\d\d?/y, 'a day')
const month = number('month', /\d\d?/y, 'a month')
const hour = number('hour', /\d\d?/y, 'an hour')

const hour12: Step = (p) => {
  const start = p.at
  hour(p)
  if (p.time.hour! > 12) p.fail('a 12-hour clock has no such hour', start, p.at)
}
const weekday: Step = (p) => {
  const start = p.at
  const { names } = p.context
  const found =
    (names ? p.name(...names.days) : weekdayNamed(p.take(/[^ ,\t;:/.()-]*/y)!, p.quirks)) ??
    p.expected('the name of a day', start)
  Object.assign(relativeOf(p.time), { weekday: found, weekdayFrom: 'today' })
}
const monthName: Step = (p) => {
  const start = p.at
  const { names } = p.context
  p.time.month =
    (names ? p.name(...names.months.map((list) => ['', ...list])) : monthNamed(p.take(/[a-z]*/iy)!)) ??
    p.expected('the name of a month', start)
}
const meridiem: Step = (p: Parser) => {
  if (p.time.hour === undefined) p.fail('AM or PM can only follow an hour')
  // PHP skips ahead to the first a or p.
  p.take(/[^ap]*/iy)
  const marker = p.need(/[ap](?:\.m\.|m)/iy, 'AM or PM')
  if (p.time.hour > 12) p.fail('AM or PM cannot follow an hour past 12', p.at - marker.length, p.at)
  p.time.hour = withMeridiem(p.time.hour, marker)
}
const fraction =
  (digits: RegExp): Step =>
  (p) =>
    (p.time.micros = Number(p.need(digits, 'a fraction of a second').padEnd(6, '0')))
const zone: Step = (p) => {
  const { zone: found, end } = p.context.zones.read(p.text, p.at)
  p.time.zone = found ?? p.expected('a time zone')
  p.at = end
}
const literal =
  (character: string): Step =>
  (p) => {
    if (!p.text.startsWith(character, p.at)) p.expected(describeValue(character))
    p.at += character.length
  }
/** A PHP that lacks the letter wants it as text. */
const unless =
  (quirk: keyof PhpQuirks, letter: string, step: Step): Step =>
  (p) =>
    (p.quirks[quirk] ? literal(letter) : step)(p)

/** Each minus of several signs turns the number round. */
const signed = (text: string): number => Number(text.replace(/[+-]/g, '')) * (text.split('-').length % 2 ? 1 : -1) || 0
const signedYear: Step = (p) => (p.time.year = signed(p.need(/[+-]*\d{1,19}/y, 'a year')))

const FIELDS: Partial<Record<PhpLetter, Step>> = {
  d: day,
  j: day,
  D: weekday,
  l: weekday,
  m: month,
  n: month,
  M: monthName,
  F: monthName,
  X: unless('lacksX', 'X', signedYear),
  x: unless('lacksX', 'x', signedYear),
  H: hour,
  G: hour,
  h: hour12,
  g: hour12,
  a: meridiem,
  A: meridiem,
  e: zone,
  T: zone,
  P: zone,
  p: unless('lacksP', 'p', zone),
  O: zone,
  i: number('minute', /\d\d/y, 'two digits of minutes'),
  s: number('second', /\d\d/y, 'two digits of seconds'),
  u: fraction(/\d{1,6}/y),
  v: fraction(/\d{1,3}/y),
  S: (p) => p.take(/st|nd|rd|th/iy),
  y: (p) => (p.time.year = fullYear(p.need(/\d\d?/y, 'a year'))),
  Y: (p) => {
    const start = p.at
    p.time.year = Number(p.need(/\d{1,4}/y, 'a year'))
    p.yearSpan = [start, p.at]
  },
  z: (p: Parser) => {
    const { year } = p.time
    if (year === undefined && !p.quirks.dayOfAnyYear) p.fail('the day of the year can only follow a year')
    const date = civilFromDays(daysFromCivil(year ?? 1970, 1, Number(p.need(/\d{1,3}/y, 'a day of the year')) + 1))
    Object.assign(p.time, year === undefined ? { month: date.month, day: date.day } : date)
  },
  U: (p) => {
    const seconds = checkedSeconds(
      signed(p.need(p.quirks.lacksEpochPlus ? /(?!\+)[+-]*\d{1,24}/y : /[+-]*\d{1,24}/y, 'a timestamp')),
    )
    if (p.quirks.addsToEpoch) relativeOf(p.time).second += seconds
    Object.assign(p.time, wallFromSeconds(p.quirks.addsToEpoch ? 0 : seconds), { zone: offsetZone(0) })
  },
}

/** These have a meaning in reading alone. */
const SIGNS: Record<string, Step> = {
  '!': (p) => p.reset(p.time.relative ? { relative: p.time.relative } : {}),
  '|': (p) => (p.resetsRest = true),
  '+': (p) => (p.allowsTrailing = true),
  '*': (p) => p.take(/.?[^ \t.,:;/\d-]*/sy),
  ' ': (p) => p.take(p.quirks.lacksNoBreakSpaces ? /[ \t]*/y : /[ \t\u00a0\u202f]*/y),
  '#': (p) => p.need(/[;:/.,()-]/y, 'one of ;:/.,-()'),
  '?': (p) => p.at++,
}
const NEED_NO_TEXT = '!|+*'

type Compiled = [source: string, step: Step][]

function stepsOf({ kind, text }: Token): Compiled {
  if (kind === 'field') return [[text, FIELDS[text as PhpLetter] ?? literal(text)]]
  return text
    .match(/\\.?|./gsu)!
    .map((piece) => [piece, SIGNS[piece] ?? literal(piece[0] === '\\' ? piece.slice(1) || '\0' : piece)])
}

const compiled = new BoundedCache<Compiled>(500)

export function parsePhp(
  pattern: string,
  text: string,
  context: ReadingContext,
): Reading & { yearSpan?: YearSpan; used: number } {
  const parser: Parser = new Parser(context.zones.quirks.nulEndsText ? text.split('\0')[0]! : text, pattern, context)
  for (const [source, step] of compiled.get(pattern, () => php.tokenize(pattern).flatMap(stepsOf))) {
    if (parser.done && !NEED_NO_TEXT.includes(source)) parser.fail(`it ends before ${describeValue(source)}`)
    step(parser)
  }
  if (!parser.done && !parser.allowsTrailing) parser.fail('there is text left over', parser.at, text.length)
  if (parser.resetsRest) parser.reset(parser.time)
  const { time, yearSpan } = parser
  const hasTime = [time.hour, time.minute, time.second, time.micros].some((field) => field !== undefined)
  const found = hasTime ? { hour: 0, minute: 0, second: 0, micros: 0, ...time } : time
  return { ...resolveTime(found, context), yearSpan, used: parser.at }
}
