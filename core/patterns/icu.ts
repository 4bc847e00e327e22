/**
 * ICU's date patterns: a run of one letter is a field, and its length picks the style.
 * The letters are listed in https://unicode.org/reports/tr35/tr35-dates.html#Date_Field_Symbol_Table
 */
import { FIELD, QUOTED, quoteReserved, row, runs, scan, UNKNOWN, unquote, type Dialect, type Row } from './dialect.ts'
import type { Style } from './units.ts'

// Each list has the style of a letter that is written once, twice and so on.
const NUMBER: Style[] = [1, 2]
const NAMED: Style[] = [1, 2, 'short', 'long', 'narrow']
const WIDTHS: Style[] = ['short', 'short', 'short', 'long', 'narrow']

/** Describes rows as the stand-alone forms of `letter`. Some languages inflect a name only inside a whole date. */
function standAlone(what: string, letter: string, rows: Record<string, Row>): Record<string, Row> {
  const meaning = (text: string): string => `${what} standing alone; else as ${letter.repeat(text.length)}`
  return Object.fromEntries(Object.entries(rows).map(([text, entry]) => [text, { ...entry, means: meaning(text) }]))
}

const weekdays = (letter: string): Record<string, Row> => ({
  [letter.repeat(3)]: row('weekday', 'short'),
  [letter.repeat(4)]: row('weekday', 'long'),
  [letter.repeat(5)]: row('weekday', 'narrow'),
  [letter.repeat(6)]: row('weekday', 'twoLetters'),
})

const icuFields: Record<string, Row> = {
  yyyy: row('year', 4),
  y: row('year'),
  yy: row('shortYear', 2),
  Y: row('weekYear'),
  YY: row('shortWeekYear', 2),
  YYYY: row('weekYear', 4),
  u: row('year', 1, { means: 'year without eras: 0 is 1 BC' }),
  U: row('year', 1, { means: 'cyclic name of the year, or the year' }),
  r: row('year', 1, { means: 'Gregorian year in which this calendar’s year began' }),
  ...runs('G', 'era', WIDTHS),
  ...runs('Q', 'quarter', [1, 2, 'short', 'long']),
  ...standAlone('quarter', 'Q', runs('q', 'quarter', [1, 2, 'short', 'long'])),
  ...runs('M', 'month', NAMED),
  ...standAlone('month', 'M', runs('L', 'month', NAMED)),
  ...runs('w', 'week', NUMBER),
  W: row('monthWeek'),
  ...runs('d', 'day', NUMBER),
  ...runs('D', 'yearDay', [1, 2, 3]),
  F: row('weekdayInMonth'),
  g: row('julianDay'),
  ...weekdays('E'),
  E: row('weekday', 'short'),
  EE: row('weekday', 'short'),
  ...runs('e', 'localWeekday', NUMBER),
  ...weekdays('e'),
  ...standAlone('day of the week', 'e', { c: row('localWeekday'), cc: row('localWeekday'), ...weekdays('c') }),
  ...runs('H', 'hour23', NUMBER),
  ...runs('h', 'hour12', NUMBER),
  ...runs('k', 'hour24', NUMBER),
  ...runs('K', 'hour11', NUMBER),
  a: row('meridiem', 'upper'),
  aaaaa: row('meridiem', 'narrow'),
  b: row('noonPeriod', 'short'),
  bbbbb: row('noonPeriod', 'narrow'),
  B: row('dayPeriod', 'short'),
  BBBBB: row('dayPeriod', 'narrow'),
  ...runs('m', 'minute', NUMBER),
  ...runs('s', 'second', NUMBER),
  ...runs('S', 'fraction', [1, 2, 3]),
  A: row('dayMillisecond'),
  z: row('zoneName', 'short'),
  zzzz: row('zoneName', 'long'),
  v: row('zoneName', 'generic'),
  vvvv: row('zoneName', 'genericLong'),
  V: row('zoneId', 'code'),
  VV: row('zoneId'),
  VVV: row('zoneId', 'city'),
  VVVV: row('zoneName', 'location'),
  ...runs('x', 'offset', ['hours', 'basic', 'colon', 'basic', 'colon']),
  ...runs('X', 'offset', ['hoursZ', 'basicZ', 'colonZ', 'basicZ', 'colonZ']),
  O: row('offset', 'gmt'),
  OOOO: row('offset', 'gmtLong'),
  ...runs('Z', 'offset', ['basic', 'basic', 'basic', 'gmtLong', 'colonZ']),
}

/** The letters whose longer runs only pad the number with more zeros. */
const PADDED = 'yuUrYMLQqwWdDFgHhkKmsA'

/** For a run of letters that `icuFields` lacks, the listed token that prints the same: `GGGGGG` prints as `G`. */
const PRINTS_AS: Record<string, (count: number) => string> = {
  G: () => 'G',
  E: () => 'EEE',
  e: () => 'eee',
  c: () => 'ccc',
  a: (count) => (count < 5 ? 'a' : 'aaaaa'),
  b: (count) => (count === 5 ? 'bbbbb' : 'b'),
  B: () => 'B',
  z: (count) => (count < 4 ? 'z' : 'zzzz'),
  Z: () => 'ZZZZ',
}

/** The row of a run whose length the table does not list. */
function otherRow(text: string): Row | undefined {
  const letter = text.charAt(0)
  const count = text.length
  if (!isIcuLetter(letter)) return undefined
  // ICU keeps milliseconds, and pads with zeros.
  if (letter === 'S') return { ...row('fraction', count), expands: 'SSS'.padEnd(count, '0') }
  if (letter === 'Q' || letter === 'q') return row('quarter', 1, { means: 'quarter, narrow' })
  if (text === 'UU') return row('shortYear', 2)
  if (PADDED.includes(letter)) return row(icuFields[letter]!.field!.unit, count)
  const listed = PRINTS_AS[letter]?.(count)
  // Any other run, such as `OO`, prints nothing.
  return listed ? icuFields[listed] : { expands: '' }
}

export const ICU_LETTERS = [...'GyYuUrQqMLwWdDFgEecabBhHkKmsSAzZOvVXx']
const LETTERS = new Set(ICU_LETTERS)
export const isIcuLetter = (letter: string): boolean => LETTERS.has(letter)

/** Matches quoted text, a run of one letter, or plain text. */
const PARTS = new RegExp(`${QUOTED}|([A-Za-z])\\1*|[^A-Za-z']+`, 'g')

export const icu: Dialect = {
  title: 'ICU',
  fields: icuFields,
  otherRow,
  tokenize: (pattern) =>
    scan(pattern, PARTS, (text) => {
      const first = text.charAt(0)
      if (first === "'") return unquote(text)
      if (isIcuLetter(first)) return FIELD
      // ICU reserves every ASCII letter, whether or not it has a meaning yet.
      return /[A-Za-z]/.test(first) ? UNKNOWN : text
    }),
  quote: (text) => quoteReserved(text, /[A-Za-z]/),
  // ICU has no empty quotes, since `''` is an apostrophe. `OO` is an undefined width of `O`, which prints nothing.
  separator: 'OO',
}
