/** Reads single fields of an ICU pattern. */
import { integerIn } from '../../locales/digits.ts'
import { MARKS, MINUS } from '../../numbers/icu/look-alikes.ts'
import type { Token } from '../../patterns/dialect.ts'
import { meaningOf, rowOf } from '../../patterns/dialect.ts'
import { icu } from '../../patterns/icu.ts'
import { matchAt } from '../../support/text.ts'
import type { DateLocale, NameWidth } from './date-locale.ts'
import { readIcuZone, type ZoneMatch } from './parse-zone.ts'
import type { YearSpan } from '../php/parse.ts'
import { mod } from '../civil.ts'
import { TextCursor } from '../text-cursor.ts'

export type FieldName =
  | 'era'
  | 'year'
  | 'weekYear'
  | 'extendedYear'
  | 'month'
  | 'week'
  | 'monthWeek'
  | 'day'
  | 'yearDay'
  | 'weekdayInMonth'
  | 'julianDay'
  | 'weekday'
  | 'pm'
  | 'hour'
  | 'hour12'
  | 'minute'
  | 'second'
  | 'millis'
  | 'dayMillis'

/** `strict` and `lenient` are ICU's own. `typed` is as strict about dates, and also takes what a person would type for what ICU prints. */
export type Manner = 'strict' | 'lenient' | 'typed'

/** A sign, digits of any script, and an exponent: ICU reads the numbers of a date as it reads any other. */
const NUMBER = new RegExp(`${MARKS}*(${MINUS}?)${MARKS}*([\\p{Nd}〇一二三四五六七八九]+)(?:[eE]([+-]?\\p{Nd}+))?`, 'uy')
const TYPED_NUMBER = /(-?)([\p{Nd}〇一二三四五六七八九]+)/uy

export class FieldParser extends TextCursor {
  /** In the order in which they were set: of two that contradict each other, the later wins. */
  readonly fields = new Map<FieldName, { value: number; start: number; end: number }>()
  zone: ZoneMatch | undefined
  period: string | undefined
  isLeapMonth = false
  overflow: string | undefined
  twoDigitYear = false
  yearSpan: YearSpan | undefined
  /** Where the field that is being read starts. */
  start = 0
  letter = ''
  /** Why the number that stands here was not taken. */
  objection: string | undefined

  constructor(
    text: string,
    pattern: string,
    readonly dates: DateLocale,
    readonly manner: Manner,
    private readonly systems: Record<string, string> = {},
  ) {
    super(text, pattern)
  }

  get typed(): boolean {
    return this.manner === 'typed'
  }

  get lenient(): boolean {
    return this.manner === 'lenient'
  }

  set(name: FieldName, value: number): true {
    this.fields.delete(name)
    this.fields.set(name, { value, start: this.start, end: this.at })
    return true
  }

  /** Numerals without digits, such as 元 and Hebrew ones, are read by trying those that a date can have. */
  private spelledNumber(): number | undefined {
    const system = this.systems[this.letter]
    if (!system || /\d/.test(this.text[this.at] ?? '0')) return undefined
    const numerals = this.dates.numerals(system)
    const isYear = system === 'hebr' && this.letter === 'y'
    const value = this.name(Array.from({ length: isYear ? 1000 : 32 }, (_, n) => (n ? numerals(n, 1) : '')))
    return value && value + (isYear ? 5000 : 0)
  }

  /** Digits of any script, at most `most` of them. */
  number(most = Infinity): { value: number; length: number } | undefined {
    const spelled = this.spelledNumber()
    if (spelled !== undefined) return { value: spelled, length: 0 }
    const end = this.typed
      ? this.at + [...this.text.slice(this.at, this.at + 2 * most)].slice(0, most).join('').length
      : this.at + most
    const match = matchAt(this.typed ? TYPED_NUMBER : NUMBER, this.text.slice(this.at, Math.min(end, this.at + 100)), 0)
    if (!match) return undefined
    const [whole, minus, digits = '', exponent = ''] = match
    const size = Math.trunc(integerIn(digits) * 10 ** (integerIn(exponent) * (exponent[0] === '-' ? -1 : 1)))
    if (!(size < 2 ** 31)) return undefined
    this.at += whole.length
    return { value: minus ? -size || 0 : size, length: [...whole].length }
  }

