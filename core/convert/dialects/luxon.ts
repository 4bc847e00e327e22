import { FIELD, row, runs, scan, type Dialect, type Row } from '../../patterns/dialect.ts'

/** Luxon hands these presets to `Intl`; this is what they are in en-US. */
const TIMES = ['h:mm a', 'h:mm:ss a', 'h:mm:ss a ZZZZ', 'h:mm:ss a ZZZZZ']
const DATES = ['M/d/y,', 'MMM d, y,', "MMMM d, y 'at'", "EEEE, MMMM d, y 'at'"]
const presets = (letter: string, patterns: string[]): Record<string, Row> =>
  Object.fromEntries(patterns.map((expands, index) => [letter.repeat(index + 1), { expands }]))
const ZONES = ['', '', ' ZZZZ', ' ZZZZZ']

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
  ...presets('D', ['M/d/y', 'MMM d, y', 'MMMM d, y', 'EEEE, MMMM d, y']),
  ...presets('t', TIMES),
  ...presets(
    'T',
    TIMES.map((time) => time.replace('h', 'HH').replace(' a', '')),
  ),
  ...presets(
    'f',
    DATES.map((date, i) => `${date} h:mm a${ZONES[i]}`),
  ),
  ...presets(
    'F',
    DATES.map((date, i) => `${date} h:mm:ss a${ZONES[i]}`),
  ),
}

export const luxon: Dialect = {
  title: 'Luxon',
  fields,
  // Quotes do not nest: each one opens or closes, and an empty pair prints an apostrophe.
  tokenize: (pattern) =>
    scan(pattern, /'[^']*'?|(.)\1*/gs, (text) =>
      text === "''" ? "'" : text[0] === "'" ? text.replaceAll("'", '') : Object.hasOwn(fields, text) ? FIELD : text,
    ),
  quote: (text) =>
    text
      .split("'")
      .map((part) => part.replace(/[A-Za-z](?:.*[A-Za-z])?/s, "'$&'"))
      .join("''"),
}
