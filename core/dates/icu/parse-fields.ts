/** Reads single fields of an ICU pattern, strictly. */
import { digitValue } from '../../locales/digits.ts'
import type { Token } from '../../patterns/dialect.ts'
import { meaningOf, rowOf } from '../../patterns/dialect.ts'
import { icu } from '../../patterns/icu.ts'
import type { DateLocale, NameWidth } from './date-locale.ts'
import { readIcuZone, type ZoneMatch } from './parse-zone.ts'
import type { YearSpan } from '../php/parse.ts'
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

export class FieldParser extends TextCursor {
  /** In the order in which they were set: of two that contradict each other, the later wins. */
  readonly fields = new Map<FieldName, { value: number; start: number; end: number }>()
  zone: ZoneMatch | undefined
  period: string | undefined
  twoDigitYear = false
  yearSpan: YearSpan | undefined
  /** Where the field that is being read starts. */
  start = 0
  letter = ''

  constructor(
    text: string,
    pattern: string,
    readonly dates: DateLocale,
    /** Also takes what a person would type for what ICU prints. */
    readonly lenient: boolean,
    private readonly systems: Record<string, string> = {},
  ) {
    super(text, pattern)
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
    const negative = this.text[this.at] === '-' && most > 1
    let [end, value, length] = [this.at + (negative ? 1 : 0), 0, 0]
    for (; (this.lenient ? length : end - this.at) < most && end < this.text.length; length++) {
      const character = String.fromCodePoint(this.text.codePointAt(end)!)
      const digit = digitValue(character)
      if (digit < 0) break
      value = value * 10 + digit
      end += character.length
    }
    if (length === 0 || value >= 2 ** 31) return undefined
    this.at = end
    return { value: negative ? -value : value, length: negative ? length + 1 : length }
  }

  protected override fold(text: string): string {
    return super.fold(this.lenient ? text.replace(/[\u00a0\u202f]/g, ' ').replace(/[İı]/g, 'i') : text)
  }

  /** Strict ICU takes the first list with a match, even where a later one has a longer. */
  firstName(groups: string[][][]): number | undefined {
    if (this.lenient) return this.name(...groups.flat())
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
    const { value = NaN, length = 0 } = p.number(most) ?? {}
    // Strict ICU wants as many digits as the pattern has letters, but not for hours, months and the like.
    const isShort =
      length > 0 && length < count && !p.lenient && p.dates.locale.quirks.wantsEveryDigit && !ANY_WIDTH.includes(name)
    return value >= least && value <= greatest && !isShort && p.set(name, convert(value))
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
    p.twoDigitYear = count < 3 && found.length === 2 && found.value >= 0
    if (count === 4 && name === 'year') p.yearSpan = [p.start, p.start + found.length]
    return p.set(name, found.value)
  }

const month =
  (alone: boolean): Reader =>
  (p, count, most, text) => {
    if (count < 3) return number('month')(p, count, most, text)
    const names = (width: NameWidth, standalone = alone): string[] => p.dates.names('months', width, standalone)
    const groups = [
      [names('wide'), names('wide', !alone)],
      [names('abbreviated')],
      ...(p.lenient ? [[names('abbreviated', !alone)]] : []),
    ]
    // The fourteenth name is Adar II, which is the Hebrew month 7.
    return named(p, 'month', p.firstName(groups), (index) => (index === 13 ? 7 : index + 1))
  }

const weekday =
  (alone: boolean, numeric: boolean): Reader =>
  (p, count, most, text) => {
    if (numeric && count < 3)
      return number('weekday', 1, 7, (value) => (value - 1 + p.dates.weeks.firstDay) % 7)(p, count, most, text)
    const widths: NameWidth[] = alone ? ['wide', 'abbreviated', 'short'] : ['wide', 'abbreviated', 'short', 'narrow']
    return named(p, 'weekday', p.firstName(widths.map((width) => [p.dates.names('days', width, alone)])))
  }

const quarter =
  (alone: boolean): Reader =>
  (p, count, most, text) => {
    if (count < 3) return number('month', 1, 4, (value) => value * 3 - 2)(p, count, most, text)
    const groups = (['wide', 'abbreviated', 'narrow'] as const).map((width) => [
      p.dates.names('quarters', width, alone),
    ])
    return named(p, 'month', p.firstName(groups), (index) => index * 3 + 1)
  }

const meridiem: Reader = (p) =>
  named(
    p,
    'pm',
    p.firstName([
      [p.dates.markers(4), p.dates.markers(1)],
      [p.dates.markers(5)],
      ...(p.lenient ? [[['am', 'pm']]] : []),
    ]),
  )

const period =
  (only?: string[]): Reader =>
  (p, count, most, text) => {
    const entries = [1, 5, 4]
      .flatMap((width) => Object.entries(p.dates.periods(width)))
      .filter(([key]) => only?.includes(key) ?? !/^[ap]m$/.test(key))
    p.period = entries[p.name(entries.map(([, name]) => name ?? '')) ?? -1]?.[0]
    return p.period !== undefined || ((only !== undefined || p.lenient) && meridiem(p, count, most, text))
  }

const zone: Reader = (p, _count, _most, text) => {
  p.zone = readIcuZone(p.text.slice(p.at, p.at + 120), text, p.dates.zoneNames)
  p.at += p.zone?.length ?? 0
  return p.zone !== undefined
}

const READERS: Record<string, Reader> = {
  G: (p, count) =>
    named(p, 'era', p.name(p.dates.names('eras', count === 4 ? 'wide' : count === 5 ? 'narrow' : 'abbreviated'))),
  y: year('year'),
  U: year('year'),
  Y: year('weekYear'),
  u: number('extendedYear'),
  r: number('extendedYear'),
  Q: quarter(false),
  q: quarter(true),
  M: month(false),
  L: month(true),
  w: number('week', 1, 53),
  W: number('monthWeek', 0, 6),
  d: number('day'),
  D: number('yearDay'),
  F: number('weekdayInMonth', 1, 5),
  g: number('julianDay'),
  E: weekday(false, false),
  e: weekday(false, true),
  c: weekday(true, true),
  a: meridiem,
  b: period(['noon', 'midnight']),
  B: period(),
  H: number('hour', 0, 23),
  k: number('hour', 0, 24, (hour) => hour % 24),
  h: number('hour12', 1, 12, (hour) => hour % 12),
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

export function readField(parser: FieldParser, { text }: Token, most?: number): boolean {
  parser.take(/[\t-\r \u0085\u200e\u200f\u2028\u2029]*/y)
  parser.start = parser.at
  parser.letter = text[0]!
  if (most !== undefined && parser.at + most > parser.text.length) return false
  return READERS[text[0]!]?.(parser, text.length, most, text) ?? false
}

export function describeToken({ text }: Token): string {
  const entry = rowOf(icu, text)
  return entry ? `the ${meaningOf(entry)} (${text})` : `${text}, which is no ICU field`
}