  protected override fold(text: string): string {
    return super.fold(this.typed ? text.replace(/[\u00a0\u202f]/g, ' ').replace(/[İı]/g, 'i') : text)
  }

  /** Strict ICU takes the first list with a match, even where a later one has a longer. */
  firstName(groups: string[][][]): number | undefined {
    if (this.typed) return this.name(...groups.flat())
    for (const lists of groups) {
      const index = this.name(...lists)
      if (index !== undefined) return index
    }
    return undefined
  }
}

/** `most` is set inside a run of numbers with nothing between them. */
type Reader = (parser: FieldParser, count: number, most: number | undefined, text: string) => boolean

const ANY_WIDTH: FieldName[] = ['month', 'weekday', 'hour', 'hour12']

const number =
  (name: FieldName, least = -Infinity, greatest = Infinity, convert = (value: number): number => value): Reader =>
  (p, count, most) => {
    const { value, length = 0 } = p.number(most) ?? {}
    if (value === undefined) return false
    const isHour = name.startsWith('hour')
    const [low, high] = p.lenient ? (isHour ? [0, 24] : [-Infinity, Infinity]) : [least, greatest]
    // A strict ICU may want as many digits as the pattern has letters, but not for hours, months and the like.
    const wantsAll = p.manner === 'strict' && (most !== undefined || p.dates.locale.quirks.wantsEveryDigit)
    if (value < low || value > high) p.objection = `it runs from ${low} to ${high}`
    else if (wantsAll && length > 0 && length < count && !ANY_WIDTH.includes(name))
      p.objection = `ICU ${p.dates.locale.release} wants all ${count} digits`
    else return p.set(name, convert(value))
    return false
  }
const named = (
  p: FieldParser,
  name: FieldName,
  index: number | undefined,
  convert = (value: number): number => value,
): boolean => index !== undefined && p.set(name, convert(index))

const year =
  (name: FieldName): Reader =>
  (p, count, most) => {
    const found = p.number(most)
    if (!found) return false
    p.twoDigitYear = (most ?? count) < 3 && found.length === 2 && found.value >= 0 && !p.dates.calendar.leapMonth
    if (count === 4 && name === 'year') p.yearSpan = [p.start, p.start + found.length]
    return p.set(name, found.value)
  }

/** ICU takes a name for a number, and when lenient a number for a name. */
const numberOrName =
  (asNumber: Reader, asName: Reader): Reader =>
  (p, count, ...rest) =>
    count < 3
      ? asNumber(p, count, ...rest) || (!p.objection && asName(p, count, ...rest))
      : asName(p, count, ...rest) || (p.lenient && asNumber(p, count, ...rest))

const month = (alone: boolean): Reader =>
  numberOrName(number('month'), (p) => {
    const names = (width: NameWidth, standalone = alone): string[] => p.dates.names('months', width, standalone)
    const groups = [
      [names('wide'), names('wide', !alone)],
      [names('abbreviated')],
      ...(p.typed ? [[names('abbreviated', !alone)]] : []),
    ]
    // The fourteenth name is Adar II, which is the Hebrew month 7.
    return named(p, 'month', p.firstName(groups), (index) => (index === 13 ? 7 : index + 1))
  })

/** Tries the month with the mark of a leap month around it first. */
const lunarMonth =
  (alone: boolean): Reader =>
  (p, count, most, text) => {
    const widths = !p.dates.calendar.leapMonth
      ? []
      : count < 3
        ? (['all'] as const)
        : (['wide', 'abbreviated'] as const)
    for (const width of widths) {
      const [before = '', after = ''] = p.dates.leapPattern(width, alone).split('{0}')
      const skip = (mark: string): boolean => !mark || p.name([mark]) !== undefined
      if ((p.isLeapMonth = before + after !== '' && skip(before) && month(alone)(p, count, most, text) && skip(after)))
        return true
      p.at = p.start
    }
    return month(alone)(p, count, most, text)
  }

const weekday =
  (alone: boolean): Reader =>
  (p) => {
    const widths: NameWidth[] = alone ? ['wide', 'abbreviated', 'short'] : ['wide', 'abbreviated', 'short', 'narrow']
    return named(p, 'weekday', p.firstName(widths.map((width) => [p.dates.names('days', width, alone)])))
  }

