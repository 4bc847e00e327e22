/** The tokens of `toFormat()` in Luxon. */
import { FIELD, row, runs, scan, type Dialect, type Row } from '../../patterns/dialect.ts'

/** Luxon prints its presets, such as `D` to `DDDD`, with `Intl`. These are the equivalent patterns in en-US. */
const PRESETS = {
  D: ['M/d/y', 'MMM d, y', 'MMMM d, y', 'EEEE, MMMM d, y'],
  t: ['h:mm a', 'h:mm:ss a', 'h:mm:ss a ZZZZ', 'h:mm:ss a ZZZZZ'],
  T: ['HH:mm', 'HH:mm:ss', 'HH:mm:ss ZZZZ', 'HH:mm:ss ZZZZZ'],
  f: ['M/d/y, h:mm a', 'MMM d, y, h:mm a', "MMMM d, y 'at' h:mm a ZZZZ", "EEEE, MMMM d, y 'at' h:mm a ZZZZZ"],
  F: [
    'M/d/y, h:mm:ss a',
    'MMM d, y, h:mm:ss a',
    "MMMM d, y 'at' h:mm:ss a ZZZZ",
    "EEEE, MMMM d, y 'at' h:mm:ss a ZZZZZ",
  ],
}

const presets = (letter: keyof typeof PRESETS): Record<string, Row> =>
  Object.fromEntries(PRESETS[letter].map((expands, index) => [letter.repeat(index + 1), { expands }]))

const weekdays = (letter: string): Record<string, Row> => ({
  [letter]: row('isoWeekday'),
  [letter.repeat(3)]: row('weekday', 'short'),
  [letter.repeat(4)]: row('weekday', 'long'),
  [letter.repeat(5)]: row('weekday', 'narrow'),
})

const fields: Record<string, Row> = {
  yyyy: row('year', 4),
  y: row('year'),
  yy: row('shortYear', 2),
  yyyyyy: row('year', 6),
  kkkk: row('isoYear', 4),
  kk: row('shortIsoYear', 2),
  iiii: row('weekYear', 4),
  ii: row('shortWeekYear', 2),
  G: row('era', 'short'),
  GG: row('era', 'long'),
  GGGGG: row('era', 'narrow'),
  ...runs('q', 'quarter', [1, 2]),
  ...runs('M', 'month', [1, 2, 'short', 'long', 'narrow']),
  ...runs('L', 'month', [1, 2, 'short', 'long', 'narrow']),
  ...runs('W', 'isoWeek', [1, 2]),
  ...runs('n', 'week', [1, 2]),
  ...runs('d', 'day', [1, 2]),
  o: row('yearDay'),
  ooo: row('yearDay', 3),
  ...weekdays('E'),
  ...weekdays('c'),
  ...runs('H', 'hour23', [1, 2]),
  ...runs('h', 'hour12', [1, 2]),
  a: row('meridiem', 'upper'),
  ...runs('m', 'minute', [1, 2]),
  ...runs('s', 'second', [1, 2]),
  SSS: row('fraction', 3),
  S: row('millisecond'),
  ...runs('u', 'fraction', [3, 2, 1]),
  ...runs('Z', 'offset', ['bare', 'colon', 'basic']),
  ZZZZ: row('zoneName', 'short'),
  ZZZZZ: row('zoneName', 'long'),
  z: row('zoneId'),
  X: row('epoch'),
  x: row('epochMillis'),
  ...presets('D'),
  ...presets('t'),
  ...presets('T'),
  ...presets('f'),
  ...presets('F'),
}

/**
 * Matches quoted text, or a run of one character. Unlike in ICU, `''` inside quoted text closes it and opens it again.
 */
const PIECES = /'[^']*'?|(.)\1*/gs
const FIRST_TO_LAST_LETTER = /[A-Za-z](?:.*[A-Za-z])?/s

export const luxon: Dialect = {
  title: 'Luxon',
  fields,
  tokenize: (pattern) =>
    scan(pattern, PIECES, (text) => {
      if (text === "''") return "'"
      if (text.startsWith("'")) return text.replaceAll("'", '')
      return Object.hasOwn(fields, text) ? FIELD : text
    }),
  // An apostrophe is an empty pair of quotes, and cannot stand inside other quotes.
  quote: (text) =>
    text
      .split("'")
      .map((part) => part.replace(FIRST_TO_LAST_LETTER, "'$&'"))
      .join("''"),
}
