/**
 * The pattern language of PHP's `date()` and `DateTime::format()`: each field is one letter, and a backslash escapes.
 * The letters are listed in https://www.php.net/manual/en/datetime.format.php
 */
import { FIELD, row, scan, type Dialect, type Row } from './dialect.ts'

export const phpFields = {
  Y: row('year', 4),
  y: row('shortYear', 2),
  o: row('isoYear'),
  X: { expands: '+Y', means: 'year, always with a sign' },
  x: row('year', 4, { means: 'year, with a plus from 10000 on' }),
  L: row('leapYear'),
  m: row('month', 2),
  n: row('month'),
  F: row('month', 'long'),
  M: row('month', 'short'),
  t: row('monthLength'),
  W: row('isoWeek', 2),
  d: row('day', 2),
  j: row('day'),
  S: row('daySuffix'),
  z: row('yearDayFrom0'),
  l: row('weekday', 'long'),
  D: row('weekday', 'short'),
  N: row('isoWeekday'),
  w: row('weekdayFrom0'),
  H: row('hour23', 2),
  G: row('hour23'),
  h: row('hour12', 2),
  g: row('hour12'),
  A: row('meridiem', 'upper'),
  a: row('meridiem', 'lower'),
  i: row('minute', 2),
  s: row('second', 2),
  v: row('fraction', 3),
  u: row('fraction', 6),
  e: row('zoneId'),
  T: row('zoneAbbreviation'),
  P: row('offset', 'colon'),
  p: row('offset', 'colonUtc'),
  O: row('offset', 'basic'),
  Z: row('offsetSeconds'),
  I: row('daylight'),
  c: { expands: 'Y-m-d\\TH:i:sP', means: 'ISO 8601 date and time' },
  r: { expands: 'D, d M Y H:i:s O', means: 'RFC 2822 date and time' },
  U: row('epoch'),
  B: row('beat', 3),
} satisfies Record<string, Row>

export type PhpLetter = keyof typeof phpFields

export const isPhpLetter = (text: string): text is PhpLetter => Object.hasOwn(phpFields, text)

/** Matches one character of a pattern, or a backslash with the character that it escapes. */
export const PHP_CHARACTERS = /\\.?|./gsu

export const php: Dialect = {
  title: 'PHP',
  fields: phpFields,
  tokenize: (pattern) =>
    scan(pattern, PHP_CHARACTERS, (text) => {
      if (isPhpLetter(text)) return FIELD
      // A final backslash escapes the NUL that ends a C string, and PHP prints that NUL.
      if (text === '\\') return '\0'
      return text.startsWith('\\') ? text.slice(1) : text
    }),
  // Every letter is escaped, since new versions of PHP give meanings to letters that had none.
  quote: (text) => text.replace(/[A-Za-z\\]/g, '\\$&'),
}