const localWeekday: Reader = (p, ...rest) =>
  number('weekday', 1, 7, (value) => mod(value - 1 + p.dates.weeks.firstDay, 7))(p, ...rest)

const quarter = (alone: boolean): Reader =>
  numberOrName(
    number('month', 1, 4, (value) => value * 3 - 2),
    (p) => {
      const groups = (['wide', 'abbreviated', 'narrow'] as const).map((width) => [
        p.dates.names('quarters', width, alone),
      ])
      return named(p, 'month', p.firstName(groups), (index) => index * 3 + 1)
    },
  )

const meridiem: Reader = (p) =>
  named(
    p,
    'pm',
    p.firstName([[p.dates.markers(4), p.dates.markers(1)], [p.dates.markers(5)], ...(p.typed ? [[['am', 'pm']]] : [])]),
  )

const period =
  (only?: string[]): Reader =>
  (p, count, most, text) => {
    const entries = [1, 5, 4]
      .flatMap((width) => Object.entries(p.dates.periods(width)))
      .filter(([key]) => only?.includes(key) ?? !/^[ap]m$/.test(key))
    p.period = entries[p.name(entries.map(([, name]) => name ?? '')) ?? -1]?.[0]
    return p.period !== undefined || ((only !== undefined || p.typed) && meridiem(p, count, most, text))
  }

const zone: Reader = (p, _count, _most, text) => {
  p.zone = readIcuZone(p.text.slice(p.at, p.at + 120), text, p.dates.zoneNames)
  p.at += p.zone?.length ?? 0
  return p.zone !== undefined
}

const READERS: Record<string, Reader> = {
  G: (p, count, most, text) =>
    p.dates.calendar.leapMonth
      ? number('era')(p, count, most, text)
      : named(p, 'era', p.name(p.dates.names('eras', count === 4 ? 'wide' : count === 5 ? 'narrow' : 'abbreviated'))),
  y: year('year'),
  U: (p, ...rest) =>
    named(p, 'year', p.name(p.dates.get('cyclicYears') ?? []), (index) => index + 1) || year('year')(p, ...rest),
  Y: year('weekYear'),
  u: number('extendedYear'),
  r: number('extendedYear'),
  Q: quarter(false),
  q: quarter(true),
  M: lunarMonth(false),
  L: lunarMonth(true),
  w: number('week', 1, 53),
  W: number('monthWeek', 0, 6),
  d: number('day'),
  D: number('yearDay'),
  F: number('weekdayInMonth', 1, 5),
  g: number('julianDay'),
  E: weekday(false),
  e: numberOrName(localWeekday, weekday(false)),
  c: numberOrName(localWeekday, weekday(true)),
  a: meridiem,
  b: period(['noon', 'midnight']),
  B: period(),
  H: number('hour', 0, 23),
  k: number('hour', 0, 24, (hour) => hour % 24),
  h: number('hour12', 1, 12, (hour) => (hour === 12 ? 0 : hour)),
  K: number('hour12', 0, 11),
  m: number('minute', 0, 59),
  s: number('second', 0, 59),
  A: number('dayMillis', 0, 86_399_999),
  S: (p, _, most) => {
    const found = p.number(most)
    return (
      found !== undefined &&
      found.value >= 0 &&
      p.set('millis', Math.floor(found.value * 10 ** (3 - found.length) + 1e-9))
    )
  },
  z: zone,
  Z: zone,
  O: zone,
  v: zone,
  V: zone,
  X: zone,
  x: zone,
}

export const isNumericField = (token: Token | undefined): boolean =>
  token?.kind === 'field' && /^(?:[yYurwWdDFgHkhKmsSA]+|[MLQqec]{1,2})$/.test(token.text)

const FIELD_SPACES = /[\p{White_Space}\u200e\u200f]*/uy

export function readField(parser: FieldParser, { text }: Token, most?: number): boolean {
  parser.take(FIELD_SPACES)
  parser.start = parser.at
  parser.letter = text[0]!
  parser.objection = undefined
  if (most !== undefined && parser.at + most > parser.text.length) return false
  return READERS[text[0]!]?.(parser, text.length, most, text) ?? false
}

export function describeToken({ text }: Token): string {
  const entry = rowOf(icu, text)
  return entry ? `the ${meaningOf(entry)} (${text})` : `${text}, which is no ICU field`
}
